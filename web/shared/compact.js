// A page inside another page. With `compact=1` in its address, it shows the player alone.

export const isFramed = () => window.parent !== window;

/** It also gives the document the class `compact`, which hides all that is around the player. */
export function isCompact() {
  const { classList } = document.documentElement;
  if (/[?#&]compact=1(?![^&#])/.test(location.search + location.hash)) classList.add("compact");
  return classList.contains("compact");
}
