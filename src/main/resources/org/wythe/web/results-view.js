import { element, part } from "./dom.js";

/** Longer lists show their adverse lines first and stop here. The results sheets have them all. */
const MOST_LINES = 500;

/**
 * A wall's name, utilisation and verdict.
 * @param {Line} line
 */
export function headline(line) {
  const name = element("strong", {}, line.variant ? `${line.id} (${line.variant})` : line.id);
  return element(
    "span",
    { class: "line" },
    name,
    line.utilisation,
    element("span", { class: `verdict ${line.verdict}` }, line.label),
  );
}

/**
 * @param {Checked} checked
 * @param {(place: { sheet: string, cell: string, variant?: string }) => void} choose
 */
export function showResults(checked, choose) {
  /** @type {(place: Line | Problem, ...content: (Node | string)[]) => HTMLElement} */
  const item = (place, ...content) => {
    const button = element("button", {}, ...content);
    button.addEventListener("click", () => {
      document.querySelector('[aria-current="true"]')?.removeAttribute("aria-current");
      button.setAttribute("aria-current", "true");
      choose(place);
    });
    return element("li", {}, button);
  };
  /** @type {(type: string) => (problem: Problem) => HTMLElement} */
  const problem = (type) => (each) =>
    item(
      each,
      element("strong", {}, each.sheet ? `${type} in ${each.sheet}!${each.cell}` : type),
      element("small", {}, each.message),
    );
  const problems = [
    ...checked.results.problems.slice(0, MOST_LINES).map(problem("Error")),
    ...checked.results.warnings.slice(0, MOST_LINES).map(problem("Warning")),
  ];
  const passes = (/** @type {Line} */ line) => Number(["suitable", "computed"].includes(line.verdict));
  const cut = checked.lines.length > MOST_LINES;
  const lines = (
    cut ? [...checked.lines].sort((a, b) => passes(a) - passes(b)).slice(0, MOST_LINES) : checked.lines
  ).map((line) =>
    item(
      line,
      headline(line),
      element("small", {}, [line.sheet, line.reason, line.found, ...line.caveats].filter(Boolean).join(" · ")),
    ),
  );
  part("results").replaceChildren(
    ...list("Problems", problems),
    ...list(cut ? `The ${MOST_LINES} verdicts that matter most` : "Verdicts", lines),
  );
}

/**
 * @param {string} title
 * @param {HTMLElement[]} items
 */
function list(title, items) {
  return items.length
    ? [element("h2", {}, title), element("ul", { class: "list", "aria-label": title }, ...items)]
    : [];
}
