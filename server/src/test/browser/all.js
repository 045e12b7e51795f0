/** Runs every suite in one process, so that they share a browser and a server. */
import { after, afterEach, before, describe } from "node:test";
import apiSets from "./api-sets.js";
import functions from "./functions.js";
import { endTest, start, stop } from "./harness/browser.js";
import longSearch from "./long-search.js";
import page from "./page.js";
import paneCells from "./pane-cells.js";
import paneTrouble from "./pane-trouble.js";
import pane from "./pane.js";
import questions from "./questions.js";
import severalSheets from "./several-sheets.js";
import standIn from "./stand-in.js";

describe("In Chromium", () => {
  before(start);
  after(stop);
  const suites = {
    "the stand-in for Office.js": standIn,
    "the pane": pane,
    "the pane's reading and writing": paneCells,
    "the pane in trouble": paneTrouble,
    "the cell functions": functions,
    "the page": page,
    "a workbook of several sheets": severalSheets,
    "the questions": questions,
    "a long search on HiGHS": longSearch,
  };
  for (const [name, suite] of Object.entries(suites)) {
    describe(name, () => {
      afterEach(endTest);
      suite();
    });
  }
});

describe("The pane's source", apiSets);
