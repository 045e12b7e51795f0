/** One server and one Chromium for all tests. Neither reaches beyond this computer. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { startServer } from "./product.js";

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const PICTURES = process.env.HAULPLAN_PICTURES;
const PATIENCE_MILLIS = 60_000;

/** Office.js is a classic script, so the stand-in's modules are joined into one. */
const STAND_IN = ["batches", "cells", "objects", "office"]
  .map((name) => readFileSync(new URL(`../stand-in/${name}.js`, import.meta.url), "utf8"))
  .join("\n")
  .replace(/^import [^;]+;|^export /gm, "");

let server;
let browser;
let context;
const tabs = [];
let tabsInUse = 0;
let faults = [];

export async function start() {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);
  assert(executablePath, "The browser tests need chromium on the PATH.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
  ];
  [server, browser] = await Promise.all([startServer(), chromium.launch({ executablePath, args })]);
  context = await browser.newContext({
    ignoreHTTPSErrors: true,
    locale: "en-GB",
    reducedMotion: "reduce",
    deviceScaleFactor: PICTURES ? 2 : 1,
  });
  context.setDefaultTimeout(PATIENCE_MILLIS);
  context.on("request", (request) => {
    const { hostname, href } = new URL(request.url());
    if (hostname && hostname !== "localhost" && href !== OFFICE_JS)
      faults.push(`Asked for ${href}`);
  });
}

export const stop = () => Promise.all([browser?.close(), server?.stop()]);

/** Ends a test, and fails it for any uncaught error or breach of the security policy. */
export async function endTest() {
  await Promise.all(tabs.splice(1).map(({ page }) => page.close()));
  await tabs[0]?.page.unrouteAll();
  const found = faults;
  [tabsInUse, faults] = [0, []];
  assert.deepEqual(found, []);
}

/** The first tab is used again, which spares each test the start of a process. */
async function nextTab(width, height) {
  const tab = (tabs[tabsInUse++] ??= await newTab());
  await tab.page.setViewportSize({ width, height });
  return tab;
}

async function newTab() {
  const page = await context.newPage();
  const tab = { page, officeJs: "" };
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => {
    if (/Content Security Policy|Trusted/.test(message.text())) faults.push(message.text());
  });
  // A route of Playwright's own would hold up every other request as well.
  const session = await context.newCDPSession(page);
  session.on("Fetch.requestPaused", ({ requestId }) =>
    session.send("Fetch.fulfillRequest", {
      requestId,
      responseCode: tab.officeJs ? 200 : 404,
      responseHeaders: [
        { name: "Content-Type", value: "text/javascript; charset=utf-8" },
        { name: "Cache-Control", value: "no-store" },
      ],
      body: Buffer.from(tab.officeJs).toString("base64"),
    }),
  );
  await session.send("Fetch.enable", { patterns: [{ urlPattern: OFFICE_JS }] });
  return tab;
}

/** Opens the pane on a workbook. With none, Office.js fails to load. */
export async function openPane(book, excel = {}) {
  const tab = await nextTab(320, 760);
  const { page } = tab;
  const given = JSON.stringify(JSON.stringify({ book, ...excel }));
  tab.officeJs = book ? `(() => {${STAND_IN}\ninstall(JSON.parse(${given}));})()` : "";
  await page.goto(`${(excel.server ?? server).https}/excel/pane.html`);
  await page.locator("[data-busy=false], body > .note").waitFor({ state: "attached" });
  return page;
}

export async function openPage(query = "") {
  const { page } = await nextTab(1360, 860);
  await page.goto(`${server.http}/${query}`);
  await page.locator("main").waitFor();
  return page;
}

export const idle = (page) => page.locator("[data-busy=false]").waitFor({ state: "attached" });

export async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await idle(page);
}

/** The image must be in view and one that the browser can draw. */
export const drawnWidth = (page, name) =>
  page
    .getByRole("img", { name })
    .evaluate((image) => image.decode().then(() => image.naturalWidth));

export const textOf = (page, selector) => page.locator(selector).innerText();

/**
 * Checks a state in both themes and at both widths. With HAULPLAN_PICTURES set to a folder, it also
 * leaves a picture of each there.
 */
export async function inspect(page, name) {
  const before = page.viewportSize();
  const wide = name.startsWith("pane") ? 600 : before.width;
  await page.evaluate(axe.source);
  for (const [width, theme, audited] of [
    [320, "dark", true],
    ...(PICTURES
      ? [
          [320, "light"],
          [wide, "dark"],
        ]
      : []),
    [wide, "light", true],
  ]) {
    await page.setViewportSize({ width, height: before.height });
    const problems = await page.evaluate(problemsOfLayout, { theme, audited });
    assert.deepEqual(problems, [], `${name} at ${width} pixels, ${theme}`);
    if (PICTURES) {
      await page.mouse.move(0, 0);
      const path = join(PICTURES, `${name}-${width}-${theme}.png`);
      await page.screenshot({ path, fullPage: true });
    }
  }
  await page.setViewportSize(before);
}

async function problemsOfLayout({ theme, audited }) {
  const root = document.documentElement;
  root.dataset.theme = theme;
  const { violations } = audited
    ? await window.axe.run(
        { exclude: ["tbody"] },
        { runOnly: ["wcag2a", "wcag2aa"], resultTypes: ["violations"], preload: false },
      )
    : { violations: [] };
  return [
    ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ...(root.scrollWidth > root.clientWidth ? ["It scrolls sideways."] : []),
  ];
}
