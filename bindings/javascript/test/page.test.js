// Uses the page in Chromium. tests/packages/test_web_package.py serves it, and sets EMEND_PAGE.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";

import { chromium } from "playwright-core";

const address = process.env.EMEND_PAGE;
const browser = await chromium.launch({
  executablePath: process.env.EMEND_CHROMIUM,
  args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
after(() => browser.close());

async function open(context, { width = 1000, prepare } = {}) {
  const session = await browser.newContext({ viewport: { width, height: 620 } });
  context.after(() => session.close());
  session.setDefaultTimeout(90_000);
  await prepare?.(session);
  const page = await session.newPage();
  await page.goto(address);
  return page;
}

const withoutWhole = (session) => session.route("**/en_US.emd.gz", (route) => route.abort());

// Playwright's waitForFunction needs eval, which the page's policy forbids.
async function eventually(probe, wanted) {
  for (let tries = 0; tries < 600 && (await probe()) !== wanted; tries++) await setTimeout(100);
  assert.equal(await probe(), wanted);
}

function underlined(page, ...words) {
  return eventually(async () => (await page.locator("#marks span").allTextContents()).join(), words.join());
}

test("a typo is mended and a word is added by keyboard, with no other host", async (context) => {
  const hosts = new Set();
  const prepare = (session) => session.on("request", (request) => hosts.add(new URL(request.url()).origin));
  const page = await open(context, { prepare });
  await page.getByText("Ready.", { exact: true }).waitFor();
  await page.locator("#findings li").first().waitFor();
  if (process.env.EMEND_PICTURE) await page.screenshot({ path: process.env.EMEND_PICTURE });

  await page.fill("#text", "😀 We recieve Zorblax today.");
  await underlined(page, "recieve", "Zorblax");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await underlined(page, "Zorblax");
  assert.equal(await page.inputValue("#text"), "😀 We receive Zorblax today.");
  await page.locator("#findings button:focus").waitFor();
  for (let rest = await page.locator("#findings button").count(); rest > 1; rest--) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await page.getByText("No findings.").waitFor();
  await page.keyboard.press("Control+z");
  await underlined(page, "recieve");
  assert.deepEqual([...hosts], [new URL(address).origin]);
});

test("the small dictionary serves a phone, and markup stays text", async (context) => {
  const page = await open(context, { width: 340, prepare: withoutWhole });
  await page.getByText("the whole one did not load").waitFor();
  const markup = `<img src=x onerror="document.title=1"> <b>recieve</b> ${"-".repeat(200)}`;
  await page.selectOption("#format", "html");
  await page.fill("#text", markup);
  await underlined(page, "recieve");
  assert.equal(await page.textContent("#marks"), `${markup}\n`);
  assert.equal(await page.locator("main img, main b").count(), 0);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  await page.fill("#query", "zeeland ne");
  await page.locator("#matches li:first-child", { hasText: "New Zealand" }).waitFor();
  assert.ok(await page.locator("#matches li:first-child mark").count());
});

test("loading shows progress, and a failure says why and can be retried", async (context) => {
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  const prepare = async (session) => {
    await withoutWhole(session);
    await session.route("**/en_US-small.emd.gz", answer, { times: 1 });
  };
  const page = await open(context, { prepare });
  await eventually(() => page.evaluate(() => document.querySelector("progress").value > 0), true);
  await (await held).fulfill({ status: 503 });
  await page.getByRole("alert").waitFor();
  assert.match(await page.textContent("#failure"), /en_US-small\.emd\.gz: .*503/);
  await page.getByText("Try again").click();
  await page.locator("#findings li").first().waitFor();
});
