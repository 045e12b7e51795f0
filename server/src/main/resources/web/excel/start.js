import { note } from "../shared/activity.js";
import { connect } from "../shared/connect.js";
import { applyTheme } from "../shared/dom.js";
import { say } from "../shared/words.js";
import { cellFunctions } from "./functions.js";
import { Pane } from "./pane.js";

/** That of Excel 2021. Anything later is tested for where it is used. */
const LEAST_API = "1.14";

const hasOffice = typeof Office !== "undefined";
const started = start();

// Excel may call these before the pane is ready, so they are bound at once and wait for it.
if (hasOffice) {
  Office.actions.associate("solve", solveFromRibbon);
  if (typeof CustomFunctions !== "undefined") {
    for (const [id, evaluate] of Object.entries(cellFunctions(started))) {
      CustomFunctions.associate(id, evaluate);
    }
  }
}

async function start() {
  const inExcel = hasOffice && (await Office.onReady()).host === Office.HostType.Excel;
  applyTheme(inExcel ? isOfficeDark() : undefined);
  await connect(inExcel ? Office.context.displayLanguage : navigator.language);
  if (!inExcel || !Office.context.requirements.isSetSupported("ExcelApi", LEAST_API)) {
    document.body.append(note("warning", say(inExcel ? "ui.pane.tooOld" : "ui.pane.noOffice")));
    return null;
  }
  const pane = new Pane();
  document.body.append(pane.element);
  pane.open();
  return pane;
}

/** @param {Office.AddinCommands.Event} event */
async function solveFromRibbon(event) {
  try {
    const pane = await started;
    pane?.solve();
    await Office.addin.showAsTaskpane();
  } finally {
    // The solve goes on in the pane, where it shows its progress and can be cancelled.
    event.completed();
  }
}

/** Older builds have no theme, and others only its colours. */
function isOfficeDark() {
  const red = Office.context.officeTheme?.bodyBackgroundColor?.slice(1, 3);
  return red ? parseInt(red, 16) < 128 : undefined;
}
