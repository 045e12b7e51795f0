/** What a planner does on the page and sees there. */
import { readFileSync } from "node:fs";
import { book } from "./books.js";
import { idle, press } from "./browser.js";
import { readXlsx, writeXlsx } from "./xlsx.js";

export const fileOf = (...sheets) => writeXlsx(book(...sheets));

export async function dropWithoutWaiting(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (all) => {
      const carried = new DataTransfer();
      for (const [name, text] of all) {
        carried.items.add(new File([Uint8Array.from(text, (c) => c.charCodeAt(0))], name));
      }
      return carried;
    },
    Object.entries(files).map(([name, bytes]) => [name, bytes.toString("latin1")]),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export async function drop(page, files) {
  await dropWithoutWaiting(page, files);
  await idle(page);
  return page;
}

export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, book: readXlsx(bytes) };
}

export const idsOf = (page, selector) =>
  page.locator(selector).evaluateAll((cells) => cells.map(({ id }) => id.slice(5)).join(" "));
