// Elements are built, never parsed, so that users' text stays text.

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

export function el(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(text, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, text);
}

export function download(href, name) {
  el("a", { href, download: name }).click();
}

export function saveText(name, text, type) {
  const url = URL.createObjectURL(new Blob([text], { type }));
  download(url, name);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Writing the same text again would still cost a layout. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function emOf(element) {
  return parseFloat(getComputedStyle(element).fontSize) || 16;
}

export function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

/** The element and those that contain it, from the inside out, through shadow roots too. */
function enclosing(element) {
  const boxes = [];
  for (let box = element; box; box = box.parentElement ?? box.getRootNode().host) boxes.push(box);
  return boxes;
}

/** Like `scrollIntoView`, but a page in a frame never scrolls the page around it. */
export function reveal(element) {
  for (const box of enclosing(element).slice(1)) {
    const isPage = box === document.documentElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(box).overflowY)) continue;
    const view = isPage ? { top: 0, bottom: innerHeight } : box.getBoundingClientRect();
    const { top, bottom } = element.getBoundingClientRect();
    box.scrollTop += Math.min(top - view.top, Math.max(bottom - view.bottom, 0));
  }
}

/** The letter of a shortcut. On a layout without Latin letters, it goes by the key's place. */
export function letterOf({ key, code }) {
  const isForeign = /^\p{L}$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  return isForeign && code.startsWith("Key") ? code.slice(3).toLowerCase() : key;
}

/** Whether the key belongs to an input method. Safari says so only through the old code 229. */
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

/** Keep `--top` at the element's distance from the top of the page, so CSS can fill the window. */
export function trackTop(element) {
  const { host } = element.getRootNode();
  const around = enclosing(host);
  const measure = () => {
    const top = around.reduce((sum, box) => sum + box.scrollTop, host.getBoundingClientRect().top);
    element.style.setProperty("--top", `${Math.round(top)}px`);
  };
  const observer = new ResizeObserver(() => {
    if (!element.isConnected) return observer.disconnect();
    requestAnimationFrame(measure); // not now: the new height resizes what is being observed
  });
  measure();
  for (const box of around) observer.observe(box);
}

/** State that outlives a remount or a page switch, though not a reload. */
export function lasting(name, initial) {
  globalThis.below2n ??= {};
  return (globalThis.below2n[name] ??= initial);
}

/** The inverse of `pack` in topics/scene/packing.py. */
export function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unzipped).json();
}
