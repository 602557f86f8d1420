/** The browser page. */
import { attempt, chosen, complain, element, part, say } from "./dom.js";
import { download } from "./download.js";
import { ask } from "./engine.js";
import { askWatched, followTask } from "./progress.js";
import { showResults } from "./results-view.js";
import { setUp } from "./setup.js";
import { showWorking } from "./working-view.js";

let job = "";
let latest = 0;

/**
 * @param {string} name
 * @param {() => Promise<Checked>} check
 * @param {string} [also] to say
 */
function open(name, check, also = "") {
  return attempt(`Checking ${name}…`, async () => {
    // The last file's verdicts must not stand under this one's name.
    ["results", "working"].forEach((id) => part(id).replaceChildren());
    part("downloads").hidden = true;
    const checked = await check();
    job = `api/jobs/${checked.job}`;
    showResults(checked, (place) => select(place).catch(complain));
    part("downloads").hidden = !checked.lines.length;
    await (checked.lines[0] && select(checked.lines[0]));
    part("start").removeAttribute("open");
    say(
      `${checked.name}: ${checked.lines.length ? checked.tally : "no walls were found"}.`,
      element("small", {}, also),
    );
  });
}

/** @param {{ sheet: string, cell: string, variant?: string }} place */
async function select({ sheet, cell, variant = "" }) {
  const turn = ++latest;
  const working = await ask(`${job}/working?${new URLSearchParams({ sheet, cell, variant })}`);
  if (turn === latest) {
    showWorking(working, (other) => select({ sheet, cell, variant: other }).catch(complain));
  }
}

/**
 * @param {string} name
 * @param {string} route
 * @param {Blob | object} body
 */
function send(name, route, body) {
  return open(name, () => askWatched(`api/${route}?${new URLSearchParams({ name })}`, body));
}

/** @param {string} task */
async function receive(task) {
  const { job: done, say: also, fault } = await followTask(task, (news) => !news.text);
  if (done) {
    await open("the workbook", async () => ({ ...(await ask(`api/jobs/${done}/verdicts`)), job: done }), also);
  } else {
    complain(fault ?? "These results are no longer held. Check the workbook again.");
  }
}

/** @param {FileList | null | undefined} files */
function take(files) {
  const file = files?.[0];
  if (file) {
    send(file.name, "files", file);
  }
}

const picker = /** @type {HTMLInputElement} */ (part("file"));
// Cleared first, so that the same file can be chosen again once it has been edited.
picker.addEventListener("click", () => (picker.value = ""));
picker.addEventListener("change", () => take(picker.files));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  take(event.dataTransfer?.files);
});
part("open").addEventListener("click", () => send(chosen("example"), "examples", {}));
part("pack").addEventListener("click", () => download(`${job}/pack?detail=${chosen("detail")}`));
part("workbook").addEventListener("click", () => download(`${job}/workbook`));
setUp().catch(complain);

// "wythe open" names the task of running its file. A reload must not show that again.
const handed = new URLSearchParams(location.search).get("task");
history.replaceState(null, "", location.pathname);
if (handed) {
  receive(handed).catch(complain);
}
