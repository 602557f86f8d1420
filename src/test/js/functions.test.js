import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture, pane } from "./browser.js";

const call = (page, calls) =>
  page.evaluate(
    (all) => Promise.all(JSON.parse(all).map((each) => window.book.call(...each).catch((error) => ({ ...error })))),
    JSON.stringify(calls),
  );
const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** The range of some rows of a sheet, counted from 1, or all of them. */
function rowsOf(book, name, first = 1, last = 0) {
  const { cells } = book.sheets.find((sheet) => sheet.name === name) ?? {};
  return cells
    ? { ref: `'${name}'!A${first}:${letters(Math.max(...cells.map((row) => row.length)) - 1)}${last || cells.length}` }
    : null;
}

/** For the wall of a calculation. */
function argumentsOf(book, { sheet, cell }) {
  const row = Number(cell.slice(1));
  return [
    rowsOf(book, sheet, 1, 1),
    rowsOf(book, sheet, row, row),
    rowsOf(book, "Sites"),
    rowsOf(book, "Masonry"),
    sheet,
    rowsOf(book, "Project"),
  ];
}

const worstOf = (calculations, { sheet, id }) =>
  calculations
    .filter((each) => each.sheet === sheet && each.id === id)
    .reduce((a, b) => (b.utilisation > a.utilisation ? b : a));

test("though blanks arrive as 0, each wall of an example gets the command's result", async () => {
  for (const { book, checked } of fixture("examples.json")) {
    const page = await pane(book);
    const { calculations } = checked;
    const results = await call(
      page,
      calculations.map((each) => ["CHECK", ...argumentsOf(book, each)]),
    );
    assert.deepEqual(
      results.map((result) => result[0]?.[1] ?? result),
      calculations.map((each) => worstOf(calculations, each).utilisation ?? ""),
    );
    if (book.name === "extension.xlsx") {
      assert.match(results[calculations.findIndex((each) => each.verdict === "not-suitable")][0][2], /; passes with/);
    }
  }
});

test("a thousand cell functions go in two requests", async () => {
  const book = fixture("book.json");
  const { calculations } = fixture("checked.json");
  const worst = worstOf(calculations, calculations.at(-1));
  const [headers, row, ...tables] = argumentsOf(book, worst);
  const page = await pane(book);
  let requests = 0;
  page.on("request", (request) => (requests += request.url().endsWith("/functions") ? 1 : 0));
  const results = await call(page, [
    ["VALUE", headers, row, "nonsense", ...tables],
    ...Array(999).fill(["VALUE", headers, row, "Height", ...tables]),
  ]);
  assert.equal(requests, 2);
  assert.equal(results[0].code, "#VALUE!");
  assert.match(results[0].message, /no value called nonsense/);
  assert.deepEqual(results.slice(1), Array(999).fill([[worst.values.Height.value]]));
});

const lintels = (more = {}) => ({
  name: "book.xlsx",
  sheets: [
    {
      name: "Bob's!",
      cells: [
        ["Span", "Wires", "Lever arm"],
        [1200, 0, ""],
      ],
      formats: { "1,0": '0 "mm"' },
    },
  ],
  ...more,
});
const at = (address) => ({ ref: `'Bob''s!'!${address}` });

test("a typed 0 stays 0, a lone blank stays blank, and a unit in a format is read", async () => {
  const page = await pane(lintels());
  const [check, span, terrain, zero] = await call(page, [
    ["CHECK", at("A1:C1"), at("A2:C2")],
    ["VALUE", at("A1:C1"), at("A2:C2"), "Span"],
    ["PEAKPRESSURE", 25, at("C2"), 10],
    ["PEAKPRESSURE", 25, 0, 10],
  ]);
  assert.equal(check[0][0], "NON-SUITABLE");
  assert.deepEqual(span, [[1.2]]);
  assert.match(terrain.message, /Terrain category/);
  assert.ok(zero[0][0] > 0);
});

test("a 0 that cannot be told from a blank is refused", async () => {
  const [computed] = await call(await pane(lintels()), [["CHECK", [["Span", "Wires"]], [[1.2, 0]]]]);
  const [unplaced] = await call(await pane(lintels({ withoutAddresses: true })), [["CHECK", at("A1:C1"), at("A2:C2")]]);
  assert.match(computed.message, /may be a blank cell/);
  assert.match(unplaced.message, /may be a blank cell/);
});

test("without the engine, a cell says how to start it", async () => {
  const page = await pane();
  await page.route("**/api/**", (route) => route.abort());
  const [error] = await call(page, [["LINTELWIRES", 1.2]]);
  assert.equal(error.code, "#N/A");
  assert.match(error.message, /Open Wythe/);
});
