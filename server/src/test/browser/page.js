import assert from "node:assert/strict";
import { it } from "node:test";
import { changed, essentials, large, scattered, small } from "./harness/books.js";
import { drawnWidth, idle, inspect, openPage, press, textOf } from "./harness/browser.js";
import { download, drop, fileOf, idsOf } from "./harness/page.js";
import { solveByCommand, template } from "./harness/product.js";
import { readXlsx } from "./harness/xlsx.js";

export default function thePage() {
  it("shows what was found and the plan, and gives the file that the command line gives", async () => {
    const byCommand = solveByCommand([template("capacities")]);
    const page = await openPage();
    await inspect(page, "page-welcome");

    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      page.getByRole("button", { name: "Choose workbooks" }).click(),
    ]);
    await chooser.setFiles({ name: "March.xlsx", mimeType: "", buffer: template("capacities") });
    await idle(page);

    assert.equal(await textOf(page, ".headline"), "Cheapest plan: 40,940. Proven optimal.");
    assert.equal(await idsOf(page, "[data-range=supply]"), "G6 G7 G8");
    assert.match(await textOf(page, ".results table"), /40,940[^]*▲ 150/);
    assert.equal(await drawnWidth(page, /At capacity: 4/), 680);
    await inspect(page, "page-solved");
    const cutOff = await page.locator(".results table").evaluate((table) => {
      table.style.fontFamily = "DejaVu Sans";
      return [...table.querySelectorAll("td > div")]
        .filter((text) => text.scrollWidth > text.clientWidth)
        .map((text) => text.textContent);
    });
    assert.deepEqual(cutOff, [], "in a font that is wider than Calibri");
    const solved = await download(page, "Download the solved workbook");
    assert.equal(solved.name, "March.solved.xlsx");
    assert.deepEqual(essentials(solved.book), essentials(readXlsx((await byCommand)[0])));
  });

  it("opens a choice of depots with the decision, the saving and a picture", async () => {
    const page = await drop(await openPage(), { "depots.xlsx": template("depots") });

    assert.match(await textOf(page, ".headline"), /^Keep .+, close .+\. Cheapest plan: 26,900\./);
    assert.match(await textOf(page, "main"), /This saves [\d,]+ .* against keeping every site/);
    assert.match(await textOf(page, ".results table"), /Fixed costs of sites[^]*Places served/);
    assert.equal(await drawnWidth(page, /Routes in use/), 680);
    await inspect(page, "page-depots");
  });

  it("takes ranges by pointer, keyboard or typing, and saves them in the file", async () => {
    const page = await drop(await openPage(), { "bare.xlsx": fileOf(scattered()) });
    await inspect(page, "page-not-found");

    await page.dragAndDrop("#cell-A1", "#cell-B2");
    await press(page, "Costs: use the selected cells");
    await page.click("#cell-E5");
    await page.keyboard.press("Shift+ArrowDown");
    await press(page, "Supply: use the selected cells");
    await page.getByRole("textbox", { name: "Demand", exact: true }).fill("A9:B9");
    await page.getByLabel("Goal").focus();
    await page.getByLabel("Goal").selectOption("Highest profit");
    await idle(page);

    assert.match(await textOf(page, ".headline"), /Most profitable plan: 50\./);
    const { sheets } = (await download(page, "Download the solved workbook")).book;
    assert.deepEqual(essentials({ sheets })[0].names, [
      "Haulplan_Cost='Data'!$A$1:$B$2",
      "Haulplan_Demand='Data'!$A$9:$B$9",
      'Haulplan_Options="version=2;sense=max"',
      "Haulplan_Supply='Data'!$E$5:$E$6",
    ]);
  });

  it("keeps the plan when a typed range is none", async () => {
    const page = await drop(await openPage(), { "a.xlsx": fileOf(small()) });

    await page.getByRole("textbox", { name: "Costs", exact: true }).fill("Nowhere!A1");
    await page.keyboard.press("Enter");
    await idle(page);

    assert.match(await textOf(page, "[role=alert]"), /Nowhere/);
    await inspect(page, "page-alert");
    await press(page, "Close this message");
    assert.equal(await textOf(page, "[role=alert]"), "");
    assert.match(await textOf(page, ".headline"), /: 26\./);
  });

  it("shows a workbook's text as text, and selects a bad cell from its link", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const faulty = changed(small("<b>Q1"), { C2: markup, A3: "<script>" });
    const page = await drop(await openPage(), { "<i>.xlsx": fileOf(faulty) });

    await page.locator(".message .link").first().click();

    assert.equal(await idsOf(page, "[aria-selected]"), "C2");
    assert.equal(await textOf(page, "#cell-C2"), markup);
    assert.equal(await page.locator("main :is(img, script, b, i)").count(), 0);
    assert(await page.getByText("Download the solved").isHidden());
    await inspect(page, "page-bad-cell");
  });

  it("takes many files at once, and goes on past a bad one", async () => {
    const page = await drop(await openPage(), {
      "North.xlsx": template("shortage"),
      "Letter.docx": Buffer.from([0, 1, 2, 3]),
      "South.xlsx": fileOf(small("June"), changed(small("July"), { B2: 2 })),
      "West.xlsx": fileOf(small()),
    });
    assert.deepEqual(await page.locator(".workbooks .state").allInnerTexts(), [
      "Solved",
      "Needs your help",
      "Solved",
      "Solved",
    ]);
    await inspect(page, "page-many");

    await page.getByRole("button", { name: /^Letter/ }).click();
    await inspect(page, "page-no-workbook");
    await page.getByRole("button", { name: /^South/ }).click();
    await page.getByRole("button", { name: /^July/ }).first().click();
    assert.match(await textOf(page, ".results"), /Plan - July[^]*\b32\b/);
    await press(page, "Close South.xlsx");
    const names = [];
    page.on("download", (file) => names.push(file.suggestedFilename()));
    const last = page.waitForEvent("download", () => names.length === 2);
    await press(page, "Download all that are solved");
    await last;

    assert.deepEqual(names, ["North.solved.xlsx", "West.solved.xlsx"]);
  });

  it("offers to solve files as one workbook when they need each other", async () => {
    const offer = "Solve them as one workbook";
    const page = await drop(await openPage(), {
      "a.xlsx": fileOf(small()),
      "b.xlsx": fileOf(small()),
    });
    assert(await page.getByText(offer).isHidden());

    await drop(page, {
      "rates.csv": Buffer.from(
        "From,To,Cost\nLeeds,York,1\nLeeds,Hull,2\nDerby,York,5\nDerby,Hull,4",
      ),
      "stock.csv": Buffer.from("Depot;Supply\nLeeds;10\nDerby;10"),
      "orders.xls": Buffer.from(
        "<table><tr><th>Customer<th>Demand<tr><td>York<td>6<tr><td>Hull<td>8</table>",
      ),
    });
    await inspect(page, "page-together");
    await press(page, offer);

    assert.equal(await textOf(page, ".headline"), "Cheapest plan: 30. Proven optimal.");
    assert(await page.getByText(offer).isHidden());
    await inspect(page, "page-joined");
    const solved = await download(page, "Download the solved workbook");
    assert.equal(solved.name, "rates.solved.xlsx");
    assert.deepEqual(
      solved.book.sheets.map(({ name }) => name),
      ["rates", "stock", "orders", "Plan", "Shipments"],
    );
  });

  it("shows the corners of a large table", async () => {
    const page = await drop(await openPage(), { "large.xlsx": fileOf(large(150)) });

    await press(page, "Supply: show the cells");

    assert.match(await idsOf(page, "[aria-selected]"), /^EV2 .* EV151$/);
    assert.equal(await page.locator("#cell-B100").count(), 0);
    assert.match(await textOf(page, ".inputs"), /left out/);
    await inspect(page, "page-large");
  });

  it("gives the templates, to download or to try", async () => {
    const page = await openPage();
    await page.getByLabel("Start from").first().selectOption("Example: assignment");

    const given = await download(page, "Download");
    await press(page, "Try it here");

    assert.equal(given.name, "assignment.xlsx");
    assert.deepEqual(given.book, readXlsx(template("assignment")));
    assert.match(await textOf(page, ".headline"), /Proven optimal/);
  });

  it("speaks Russian when asked, and English for a language that it lacks", async () => {
    const page = await drop(await openPage("?language=ru"), { "a.xlsx": template("capacities") });

    assert.match(await textOf(page, ".results table"), /^[А-я][^]*40\s940/);
    await inspect(page, "page-russian");
    assert.match(await textOf(await openPage("?language=tlh"), ".title"), /^The cheapest/);
  });

  it("draws the picture of a network's plan", async () => {
    const page = await drop(await openPage(), { "network.xlsx": template("network") });

    await page.getByText("More options").click();
    await page.getByLabel("Put a picture").check();
    await idle(page);

    await page.locator(".results img").evaluate((picture) => picture.decode());
    await page.locator(".results img").scrollIntoViewIfNeeded();
    await inspect(page, "page-network");
  });

  it("can be cancelled, and then solves on request", async () => {
    const page = await openPage();
    await page.route("**/page/solve", () => {}, { times: 1 });
    await page.setInputFiles("[type=file]", {
      name: "a.xlsx",
      mimeType: "",
      buffer: fileOf(small()),
    });
    await page.getByRole("button", { name: "Cancel" }).waitFor();
    await inspect(page, "page-working");

    await press(page, "Cancel");
    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /: 26\./);
  });
}
