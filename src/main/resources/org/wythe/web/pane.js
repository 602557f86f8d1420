/** The task pane and the ribbon's buttons. */
import { attempt, chosen, complain, element, part, say } from "./dom.js";
import { ask } from "./engine.js";
import { askWatched } from "./progress.js";
import { readWorkbook, survey } from "./read-workbook.js";
import { showResults } from "./results-view.js";
import { showWorking } from "./working-view.js";
import { insertSheets, writeResults } from "./write-workbook.js";

const SETTLING_MS = 120;
const STALE_MS = 500;

/** Sheets that have not been edited since they were read, by id. */
let unchanged = new Map();
let variant = "";
let latest = 0;
let timer = 0;

/**
 * Waits for any cell that is being edited.
 * @template T
 * @param {(context: Excel.RequestContext) => Promise<T>} batch
 */
function inExcel(batch) {
  return Excel.run({ delayForCellEdit: true }, batch);
}

/** @returns {Promise<Checked>} */
async function check() {
  part("results").replaceChildren();
  /** @type {Checked} */
  const checked = await askWatched("api/jobs", await inExcel((context) => readWorkbook(context)));
  showResults(checked, (place) => goTo(place).catch(complain));
  say(checked.lines.length ? `${checked.tally}.` : "No walls were found. Insert a schedule to begin.");
  return checked;
}

async function write() {
  const { job, tally, lines } = await check();
  if (lines.length) {
    const kept = (await inExcel(survey)).filter((each) => !each.own).map((each) => each.name);
    const results = await ask(`api/jobs/${job}/sheets`, { kept });
    await inExcel((context) => writeResults(context, results));
    say(`${tally}. The results sheets are written.`);
  }
}

async function makePack() {
  const { job } = await check();
  const pack = await askWatched(`api/jobs/${job}/pack?detail=${chosen("detail")}`, {});
  const href = new URL(pack.url, location.href).href;
  if (Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1")) {
    Office.context.ui.openBrowserWindow(href);
  }
  say(
    element("a", { href, target: "_blank", rel: "noopener" }, "Open the pack"),
    `. It is saved as ${pack.path}`,
    ...pack.warnings.map((/** @type {string} */ text) => element("small", {}, text)),
  );
}

async function insert() {
  const [code, kind] = /** @type {[string, string]} */ (chosen("kind").split(":"));
  const { sheets } = await inExcel((context) => readWorkbook(context));
  const marked = (await inExcel(survey)).filter((each) => each.marked).map(({ name }) => ({ name }));
  /** @type {Plans} */
  const forms = await ask("api/forms", { code, kinds: [kind], sheets: [...sheets, ...marked] });
  const shown = forms.sheets.map((sheet) => sheet.name).find((name) => name.startsWith(kind)) ?? kind;
  await inExcel((context) => insertSheets(context, forms, shown));
  say(`The sheet ${shown} is ready. Type over its sample row. Point at a header to see what to enter.`);
}

/** @param {Offer[]} offers */
function offerKinds(offers) {
  part("kind").replaceChildren(
    ...offers.map(({ code, title, schedules }) =>
      element(
        "optgroup",
        { label: title },
        ...schedules.map(({ kind, purpose }) => element("option", { value: `${code}:${kind}`, title: purpose }, kind)),
      ),
    ),
  );
}

/**
 * Selects a cell, and brings its column into view if that is folded away.
 * @param {{ sheet: string, cell: string, variant?: string }} place
 */
async function goTo(place) {
  if (place.cell) {
    variant = place.variant ?? "";
    await inExcel(async (context) => {
      const sheet = context.workbook.worksheets.getItem(place.sheet);
      sheet.activate();
      const cell = sheet.getRange(place.cell).load("columnHidden");
      cell.select();
      await context.sync();
      if (cell.columnHidden) {
        cell.columnHidden = false;
        // A protected sheet refuses. The cell is selected all the same.
        await context.sync().catch(() => {});
      }
    });
    follow();
  }
}

/** Shows the working of the selected row, once the selection and the cells have settled. */
function follow() {
  clearTimeout(timer);
  const turn = ++latest;
  timer = setTimeout(async () => {
    try {
      const request = await inExcel(async (context) => {
        const cell = context.workbook.getActiveCell().load("rowIndex,columnIndex");
        const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
        const book = await readWorkbook(context, unchanged);
        return { ...book, sheet: sheet.name, row: cell.rowIndex + 1, column: cell.columnIndex + 1, variant };
      });
      // The last verdict must not stand for long beside another row, or an edited one.
      const stale = setTimeout(() => turn === latest && part("working").replaceChildren(), STALE_MS);
      const working = await askWatched("api/working", request, () => turn === latest).finally(() =>
        clearTimeout(stale),
      );
      if (turn === latest) {
        showWorking(
          working,
          (other) => {
            variant = other;
            follow();
          },
          (place) => goTo(place).catch(complain),
        );
      }
    } catch (error) {
      part("working").replaceChildren();
      complain(error);
    }
  }, SETTLING_MS);
}

/** @param {{ worksheetId: string }} event */
async function edited({ worksheetId }) {
  const wasInput = unchanged.has(worksheetId);
  // A new map, since a read that is under way still adds to the old one. Formulas may carry the edit to any input.
  unchanged = new Map([...unchanged].filter(([id, sheet]) => id !== worksheetId && !sheet.values.length));
  if (wasInput && part("results").hasChildNodes()) {
    part("results").replaceChildren();
    say("The workbook has changed. Check it again for every wall's verdict.");
  }
  follow();
}

const tasks = {
  checkWorkbook: () => attempt("Checking…", check),
  writeResults: () => attempt("Writing the results…", write),
  makePack: () => attempt("Making the pack…", makePack),
  insertSchedule: async () => {
    say("Choose a kind of schedule, and press Insert.");
    part("kind").focus();
  },
};

for (const [name, task] of Object.entries(tasks)) {
  Office.actions.associate(name, async (/** @type {Office.AddinCommands.Event} */ event) => {
    try {
      await Office.addin.showAsTaskpane();
      await task();
    } finally {
      event.completed();
    }
  });
}

Office.onReady(async () => {
  part("check").addEventListener("click", tasks.checkWorkbook);
  part("write").addEventListener("click", tasks.writeResults);
  part("pack").addEventListener("click", tasks.makePack);
  part("insert").addEventListener("click", () => attempt("Inserting…", insert));
  try {
    await inExcel(async (context) => {
      const sheets = context.workbook.worksheets;
      sheets.onSelectionChanged.add(async () => follow());
      sheets.onActivated.add(async () => follow());
      sheets.onChanged.add(edited);
      await context.sync();
    });
    offerKinds((await ask("api/about")).offers);
    follow();
  } catch (error) {
    complain(error);
  }
});
