import { attempt, element, say } from "./dom.js";
import { watched } from "./progress.js";

/**
 * Saves what a route gives, under the name that it gives.
 * @param {string} route
 * @param {string} [next] what to do with it
 */
export function download(route, next = "") {
  return attempt("Making it…", async () => {
    const response = await watched(route);
    const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    say(`Downloaded ${name}. ${next}${decodeURIComponent(response.headers.get("Wythe-Warnings") ?? "")}`);
  });
}
