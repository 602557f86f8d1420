/** Builds the page from nodes, never from markup, so that a workbook's text is only ever text. */

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/**
 * @param {Markup} markup a formula or a drawing
 * @param {string} [namespace]
 * @returns {Element}
 */
export function build([tag, attributes, children], namespace) {
  const space = namespace ?? (tag === "svg" ? "http://www.w3.org/2000/svg" : "http://www.w3.org/1998/Math/MathML");
  const made = document.createElementNS(space, tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children.map((child) => (typeof child === "string" ? child : build(child, space))));
  return made;
}

/** @param {string} id */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id of a drop-down */
export function chosen(id) {
  return /** @type {HTMLSelectElement} */ (part(id)).value;
}

/** @param {...(Node | string)} message */
export function say(...message) {
  part("status").className = "";
  part("status").replaceChildren(...message);
}

/** @param {unknown} error */
export function complain(error) {
  say(error instanceof Error ? error.message : String(error));
  part("status").className = "failed";
}

let queue = Promise.resolve();

/**
 * Runs tasks one at a time, saying what is under way and what went wrong.
 * @param {string} doing
 * @param {() => Promise<unknown>} task
 */
export function attempt(doing, task) {
  queue = queue.then(async () => {
    say(doing);
    document.body.setAttribute("aria-busy", "true");
    await task().catch(complain);
    document.body.setAttribute("aria-busy", "false");
  });
  return queue;
}
