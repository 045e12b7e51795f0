/** What a planner does in Excel and sees there. */
import { idle } from "./browser.js";

export const workbookIn = async (page) =>
  JSON.parse(await page.evaluate(() => JSON.stringify(window.host.book)));

export const sheetIn = async (page, name) =>
  (await workbookIn(page)).sheets.find((sheet) => sheet.name === name);

export const namesOn = async (page, name) =>
  Object.fromEntries((await sheetIn(page, name)).names.map((one) => [one.name, one.formula]));

export const openTab = (page, name) => page.evaluate((tab) => window.host.activate(tab), name);

export async function select(page, sheet, area) {
  await openTab(page, sheet);
  await page.evaluate((selected) => void (window.host.book.selected = selected), area);
}

export const untilSelected = (page, place) =>
  page.waitForFunction(
    (wanted) => `${window.host.book.active}!${window.host.book.selected}` === wanted,
    place,
  );

export const type = (page, ...entry) => page.evaluate((typed) => window.host.type(...typed), entry);

/** The work starts only once Excel has told the selection, so this waits for its first request. */
export async function useSelection(page, range, sheet, area) {
  await select(page, sheet, area);
  await Promise.all([
    page.waitForRequest("**/cells/find"),
    page.getByRole("button", { name: `${range}: use the selected cells`, exact: true }).click(),
  ]);
  await idle(page);
}
