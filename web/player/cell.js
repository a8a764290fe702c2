// The player's page in a notebook's cell. It follows the notebook's theme, and hands back its keys.

/** Notebooks name their themes in different ways, but a dark one always has light text. */
function followTheme(frame) {
  const [red, green, blue] = getComputedStyle(frame)
    .color.match(/[\d.]+/g)
    .map(Number);
  const scheme = red + green + blue > 3 * 128 ? "dark" : "light";
  document.documentElement.style.colorScheme = scheme;
}

/** Shift+Enter and Ctrl+Enter run cells, so they go to the cell that holds the frame. */
function handBack(event, frame) {
  if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
  const cell = frame.closest(".jp-Cell") ?? frame.closest("[tabindex]") ?? frame;
  event.preventDefault();
  cell.focus({ preventScroll: true });
  cell.dispatchEvent(new KeyboardEvent("keydown", event));
}

// A notebook that keeps its outputs in frames of another origin gives no `frameElement`.
if (window.frameElement) {
  followTheme(window.frameElement);
  setInterval(followTheme, 1000, window.frameElement); // no event tells of a new theme
  addEventListener("keydown", (event) => handBack(event, window.frameElement), true);
}
