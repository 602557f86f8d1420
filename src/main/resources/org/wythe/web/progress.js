/** Shows how far the engine has come with a request that proves long. */
import { element, part } from "./dom.js";
import { ask, request } from "./engine.js";

const PATIENCE_MS = 1000;
const INTERVAL_MS = 250;

/** @param {number} ms */
function pause(ms) {
  return new Promise((resume) => setTimeout(resume, ms));
}

/**
 * Shows a task's news until that is final.
 * @param {string} task
 * @param {(news: News) => boolean} isFinal
 * @returns {Promise<News>}
 */
export async function followTask(task, isFinal) {
  const line = element("p", { class: "progress" });
  part("progress").append(line);
  try {
    for (;;) {
      /** @type {News} */
      const news = await ask(`api/progress?${new URLSearchParams({ task })}`);
      if (isFinal(news)) {
        return news;
      }
      if (news.text) {
        const bar = element("progress", { max: "100", "aria-label": "Progress" });
        // With nothing done yet, a bar that has no value keeps moving.
        if (news.percent) {
          bar.setAttribute("value", String(news.percent));
        }
        line.replaceChildren(bar, news.text);
      }
      await pause(INTERVAL_MS);
    }
  } finally {
    line.remove();
  }
}

/**
 * A request whose progress is shown once it has taken a second.
 * @param {string} path
 * @param {Blob | object} [body]
 * @param {() => boolean} [isWanted] false once nobody is waiting for it
 * @returns {Promise<Response>}
 */
export async function watched(path, body, isWanted = () => true) {
  const task = crypto.randomUUID();
  let ended = false;
  // If the engine has gone, the request itself says so.
  const timer = setTimeout(() => followTask(task, () => ended || !isWanted()).catch(() => {}), PATIENCE_MS);
  try {
    return await request(`${path}${path.includes("?") ? "&" : "?"}task=${task}`, body);
  } finally {
    ended = true;
    clearTimeout(timer);
  }
}

/**
 * The same, for an answer in JSON.
 * @param {Parameters<typeof watched>} sent
 * @returns {Promise<any>}
 */
export async function askWatched(...sent) {
  return (await watched(...sent)).json();
}
