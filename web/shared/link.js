// The "Copy link" button, which also gives the code that puts the page inside another.

import { toQuery } from "./position.js";
import { button, el, lasting } from "./dom.js";

/** @typedef {{ link: string, limit: number, separator: "?" | "#" }} LinkData */

const PROXY_LIMIT = 8000; // characters; many proxies refuse a longer address

/** @param {LinkData} data */
function address({ link, separator }) {
  const place = lasting("places", new Map()).get(location.pathname);
  const query = [`link=${link}`, place && toQuery(place)].filter(Boolean).join("&");
  return `${location.origin}${location.pathname}${separator}${query}`;
}

function embedField(url) {
  const source = `${url}&compact=1`.replaceAll("&", "&amp;");
  const look = 'style="width: 100%; height: 600px; border: 0" allow="fullscreen" loading="lazy"';
  const value = `<iframe src="${source}" title="Below 2ⁿ" ${look}></iframe>`;
  const field = el("input", { readonly: "", value, onfocus: () => field.select() });
  return el("label", {}, "Embed code, for a course page", field);
}

/** @param {LinkData} data */
async function copy(data, message) {
  const { link, limit } = data;
  const say = (...content) => {
    message.replaceChildren(...content);
    message.showPopover();
  };
  if (link.length > limit) {
    return say(
      `This graph needs more than a link's limit of ${limit.toLocaleString("en-US")} characters. Download it on the Graph page instead.`,
    );
  }
  const url = address(data);
  const warning =
    url.length > PROXY_LIMIT ? " It is long, and some mail programs and proxies will cut it." : "";
  const field = el("input", { readonly: "", value: url, "aria-label": "Link" });
  try {
    await navigator.clipboard.writeText(url);
    say(`Copied. The link opens this page as it is now.${warning}`, field, embedField(url));
  } catch {
    // Browsers keep the clipboard from a server on plain HTTP.
    say(`Copy this link.${warning}`, field, embedField(url));
    field.select();
  }
}

export default function mountLink({ data, parentElement }) {
  if (!parentElement.mounted) {
    const message = el("div", { popover: "auto", role: "status" });
    parentElement.mounted = {};
    parentElement.append(
      button("Copy link", () => copy(parentElement.mounted.data, message)),
      message,
    );
  }
  parentElement.mounted.data = data;
}
