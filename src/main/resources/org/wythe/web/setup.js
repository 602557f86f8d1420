/** The part of the page that takes the place of a terminal. */
import { attempt, chosen, complain, element, part, say } from "./dom.js";
import { download } from "./download.js";
import { ask } from "./engine.js";

/** @param {Offer} offer */
function listKinds(offer) {
  part("kinds").replaceChildren(
    ...offer.schedules.map(({ kind, purpose }, i) =>
      element(
        "label",
        { class: "choice" },
        element("input", { type: "checkbox", value: kind, ...(i ? {} : { checked: "" }) }),
        element("span", {}, element("strong", {}, kind), element("small", {}, purpose)),
      ),
    ),
  );
}

function blank() {
  const kinds = [...part("kinds").querySelectorAll("input")].filter((box) => box.checked).map((box) => box.value);
  if (!kinds.length) {
    complain("Tick at least one kind of wall.");
    return;
  }
  download(
    `api/blank?${new URLSearchParams({ code: chosen("code"), kinds: kinds.join() })}`,
    "Open it, follow its Start sheet, and drop it back here.",
  );
}

/** @param {string[]} files the firm's logo and templates */
function listFirm(files) {
  part("firm-files").replaceChildren(
    ...files.map((name) => {
      const remove = element("button", { "aria-label": `Stop using ${name}` }, "Stop using");
      remove.addEventListener("click", () =>
        attempt("Removing…", async () => {
          listFirm(await ask(`api/firm/remove?${new URLSearchParams({ name })}`, {}));
          say(`Packs no longer use ${name}.`);
        }),
      );
      return element("li", { class: "row" }, name, remove);
    }),
  );
}

/** @param {File[]} files */
function keep(files) {
  attempt("Keeping a copy…", async () => {
    for (const file of files) {
      listFirm(await ask(`api/firm?${new URLSearchParams({ name: file.name })}`, file));
    }
    say("Packs from this page and from both add-ins now carry your firm's files.");
  });
}

/**
 * @param {string} id of a button
 * @param {string} route
 * @param {string} doing
 */
function command(id, route, doing) {
  part(id).addEventListener("click", () =>
    attempt(doing, async () => {
      /** @type {{ message: string, steps: string[] }} */
      const { message, steps } = await ask(route, {});
      say(message, ...steps.map((step) => element("small", {}, step)));
    }),
  );
}

export async function setUp() {
  const picker = /** @type {HTMLInputElement} */ (part("firm"));
  picker.addEventListener("change", () => {
    keep([...(picker.files ?? [])]);
    picker.value = "";
  });
  part("blank").addEventListener("click", blank);
  part("copy").addEventListener("click", () =>
    download(`api/examples?${new URLSearchParams({ name: chosen("example") })}`),
  );
  command("excel", "api/install/excel", "Installing. Allow it if the system asks…");
  command("calc", "api/install/calc", "Handing it to LibreOffice…");
  command("stop", "api/stop", "Stopping…");
  listFirm(await ask("api/firm"));
  /** @type {About} */
  const { offers, titles } = await ask("api/about");
  const choose = () => offers.filter((offer) => offer.code === chosen("code")).forEach(listKinds);
  part("code").replaceChildren(...offers.map((offer) => new Option(offer.title, offer.code)));
  part("code").addEventListener("change", choose);
  choose();
  part("example").replaceChildren(...titles.map(({ name, title }) => new Option(title, name)));
}
