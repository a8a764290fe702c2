// A page inside another page. With `compact=1` in its address, it shows the player alone.

export const isFramed = () => window.parent !== window;

export const isCompact = () =>
  document.documentElement.classList.contains("compact") ||
  /[?#&]compact=1(?![^&#])/.test(location.search + location.hash);

/** The class hides all that is around the player, and stays when the address changes. */
export function markIfCompact() {
  document.documentElement.classList.toggle("compact", isCompact());
}
