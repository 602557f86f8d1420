import { build, element, part } from "./dom.js";
import { headline } from "./results-view.js";

/** The topics that the reader has opened stay open as the wall changes. */
const opened = new Set();

/**
 * @param {Working | {}} answer which is empty where no wall is selected
 * @param {(variant: string) => void} chooseVariant
 * @param {(place: UnusedCell) => void} [goTo] where there is a spreadsheet to go to
 */
export function showWorking(answer, chooseVariant, goTo) {
  if (!("line" in answer)) {
    part("working").replaceChildren();
    return;
  }
  const hadFocus = document.activeElement?.id === "variant";
  part("working").replaceChildren(
    element("h2", {}, headline(answer.line)),
    ...variants(answer, chooseVariant),
    element("p", {}, answer.checks.length ? answer.line.found : `${answer.line.reason} ${answer.line.found}`),
    ...answer.checks.map((check) =>
      element(
        "div",
        { class: "check" },
        element(
          "span",
          { class: "line" },
          element("span", {}, check.name),
          element("span", { class: `verdict ${check.verdict}` }, check.utilisation),
        ),
        element("small", {}, check.figures),
      ),
    ),
    ...answer.warnings.map((text) => element("p", { class: "warning" }, text)),
    ...answer.unused.filter((cell) => cell.matters).map((cell) => unused(cell, goTo)),
    ...answer.tables.filter((each) => each.answers).map(table),
    ...answer.figures.map((figure) =>
      element("figure", {}, build(figure.svg), element("figcaption", {}, figure.caption)),
    ),
    ...answer.topics.map((topic) => folded(topic.title, topic.steps.map(step))),
    ...foldedIfAny("Tables", answer.tables.filter((each) => !each.answers).map(table)),
    ...foldedIfAny(
      "Entered, but not needed",
      answer.unused.filter((cell) => !cell.matters).map((cell) => unused(cell, goTo)),
    ),
    ...foldedIfAny("Assumed", answer.assumed.map(paragraph)),
    ...foldedIfAny("Not checked", answer.notChecked.map(paragraph)),
  );
  if (hadFocus) {
    document.getElementById("variant")?.focus();
  }
}

/**
 * @param {Working} working
 * @param {(variant: string) => void} choose
 */
function variants(working, choose) {
  if (working.variants.length < 2) {
    return [];
  }
  const options = working.variants.map((name) => new Option(name, name, false, name === working.line.variant));
  const select = /** @type {HTMLSelectElement} */ (element("select", { id: "variant" }, ...options));
  select.addEventListener("change", () => choose(select.value));
  return [element("div", { class: "row" }, element("label", { for: "variant" }, "Variant"), select)];
}

/**
 * @param {UnusedCell} cell
 * @param {(place: UnusedCell) => void} [goTo]
 */
function unused(cell, goTo) {
  const place = element(goTo ? "button" : "span", { class: "place" }, `${cell.sheet}!${cell.cell}`);
  place.addEventListener("click", () => goTo?.(cell));
  const entry = cell.matters ? `Not used: ${cell.entry} ` : `${cell.entry} `;
  return element(
    "p",
    { class: cell.matters ? "unused warning" : "unused" },
    entry,
    place,
    element("small", {}, cell.reason),
  );
}

/** @param {string} text */
function paragraph(text) {
  return element("p", {}, text);
}

/** @param {Working["tables"][0]} made */
function table({ caption, headers, rows }) {
  /** @type {(tag: string, cells: string[]) => HTMLElement} */
  const row = (tag, cells) => element("tr", {}, ...cells.map((text) => element(tag, {}, text)));
  return element(
    "div",
    { class: "table" },
    element("small", {}, caption),
    element("table", {}, row("th", headers), ...rows.map((cells) => row("td", cells))),
  );
}

/**
 * @param {string} title
 * @param {HTMLElement[]} content
 */
function foldedIfAny(title, content) {
  return content.length ? [folded(title, content)] : [];
}

/** @param {Working["topics"][0]["steps"][0]} worked */
function step(worked) {
  return element(
    "div",
    { class: "step" },
    element("p", {}, worked.meaning),
    element("small", {}, worked.source),
    element("div", { class: "formula" }, ...worked.lines.map((line) => build(line))),
  );
}

/**
 * @param {string} title
 * @param {HTMLElement[]} content
 */
function folded(title, content) {
  const details = element("details", opened.has(title) ? { open: "" } : {}, element("summary", {}, title), ...content);
  details.addEventListener("toggle", () => (details.hasAttribute("open") ? opened.add(title) : opened.delete(title)));
  return details;
}
