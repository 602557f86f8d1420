import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertFits,
  assertVerdicts,
  fixture,
  holdBack,
  ORIGIN,
  pane,
  PICTURES,
  ribbon,
  sheets,
  status,
} from "./browser.js";

const checked = fixture("checked.json");

test("the manifest's commands and the metadata's functions are all bound", async () => {
  const page = await pane();
  const manifest = await (await page.request.get(`${ORIGIN}/manifest.xml`)).text();
  const { functions } = await (await page.request.get(`${ORIGIN}/functions.json`)).json();
  const bound = await page.evaluate(() =>
    [window.book.commands, window.book.functions].map((each) => Object.keys(each).sort()),
  );
  assert.deepEqual(bound, [
    [...manifest.matchAll(/<FunctionName>(\w+)/g)].map((match) => match[1]).sort(),
    functions.map((each) => each.id).sort(),
  ]);
});

test("the stand-in refuses an early read and a large request", async () => {
  const page = await pane();
  await assert.rejects(
    page.evaluate(() => Excel.run({}, async (context) => context.workbook.load("name").name)),
    /NotLoaded/,
  );
  await assert.rejects(
    page.evaluate(() =>
      Excel.run({}, (context) => {
        context.workbook.worksheets.getItem("Walls").getRangeByIndexes(0, 0, 1, 1).values = [["x".repeat(6e6)]];
        return context.sync();
      }),
    ),
    /Payload/,
  );
});

test("a verdict leads to its row, whose working follows an edit", async () => {
  const page = await pane();
  await ribbon(page, "checkWorkbook");
  await assertVerdicts(page, checked);
  const { sheet, cell, id, utilisation } = checked.calculations[0];
  await page.click('[aria-label="Verdicts"] button >> nth=0');
  await page
    .locator("#working h2", { hasText: id })
    .filter({ hasText: utilisation.toFixed(2) })
    .waitFor();
  assert.equal(await page.evaluate(() => window.book.selected), `${sheet}!${cell}`);

  await page.click("#working summary >> text=Vertical bending");
  await assertFits(page);
  await page.screenshot({ path: join(PICTURES, "pane.png"), fullPage: true });
  await page.evaluate(() => {
    const walls = window.book.sheets[window.book.active];
    const headers = walls.cells.find((row) => row.includes("ID"));
    walls.cells[window.book.row][headers.findIndex((header) => /^Height/.test(header))] = "tall";
    window.book.raise("onChanged", walls);
  });
  await page.locator("#working", { hasText: 'Height is "tall"' }).waitFor();
  assert.equal(await page.innerText("#results"), "", "stale verdicts are taken away");
  await page.click("#check");
  await page.click('[aria-label="Problems"] button >> nth=0');
  await page.waitForFunction((key) => window.book.selected !== key, `${sheet}!${cell}`);
});

test("results are written beside the user's sheets, and a second write adds none", async () => {
  const seed = fixture("book.json");
  seed.sheets.push(
    { name: "Summary", cells: [["mine"]] },
    {
      name: "Lintels",
      cells: [
        ["ID", "Span"],
        ["=1+1", 1.2],
      ],
    },
  );
  const page = await pane(seed);
  await ribbon(page, "writeResults");
  await status(page, "are written");
  const written = await sheets(page);
  assert.deepEqual(written.slice(0, seed.sheets.length), seed.sheets);
  const cells = (name) => written.find((sheet) => sheet.name === name).cells.flat();
  assert.ok(cells("Summary (Wythe)").includes("=1+1"), "an ID stays text");
  assert.ok(cells("Walls results").includes(checked.calculations[0].utilisation));
  assert.ok(cells("Walls Working").some((cell) => cell.formula));
  await ribbon(page, "writeResults");
  await status(page, "are written");
  assert.deepEqual(await sheets(page), written);
});

test("merged cells and hidden rows reach the engine", async () => {
  const cells = [
    ["ID", "Span"],
    ["L1", 1.2],
    ["L2", ""],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells, merged: ["B2:B3"], hidden: [2] }] });
  await ribbon(page, "checkWorkbook");
  assert.deepEqual(await page.locator("#results li:has(.verdict.error)").allInnerTexts(), []);
  assert.match(await page.innerText('[aria-label="Problems"]'), /Lintels!A3\s+This row is hidden/);
});

test("hidden columns and struck cells reach the engine", async () => {
  const cells = [
    ["ID", "Span", "Wires"],
    ["L1", 1.2, 6],
    ["L2", 1.2, "46"],
  ];
  const struck = { "1,1": true, "2,2": null };
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells, struck, hiddenColumns: [2] }] });
  await ribbon(page, "checkWorkbook");
  const problems = await page.innerText('[aria-label="Problems"]');
  assert.match(problems, /Error in Lintels!C3\s+Part of this cell is struck/);
  assert.match(problems, /Warning in Lintels!B2\s+This cell is struck/);
  assert.match(problems, /Warning in Lintels!C\d\s+.*hidden/);
});

test("an error in a column that is folded away brings it into view", async () => {
  const cells = [
    ["ID", "Span", "Wires", "Thickness"],
    ["L1", 1.2, "many", ""],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells, hiddenColumns: [2, 3] }] });
  await ribbon(page, "checkWorkbook");
  await page.click('[aria-label="Problems"] button:has-text("Error in Lintels!C2")');
  await page.waitForFunction(() => window.book.sheets[0].hiddenColumns.join() === "3");
  assert.equal(await page.evaluate(() => window.book.selected), "Lintels!C2");
});

test("a formula is doubted while Excel calculates only on request", async () => {
  const cells = [
    ["ID", "Span", "Wires"],
    ["L1", 1.2, { formula: "=2*Z1", value: 8 }],
    ["L2", 1.2, 8],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells }] });
  for (const [mode, state, tally, problems] of [
    ["Automatic", "Done", "2 SUITABLE", /^Verdicts/],
    ["Manual", "Done", "2 SUITABLE", /Warning in Lintels!C2\s+The workbook is calculated only on request/],
    ["Manual", "Pending", "1 SUITABLE", /Error in Lintels!C2\s+The workbook is waiting to be recalculated/],
  ]) {
    await page.evaluate((settings) => Object.assign(window.book, settings), { mode, state });
    await ribbon(page, "checkWorkbook");
    await status(page, tally);
    assert.match(await page.innerText("#results"), problems);
  }
});

test("the working follows the column where each wall has one", async () => {
  const cells = [
    ["ID", "First", "Second"],
    ["Span", 1.2, 1.1],
    ["Wires", 6, 6],
    ["Thickness", 500, 500],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells }] });
  for (const [cell, id] of [
    ["C2", "Second"],
    ["B3", "First"],
  ]) {
    await page.evaluate((address) => window.book.select("Lintels", address), cell);
    await page.locator("#working h2", { hasText: id }).waitFor();
  }
});

test("a slow row shows its progress, in place of the last wall's working", async () => {
  const cells = [
    ["ID", "Span"],
    ["L1", 1.2],
    ["L2", 1.1],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells }] });
  await page.evaluate(() => window.book.select("Lintels", "A2"));
  await page.locator("#working h2", { hasText: "L1" }).waitFor();
  const release = await holdBack(page, "api/working");
  await page.evaluate(() => window.book.select("Lintels", "A3"));
  await page.locator("#progress", { hasText: /Calculating: 1 of 1 done, \d+ s/ }).waitFor();
  assert.equal(await page.innerText("#working"), "");
  await release();
  await page.locator("#working h2", { hasText: "L2" }).waitFor();
  await page.locator("#progress p").waitFor({ state: "detached" });
});

test("a failed write leaves the workbook as it was", async () => {
  const page = await pane();
  await page.evaluate(() => (window.book.failOn = "Walls Working"));
  await ribbon(page, "writeResults");
  await status(page, "could not be written");
  assert.deepEqual(await sheets(page), fixture("book.json").sheets);
});

test("a schedule too large for one request is read and written in parts", async () => {
  const seed = fixture("book.json");
  const walls = seed.sheets.find((sheet) => sheet.name === "Walls").cells;
  // Wall 2 has no search to make.
  const copied = walls.find((row) => row[0] === "Wall 2");
  walls.push(...Array.from({ length: 100 }, (_, i) => [`Copy ${i}`, ...copied.slice(1)]));
  const page = await pane({ ...seed, limit: 1e6 });
  await ribbon(page, "writeResults");
  await status(page, "are written");
  assert.ok(await page.evaluate(() => JSON.stringify(window.book.sheets).length > 1e6));
});

test("more merged areas than Excel lists at once are all read, on input sheets alone", async () => {
  const rows = Array.from({ length: 1200 }, (_, i) => [`L${i}`, i % 2 ? "" : 1.2]);
  const merged = Array.from({ length: 600 }, (_, i) => `B${2 * i + 2}:B${2 * i + 3}`);
  const page = await pane({
    name: "book.xlsx",
    sheets: [
      { name: "Lintels", cells: [["ID", "Span"], ...rows], merged },
      { name: "Costs", cells: [["Bricks", 4]], merged: ["A1:A2"] },
    ],
  });
  await ribbon(page, "checkWorkbook");
  await status(page, "1200 calculations");
  assert.deepEqual(await page.locator("#results li:has(.verdict.error)").allInnerTexts(), []);
  assert.deepEqual(await page.evaluate(() => window.book.sheets.map((sheet) => !!sheet.askedForMerges)), [true, false]);
});

test("a merged area that is reported as one cell stops the check", async () => {
  const cells = [
    ["ID", "Span", "Point load"],
    ["L1", 1.2, 40],
    ["L2", 1.2, ""],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells, merged: ["C2"] }] });
  await ribbon(page, "checkWorkbook");
  await status(page, "Lintels!C2 is merged");
  assert.equal(await page.innerText("#results"), "");
});

test("a wall's unused inputs are shown, and lead to their cells", async () => {
  const cells = [
    ["ID", "Span", "Dead load", "Ignore", "Remarks"],
    ["L1", 1.2, 9, "Dead load", "by the stair"],
  ];
  const page = await pane({ name: "book.xlsx", sheets: [{ name: "Lintels", cells }] });
  await ribbon(page, "checkWorkbook");
  assert.match(await page.innerText('[aria-label="Verdicts"]'), /Dead load left out/);
  assert.equal(await page.locator('[aria-label="Problems"]').count(), 0);
  await page.click('[aria-label="Verdicts"] button');
  await page.click('#working .unused.warning:has-text("Not used: Dead load") button');
  await page.waitForFunction(() => window.book.selected === "Lintels!C2");
  assert.match(await page.textContent("#working details .unused"), /Remarks: by the stair/);
});

test("piers, posts, bearings, gables and remedies are shown, and fit the pane", async () => {
  const { book, checked: expected } = fixture("examples.json").find((each) => each.book.name === "extension.xlsx");
  const page = await pane(book);
  await ribbon(page, "checkWorkbook");
  await assertVerdicts(page, expected);
  for (const [id, shown] of [
    ["Gable", /Ha = [\d.]+ m/],
    ["Rear", /wind post/i],
    ["Spine", /padstone/i],
    ["Corner", /Compression/],
    ["Garage as first drawn", /Engaged piersPier spacing/],
  ]) {
    await page.locator('[aria-label="Verdicts"] strong').getByText(id, { exact: true }).click();
    await page.locator("#working h2", { hasText: id }).waitFor();
    assert.match(await page.textContent("#working"), shown);
    assert.ok(await page.locator("#working svg").first().isVisible());
    await page.locator("#working").screenshot({ path: join(PICTURES, `${id}.png`) });
    await assertFits(page);
  }
  assert.ok(await page.locator("#working td", { hasText: "Wind posts 1" }).isVisible());
});

test("the pack is saved and opened", async () => {
  const page = await pane();
  await page.selectOption("#detail", "summary");
  await ribbon(page, "makePack");
  const [url] = await page.evaluate(() => window.book.opened);
  assert.match((await (await page.request.get(url)).body()).toString("latin1", 0, 5), /%PDF/);
  await status(page, "It is saved as");
});

for (const [version, helps] of [
  [1.18, "notes"],
  [1.13, "comments"],
]) {
  test(`an inserted schedule is what "wythe new" writes, with its help in ${helps}`, async () => {
    const page = await pane({ name: "book.xlsx", version, sheets: [{ name: "Sheet1", cells: [] }] });
    await page.selectOption("#kind", "eurocode6:Panels");
    await page.click("#insert");
    await status(page, "The sheet Panels is ready");
    const drawn = await page.evaluate(() => window.book.sheets.slice(1));
    const filled = (rows) => rows.map((row) => row.filter((cell) => cell !== ""));
    assert.deepEqual(
      drawn
        .map((sheet) => ({ ...sheet, cells: filled(sheet.cells), helps: sheet[helps] }))
        .map(({ name, cells, helps: notes, lists, folded }) => ({ name, cells, notes, lists, folded })),
      fixture("blank.json"),
    );
    await ribbon(page, "checkWorkbook");
    assert.match(await page.innerText("#results"), /This is the sample wall[^]*SUITABLE/);
  });
}

test("every kind of schedule can be added to a workbook, whose own sheets stay as they are", async () => {
  const page = await pane();
  const kinds = await page.$$eval("#kind option", (options) => options.map((option) => option.value));
  for (const kind of kinds) {
    await page.selectOption("#kind", kind);
    await page.click("#insert");
    await status(page, `The sheet ${kind.split(":")[1]}`);
  }
  const own = fixture("book.json").sheets;
  assert.deepEqual((await sheets(page)).slice(0, own.length), own);
  await ribbon(page, "checkWorkbook");
  await status(page, `${checked.calculations.length + kinds.length} calculations`);
  assert.deepEqual(await page.locator("#results li:has(.verdict.error)").allInnerTexts(), []);
});

test("without the engine, the pane says how to start it", async () => {
  const page = await pane();
  await page.route("**/api/**", (route) => route.abort());
  await ribbon(page, "checkWorkbook");
  await status(page, "Open Wythe");
});
