import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertFits, assertVerdicts, fixture, FIXTURES, holdBack, open, ORIGIN, PICTURES, status } from "./browser.js";

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([file, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], file));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("a dropped workbook gives the command's verdicts, and both outputs", async () => {
  const page = await open("/", 1200);
  await drop(page, "café walls.xlsx", readFileSync("workbooks/example.xlsx"));
  await status(page, "25 calculations");
  await assertVerdicts(page, fixture("checked.json"));
  await page.click("#working summary >> nth=0");
  assert.ok(await page.locator("#working math").first().isVisible());
  assert.ok(await page.locator("#working svg").first().isVisible());
  await page.screenshot({ path: join(PICTURES, "page.png") });
  for (const [button, name] of [
    ["#pack", "café walls.pdf"],
    ["#workbook", "café walls.results.xlsx"],
  ]) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
    assert.equal(download.suggestedFilename(), name);
    await download.saveAs(join(FIXTURES, `downloaded.${name.split(".").at(-1)}`));
  }
});

test("an example opens by keyboard alone, and fits 320 pixels", async () => {
  const page = await open("/", 320);
  await page.focus("#example");
  await page.keyboard.type("Safe");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await status(page, "flood.xlsx: ");
  await page.focus('[aria-label="Verdicts"] button >> nth=0');
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  const second = await page.innerText('[aria-label="Verdicts"] strong >> nth=1');
  await page.locator("#working h2", { hasText: second }).waitFor();
  await page.$$eval("details", (all) => all.forEach((each) => (each.open = true)));
  await assertFits(page);
});

test("a workbook's text stays text, and a bad file clears the last verdicts", async () => {
  const page = await open("/", 320);
  const id = "<img src=x onerror=alert(1)>";
  await drop(page, "lintels.csv", Buffer.from(`ID,Span\n${id},1.2\nL2,wide`));
  await status(page, "2 calculations");
  assert.equal(await page.innerText("#working h2 strong"), id);
  assert.equal(await page.locator("main img").count(), 0);
  assert.match(await page.innerText('[aria-label="Problems"]'), /Lintels!B3/);
  await drop(page, "letter.xlsx", Buffer.from("Dear Sir"));
  await status(page, "not an Excel workbook");
  assert.equal(await page.innerText("main"), "");
});

test("unused inputs are shown with the wall", async () => {
  const page = await open("/", 1200);
  await drop(page, "lintels.csv", Buffer.from("ID,Span,Dead load,Level\nL1,1.2,9,Ground"));
  await status(page, "OUTSIDE METHOD");
  assert.match(await page.innerText("#working .unused.warning"), /Not used: Dead load: 9.*Lintels!C2/);
  assert.match(await page.textContent("#working details .unused"), /Level: Ground/);
});

test("a blank workbook for the ticked kinds comes back with a verdict and a warning", async () => {
  const page = await open("/", 1200);
  await page.selectOption("#code", "eurocode6");
  await page.check('#kinds [value="Flood"]');
  await page.screenshot({ path: join(PICTURES, "start.png") });
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#blank")]);
  await drop(page, download.suggestedFilename(), readFileSync(await download.path()));
  await status(page, "2 calculations: 2 SUITABLE");
  assert.match(await page.innerText('[aria-label="Problems"]'), /Panels!A2\s+This is the sample wall/);
});

test("the firm's logo can be chosen, and given up", async () => {
  const page = await open("/", 1200);
  const buffer = await (await page.request.get(`${ORIGIN}/icon-64.png`)).body();
  await page.setInputFiles("#firm", { name: "Our mark.PNG", mimeType: "image/png", buffer });
  await page.click('[aria-label="Stop using logo.png"]');
  await status(page, "no longer use logo.png");
  assert.equal(await page.innerText("#firm-files"), "");
});

test("a job that is handed over shows its progress, and then its verdicts once", async () => {
  const page = await open("/", 1200);
  const tell = (data) => page.request.post(`${ORIGIN}/api/progress?task=handed`, { data });
  await tell({ text: "Printing: 1 of 4 done, 2 s", percent: 25 });
  await page.goto(`${ORIGIN}/?task=handed`);
  await page.locator('#progress p:has([value="25"])', { hasText: "Printing: 1 of 4" }).waitFor();
  const { job } = await (await page.request.post(`${ORIGIN}/api/examples?name=stone`)).json();
  await tell({ job, say: "Wrote <b>it</b>" });
  await status(page, /stone.xlsx: .*Wrote <b>it/);
  assert.equal(await page.innerText("#progress"), "");
  assert.equal(page.url(), `${ORIGIN}/`);

  await tell({ fault: "It is not a workbook." });
  await page.goto(`${ORIGIN}/?task=handed`);
  await status(page, "It is not a workbook.");
});

test("a long check shows its progress", async () => {
  const page = await open("/", 1200);
  const release = await holdBack(page, "api/files");
  await drop(page, "lintels.csv", Buffer.from("ID,Span\nL1,1.2\nL2,1.1"));
  await page.locator("#progress", { hasText: /Calculating: 2 of 2 done, \d+ s/ }).waitFor();
  await release();
  await status(page, "2 calculations");
  await page.locator("#progress p").waitFor({ state: "detached" });
});
