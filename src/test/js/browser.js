/** Opens Wythe's pages in Chromium. BrowserTest starts the server, and says where it and the fixtures are. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import { chromium } from "playwright-core";

export const { ORIGIN, FIXTURES, PICTURES } = process.env;
const OFFICE = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const faults = [];
after(() => browser.close());
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(faults.splice(0), []);
});

export function fixture(name) {
  return JSON.parse(readFileSync(join(FIXTURES, name), "utf8"));
}

/** With a seed, Office.js is answered by the stand-in. Any other request that would leave the server is a fault. */
export async function open(path, width, seed) {
  const page = await browser.newPage({ ignoreHTTPSErrors: true, viewport: { width, height: 900 } });
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route(
    (url) => url.origin !== ORIGIN,
    (route) => {
      if (seed && route.request().url() === OFFICE) {
        return route.fulfill({ path: "src/test/js/office-stand-in.js" });
      }
      faults.push(route.request().url());
      return route.abort();
    },
  );
  await page.addInitScript((json) => (window.seed = JSON.parse(json)), JSON.stringify(seed ?? null));
  await page.goto(ORIGIN + path);
  await page.locator("#example option, #kind option").first().waitFor({ state: "attached" });
  return page;
}

export async function status(page, text) {
  await page
    .locator("#status", { hasText: text })
    .waitFor()
    .catch(async () => assert.fail(`Expected ${text}, but it says: ${await page.innerText("#status")}`));
}

/** Keeps the engine's answers on a route from the page, as if the work were slow, until the result is called. */
export async function holdBack(page, path) {
  await page.evaluate((held) => {
    const send = window.fetch;
    const released = new Promise((release) => (window.release = release));
    window.fetch = async (address, options) => {
      const answer = await send(address, options);
      await (address.startsWith(held) && released);
      return answer;
    };
  }, path);
  return () => page.evaluate(() => window.release());
}

export const pane = (seed = fixture("book.json")) => open("/pane.html", 320, seed);
export const sheets = (page) => page.evaluate(() => window.book.sheets.map(({ name, cells }) => ({ name, cells })));
export const ribbon = (page, name) =>
  page.evaluate((command) => new Promise((completed) => window.book.commands[command]({ completed })), name);

/** The listed verdicts are those that "wythe check" printed. */
export async function assertVerdicts(page, checked) {
  const shown = await page.$$eval('[aria-label="Verdicts"] .line', (lines) =>
    lines.map((line) => [line.firstChild.textContent, line.childNodes[1].textContent, line.lastChild.classList[1]]),
  );
  assert.equal(shown.length, checked.calculations.length);
  checked.calculations.forEach(({ id, variant, verdict, utilisation }, i) => {
    assert.deepEqual([shown[i][0], shown[i][2]], [variant ? `${id} (${variant})` : id, verdict]);
    assert.ok(utilisation === null || Math.abs(shown[i][1] - utilisation) <= 0.005, `${shown[i]}`);
  });
}

export async function assertFits(page) {
  const [needed, width] = await page.evaluate(() => [document.documentElement.scrollWidth, innerWidth]);
  assert.ok(needed <= width, `${needed} pixels are needed`);
}
