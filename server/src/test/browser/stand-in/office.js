/** The globals of Office.js, and `window.host`, through which a test plays the planner. */
import { Context, OfficeError } from "./batches.js";
import { enter } from "./cells.js";
import { blankSheet, objectModel } from "./objects.js";

export function install({
  book,
  api = 20,
  language = "en-US",
  background,
  web = false,
  marks = ".,",
}) {
  book.sheets = book.sheets.map((sheet) => ({ ...blankSheet(), ...sheet }));
  const changed = (triggerSource) =>
    setTimeout(() => host.listeners.forEach((listener) => listener({ triggerSource })));
  const host = {
    book: Object.assign(book, { active: book.active ?? book.sheets[0].name, selected: "A1" }),
    listeners: [],
    tabListeners: [],
    /** Excel tells of a new active sheet a moment later, whoever has made it so. */
    async activate(name) {
      if (book.active === name) return;
      book.active = name;
      await new Promise((resolve) => setTimeout(resolve));
      await Promise.all(host.tabListeners.map((listener) => listener({})));
    },
    actions: {},
    functions: {},
    undoSteps: 0,
    editing: null,
    paneShown: false,
    /** The region's decimal mark and list separator. Only desktop Excel lets them into the API. */
    region: { decimal: marks[0], inApi: web ? ".," : marks },
    OfficeError,
    /** A test may replace this, to make a call fail. */
    intercept() {},
    beforeCall(label, options) {
      host.intercept(label, options);
      if (/^Range\.(values|formulas|clear)$/.test(label)) changed("ThisLocalAddin");
    },
    type(sheet, address, typed) {
      enter((book.sheets.find(({ name }) => name === sheet).cells[address] ??= {}), typed);
      changed("Unknown");
    },
    startEditing() {
      host.editing = new Promise((resolve) => {
        host.stopEditing = () => resolve((host.editing = null));
      });
    },
  };
  const types = objectModel(host);
  const ready = { host: "Excel" };

  window.host = host;
  window.OfficeExtension = { Error: OfficeError };
  window.Excel = {
    async run(first, second) {
      const [options, batch] = second ? [first, second] : [{}, first];
      if (options.mergeUndoGroup && api < 20) throw new OfficeError("ApiNotFound");
      const context = new Context(host, types, options);
      const result = await batch(context);
      await context.sync();
      return result;
    },
  };
  window.Office = {
    HostType: { Excel: "Excel" },
    PlatformType: { OfficeOnline: "OfficeOnline" },
    onReady: () =>
      new Promise((resolve) => setTimeout(resolve)).then(() => {
        window.Office.context = {
          platform: web ? "OfficeOnline" : "PC",
          displayLanguage: language,
          officeTheme: background && { bodyBackgroundColor: background },
          requirements: {
            isSetSupported: (set, version) => set === "ExcelApi" && version.split(".")[1] <= api,
          },
        };
        return ready;
      }),
    actions: { associate: (name, action) => (host.actions[name] = action) },
    addin: { showAsTaskpane: async () => (host.paneShown = true) },
  };
  window.CustomFunctions = {
    Error: OfficeError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    associate: (id, evaluate) => (host.functions[id] = evaluate),
  };
}
