import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertFits, FIXTURES, open, PICTURES } from "./browser.js";

const PASSWORD = process.env.PASSWORD;

function says(page, text) {
  return page.locator("#signing-status", { hasText: text }).waitFor();
}

test("a pack is signed and verified, and the password is left nowhere", async () => {
  const page = await open("/", 1200);
  const addresses = [];
  page.on("request", (request) => addresses.push(decodeURIComponent(request.url())));
  await page.click("#signing summary");
  await page.click("#sign");
  await says(page, "No file was sent as the pack");
  await page.setInputFiles("#signing-pack", join(FIXTURES, "pack.pdf"));
  await page.setInputFiles("#keystore", join(FIXTURES, "keys.p12"));
  await page.fill("#password", "wrong");
  await page.click("#sign");
  await says(page, "The password does not open keys.p12");
  await page.fill("#password", PASSWORD);
  await page.fill("#role", "<b>checker</b>");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#sign")]);
  assert.equal(download.suggestedFilename(), "pack.signed.pdf");
  await download.saveAs(join(FIXTURES, "pack.signed.pdf"));
  assert.deepEqual([await page.inputValue("#password"), await page.inputValue("#keystore")], ["", ""]);
  assert.ok(!(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).includes(PASSWORD));
  assert.ok(!addresses.join().includes(PASSWORD.split(" ")[0]));

  await page.setInputFiles("#signing-pack", join(FIXTURES, "pack.signed.pdf"));
  await page.click("#verify");
  await says(page, "is NOT verified");
  await page.screenshot({ path: join(PICTURES, "signing.png"), fullPage: true });
  await page.setInputFiles("#trusted", join(FIXTURES, "Test Designer.pem"));
  await page.click("#verify");
  await says(page, "pack.signed.pdf is verified");
  assert.equal(await page.innerText("#findings h2 >> nth=0"), "Signature 1: Test Designer (<b>checker</b>)");
  await page.setViewportSize({ width: 320, height: 900 });
  await assertFits(page);
});
