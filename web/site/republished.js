// A page that a browser has kept may ask for files that a newer site no longer has.

/** Call this when a file is missing. It reloads the page if the site's script is no longer this. */
export async function reloadIfRepublished() {
  const script = import.meta.url.split("/").at(-1);
  try {
    const page = await fetch(location.pathname, { cache: "reload" });
    if (page.ok && !(await page.text()).includes(script)) location.reload();
  } catch {
    // The connection is down, and the page says so.
  }
}
