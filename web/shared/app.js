// What every page of the app does as it loads.

import { markIfCompact } from "./compact.js";

markIfCompact();

// On a phone the navigation is a drawer, which Streamlit leaves open over the page that was chosen.
if (!globalThis.closesDrawer) {
  globalThis.closesDrawer = true;
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !target.closest("[data-testid=stSidebarNavLink]")) return;
    const close = document.querySelector("[data-testid=stSidebarCollapseButton] button");
    if (close instanceof HTMLElement) close.click();
  });
}

// The static site keeps a link in the fragment, which a server does not see.
if (location.hash.startsWith("#link=")) location.replace(`?${location.hash.slice(1)}`);
