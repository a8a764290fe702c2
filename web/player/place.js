// Where the user is in each player. It outlives a page switch, and a reload of the tab.

/** @import { PlayerData } from "../shared/messages.js" */

import { lasting } from "../shared/dom.js";
import { fromQuery } from "../shared/position.js";

const PLACE = "below2n.place";

function beforeReload(key) {
  try {
    const [saved, place] = JSON.parse(sessionStorage.getItem(PLACE));
    const [navigation] = performance.getEntriesByType("navigation");
    return navigation.toJSON().type === "reload" && saved === key && place.position
      ? place
      : undefined;
  } catch {
    return undefined; // nothing is kept, or storage is off
  }
}

/**
 * Where the user left these scenes, or else where a link or the page says to begin.
 * @param {string} key
 * @param {PlayerData} data
 */
export function placeFor(key, { start = "", linked = "" }) {
  const places = lasting("places", new Map());
  const followed = lasting("followed", new Set());
  const link = followed.has(location.href) ? "" : linked;
  followed.add(location.href); // a link is for the scenes that it opens, not for later ones
  const before = places.get(location.pathname);
  const usual =
    new URLSearchParams(before?.wanted ?? before?.position).get("part") || before?.usual;
  const place = places.get(key) ?? beforeReload(key) ?? { ...fromQuery(link, start), usual };
  places.set(key, place);
  places.set(location.pathname, place); // for "Copy link", and for the next graph
  window.onpagehide = () => sessionStorage.setItem(PLACE, JSON.stringify([key, place]));
  return place;
}
