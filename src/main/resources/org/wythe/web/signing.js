/** The browser page's forms for signing and verifying a pack. */
import { element } from "./dom.js";
import { ask, request } from "./engine.js";

/** Base64 adds a third, and the engine takes 20 MB. */
const MOST_MEGABYTES = 14;

/** @typedef {{ about: string, level: string, text: string }} Finding */

/**
 * @param {string} id
 * @param {Record<string, string>} attributes
 */
function input(id, attributes) {
  return /** @type {HTMLInputElement} */ (element("input", { id, autocomplete: "off", ...attributes }));
}

const pack = input("signing-pack", { type: "file", accept: ".pdf" });
const keystore = input("keystore", { type: "file", accept: ".p12,.pfx" });
const password = input("password", { type: "password" });
const alias = input("alias", { type: "text" });
const role = input("role", { type: "text", placeholder: "designer, checker or approver" });
const timestamp = input("timestamp", { type: "url", placeholder: "https://" });
const allowErrors = input("allow-errors", { type: "checkbox" });
const trusted = input("trusted", { type: "file", accept: ".pem,.cer,.crt,.der", multiple: "" });
const lists = input("lists", { type: "file", multiple: "" });
const status = element("p", { id: "signing-status", role: "status" });
const findings = element("div", { id: "findings" });

/**
 * @param {string} label
 * @param {HTMLInputElement} control
 */
function field(label, control) {
  return element("div", { class: "field" }, element("label", { for: control.id }, label), control);
}

/**
 * The engine's remedies name a command's options. Here they are fields.
 * @param {string} text
 */
function forThePage(text) {
  return text
    .replace("with --trust", 'under "Certificates that you trust"')
    .replace("with --crl, or add --online", 'under "Revocation lists"')
    .replace("Give --crl", "Give")
    .replace("with --alias", 'under "Key"')
    .replace("add --allow-errors", 'tick "Sign even with ERROR rows"');
}

/**
 * @param {string} text
 * @param {string} [level]
 */
function report(text, level = "") {
  status.textContent = forThePage(text);
  status.className = level;
}

/**
 * The files of each control, as the engine takes them.
 * @param {...HTMLInputElement} controls
 */
async function read(...controls) {
  const chosen = controls.map((control) => [...(control.files ?? [])]);
  if (chosen.flat().reduce((sum, file) => sum + file.size, 0) > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(`These files are over ${MOST_MEGABYTES} MB. Use "wythe sign" or "wythe verify" in a terminal.`);
  }
  return Promise.all(chosen.map((files) => Promise.all(files.map(encode))));
}

/**
 * @param {File} file
 * @returns {Promise<{ name: string, bytes: string }>}
 */
function encode(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, bytes: String(reader.result).split(",")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

async function sign() {
  const secret = password.value;
  password.value = "";
  const [packs, keystores] = await read(pack, keystore);
  const response = await request("api/sign", {
    pack: packs?.[0],
    keystore: keystores?.[0],
    password: secret,
    alias: alias.value,
    role: role.value,
    timestamp: timestamp.value,
    allowErrors: allowErrors.checked,
  });
  keystore.value = "";
  const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  report(`Signed, and downloaded as ${name}.`, "ok");
}

async function verify() {
  const [packs, certificates, revocations] = await read(pack, trusted, lists);
  /** @type {{ packs: [{ file: string, verified: boolean, findings: Finding[] }] }} */
  const answer = await ask("api/verify", { pack: packs?.[0], trusted: certificates, lists: revocations });
  const [audit] = answer.packs;
  for (const heading of new Set(audit.findings.map(({ about }) => about))) {
    const lines = audit.findings
      .filter(({ about }) => about === heading)
      .map(({ level, text }) =>
        element(
          "li",
          {},
          element("b", { class: level }, level === "fail" ? "FAIL" : level),
          element("span", {}, forThePage(text)),
        ),
      );
    findings.append(element("h2", {}, heading), element("ul", {}, ...lines));
  }
  report(`${audit.file} is ${audit.verified ? "" : "NOT "}verified.`, audit.verified ? "ok" : "fail");
}

/**
 * @param {string} action
 * @param {() => Promise<void>} task
 * @param {...HTMLElement} fields
 */
function form(action, task, ...fields) {
  const button = element("button", { id: action.toLowerCase(), class: "main" }, action);
  const made = element("form", { "aria-label": action }, ...fields, button);
  made.addEventListener("submit", async (event) => {
    event.preventDefault();
    // One pack's findings must not stand under another's name, so nothing can change meanwhile.
    controls.toggleAttribute("disabled", true);
    findings.replaceChildren();
    report(`${action}ing…`);
    await task().catch((error) => report(error.message, "fail"));
    controls.toggleAttribute("disabled", false);
    button.focus();
  });
  return made;
}

const controls = element(
  "fieldset",
  {},
  field("The pack (PDF)", pack),
  element(
    "div",
    { class: "forms" },
    form(
      "Sign",
      sign,
      field("Your keystore (.p12 or .pfx)", keystore),
      field("Its password", password),
      field("Key, if it holds several", alias),
      field("Your role (optional)", role),
      field("Timestamp server (optional)", timestamp),
      field("Sign even with ERROR rows", allowErrors),
      element("p", {}, "The keystore and password go only to Wythe on this computer, which keeps neither."),
    ),
    form("Verify", verify, field("Certificates that you trust", trusted), field("Revocation lists (optional)", lists)),
  ),
);
const section = element("details", { id: "signing" }, element("summary", {}, "Sign or verify a pack"));
section.append(controls, status, findings);
pack.addEventListener("change", () => {
  findings.replaceChildren();
  report("");
});
// A file dropped on one of these controls is not a workbook for the rest of the page.
section.addEventListener("drop", (event) => event.target instanceof HTMLInputElement && event.stopPropagation());
document.body.append(section);
