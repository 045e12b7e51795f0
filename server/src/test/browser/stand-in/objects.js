/** The part of Excel's object model that the pane uses. */
import { OfficeError } from "./batches.js";
import {
  addressOf,
  agreed,
  enter,
  guard,
  holds,
  localAddress,
  matrix,
  rangeOf,
  setEach,
  span,
  typeOf,
  usedRange,
} from "./cells.js";

const same = (target) => target;
const named = (all, name) => all.find((one) => one.name.toLowerCase() === name.toLowerCase());

export const blankSheet = (name) => ({
  name,
  visibility: "Visible",
  cells: {},
  names: [],
  merged: [],
  hiddenRows: [],
  hiddenColumns: [],
  tables: [],
  looks: [],
  alerts: [],
  shapes: [],
  view: {},
});

/** Formats are only recorded, each with the areas that it was set on. */
function looks(prefix, checks) {
  const setter = (key, check) => (format, value) => {
    if (!check.test(String(value))) throw new OfficeError("InvalidArgument", `${key}: ${value}`);
    guard(format.ranges[0].sheet);
    const areas = format.ranges.map(localAddress);
    format.ranges[0].sheet.looks.push({ areas, what: prefix + key, value });
  };
  return Object.fromEntries(
    Object.entries(checks).map(([key, check]) => [key, setter(key, check)]),
  );
}

const [COLOR, SIZE, FLAG] = [/^#[0-9A-F]{6}$/, /^[\d.]+$/, /^(true|false)$/];

const view =
  (key) =>
  (sheet, value = null) => {
    guard(sheet);
    sheet.view[key] = value?.sheet ? localAddress(value) : value;
  };

const hide = (list, from, to) => (range, hidden) => {
  guard(range.sheet);
  const others = range.sheet[list].filter((line) => line < range[from] || line > range[to]);
  range.sheet[list] = hidden ? [...others, ...span(range[from], range[to])] : others;
};

const hiddenOf = (list, from, to) => (range) =>
  span(range[from], range[to]).map((line) => range.sheet[list].includes(line));
const hiddenRows = hiddenOf("hiddenRows", "top", "bottom");
const hiddenColumns = hiddenOf("hiddenColumns", "left", "right");
const everyCell = (flag) => (range) => agreed(matrix(range, flag).flat());

/** Across rows that a filter hides, every row in view gets the block's first, and the rest nothing. */
function underFilter(range, rows) {
  const hidden = hiddenRows(range);
  if (!range.sheet.filtered || rows.length === 1 || !hidden.includes(true)) return rows;
  return rows.map((row, i) => (hidden[i] ? row.map(() => null) : rows[0]));
}

function mergedAreas(range) {
  const ranges = range.sheet.merged
    .map((area) => rangeOf(range.sheet, area))
    .filter(({ top, left }) => holds(range, top, left));
  if (ranges.length > 512) throw new OfficeError("GeneralException");
  return ranges.length > 0 ? { ranges } : null;
}

function spillOf(range) {
  const [[spill]] = matrix(range, (cell) => cell.formula && cell.spill);
  return spill ? rangeOf(range.sheet, spill) : null;
}

function whole(range) {
  if (localAddress(range) !== "A1:XFD1048576") throw new Error("Only a whole sheet is modelled.");
  guard(range.sheet);
  return range.sheet;
}

function addSheet(book, name) {
  if (book.protected) throw new OfficeError("AccessDenied");
  if (named(book.sheets, name)) throw new OfficeError("ItemAlreadyExists");
  if (!/^[^\\/?*[\]:]{1,31}$/.test(name)) throw new OfficeError("InvalidArgument", name);
  book.sheets.push(blankSheet(name));
  return book.sheets.at(-1);
}

function addName(owner, name, formula) {
  if (named(owner.names, name)) throw new OfficeError("ItemAlreadyExists");
  if (!formula.startsWith("=")) throw new OfficeError("InvalidArgument", formula);
  owner.names.push({ name, formula, visible: true });
  return { owner, entry: owner.names.at(-1) };
}

/** A name's formula is read in the region's notation, unlike a cell's. */
const localised = (formula, [decimal, list]) =>
  formula.replace(/"[^"]*"|'[^']*'|[.,]/g, (mark) => ({ ".": decimal, ",": list })[mark] ?? mark);

function areasOf(sheet, address, separator = ",") {
  if (address.length > 8192) throw new OfficeError("InvalidArgument", "The address is too long.");
  return { ranges: address.split(separator).map((area) => rangeOf(sheet, area)) };
}

const byIndexes = (sheet, top, left, rows = 1, columns = 1) => ({
  sheet,
  top,
  left,
  bottom: top + rows - 1,
  right: left + columns - 1,
});

export const objectModel = ({ book, listeners, tabListeners, activate, region }) => ({
  Workbook: {
    parts: {
      worksheets: ["Worksheets", same],
      names: ["Names", same],
      application: ["Application", same],
      protection: ["Protection", same],
    },
    gets: {
      getSelectedRanges: [
        "RangeAreas",
        () => areasOf(named(book.sheets, book.active), book.selected),
      ],
    },
  },
  Application: {
    read: {
      calculationMode: () => (book.manual ? "Manual" : "Automatic"),
      decimalSeparator: () => region.decimal,
    },
    gets: {
      calculate: [
        null,
        () =>
          book.sheets
            .flatMap((sheet) => Object.values(sheet.cells))
            .forEach((cell) => "due" in cell && (cell.value = cell.due)),
      ],
    },
  },
  Protection: { read: { protected: (owner) => Boolean(owner.protected) } },
  Worksheets: {
    item: "Worksheet",
    read: { items: () => book.sheets },
    parts: { onChanged: ["Event", () => listeners], onActivated: ["Event", () => tabListeners] },
    gets: {
      add: ["Worksheet", addSheet, true],
      getCount: ["Result", () => book.sheets.length],
      getItem: ["Worksheet", (_, name) => named(book.sheets, name)],
      getItemOrNullObject: ["Worksheet", (_, name) => named(book.sheets, name)],
      getActiveWorksheet: ["Worksheet", () => named(book.sheets, book.active)],
    },
  },
  Event: { gets: { add: [null, (all, listener) => all.push(listener)] } },
  Worksheet: {
    read: { name: (sheet) => sheet.name, visibility: (sheet) => sheet.visibility },
    write: { showGridlines: view("gridlines") },
    parts: {
      names: ["Names", same],
      protection: ["Protection", same],
      tables: ["Tables", same],
      shapes: ["Shapes", same],
      autoFilter: ["AutoFilter", same],
      freezePanes: ["FreezePanes", same],
      pageLayout: ["PageLayout", same],
    },
    gets: {
      getRange: ["Range", rangeOf],
      getRanges: ["RangeAreas", (sheet, address) => areasOf(sheet, address, region.inApi[1])],
      getCell: ["Range", byIndexes],
      getRangeByIndexes: ["Range", byIndexes],
      getUsedRangeOrNullObject: ["Range", (sheet, only) => usedRange(rangeOf(sheet), only)],
      activate: [
        null,
        (sheet) => {
          if (sheet.visibility !== "Visible") throw new OfficeError("GeneralException");
          activate(sheet.name);
        },
      ],
    },
  },
  Tables: {
    item: "Table",
    read: { items: (sheet) => sheet.tables.map((table) => ({ sheet, table })) },
    gets: { getCount: ["Result", (sheet) => sheet.tables.length] },
  },
  Table: {
    read: { name: ({ table }) => table.name, showHeaders: () => true, showTotals: () => false },
    parts: { columns: ["TableColumns", same] },
    gets: { getRange: ["Range", ({ sheet, table }) => rangeOf(sheet, table.area)] },
  },
  TableColumns: {
    item: "TableColumn",
    read: { items: ({ table }) => table.columns.map((name) => ({ name })) },
  },
  TableColumn: { read: { name: ({ name }) => name } },
  Shapes: {
    gets: {
      addImage: [
        "Shape",
        (sheet, png) => ({ sheet, shape: sheet.shapes[sheet.shapes.push({ png }) - 1] }),
        true,
      ],
      getItemOrNullObject: [
        "Shape",
        (sheet, name) => named(sheet.shapes, name) && { sheet, shape: named(sheet.shapes, name) },
      ],
    },
  },
  Shape: {
    write: Object.fromEntries(
      ["name", "altTextDescription", "left", "top", "width", "height"].map((key) => [
        key,
        ({ shape }, value) => (shape[key] = value),
      ]),
    ),
    does: { delete: ({ sheet, shape }) => sheet.shapes.splice(sheet.shapes.indexOf(shape), 1) },
  },
  AutoFilter: { does: { apply: view("filter"), remove: view("filter") } },
  FreezePanes: {
    does: Object.fromEntries(
      ["freezeAt", "freezeRows", "freezeColumns", "unfreeze"].map((key) => [key, view("frozen")]),
    ),
  },
  PageLayout: { write: { orientation: view("orientation"), zoom: view("zoom") } },
  Names: {
    item: "Name",
    read: { items: (owner) => owner.names.map((entry) => ({ owner, entry })) },
    gets: {
      add: ["Name", addName, true],
      getItemOrNullObject: [
        "Name",
        (owner, name) => named(owner.names, name) && { owner, entry: named(owner.names, name) },
      ],
    },
  },
  Name: {
    read: {
      name: ({ entry }) => entry.name,
      formula: ({ entry }) => localised(entry.formula, region.inApi),
      visible: ({ entry }) => entry.visible,
      scope: ({ owner }) => (owner === book ? "Workbook" : "Worksheet"),
    },
    write: {
      formula: ({ entry }, formula) => (entry.formula = formula),
      visible: ({ entry }, visible) => (entry.visible = visible),
    },
    does: { delete: ({ owner, entry }) => owner.names.splice(owner.names.indexOf(entry), 1) },
  },
  Range: {
    read: {
      address: addressOf,
      top: (range) => range.top * 15,
      values: (range) => matrix(range, (cell) => cell.value ?? ""),
      formulas: (range) => matrix(range, (cell) => cell.formula ?? cell.value ?? ""),
      numberFormat: (range) => matrix(range, (cell) => cell.format ?? "General"),
      valueTypes: (range) => matrix(range, typeOf),
      rowHidden: (range) => agreed(hiddenRows(range)),
      columnHidden: (range) => agreed(hiddenColumns(range)),
      savedAsArray: everyCell((cell) => cell.array || cell.spill),
      hasSpill: everyCell((cell) => cell.spill),
    },
    write: {
      values: (range, rows) => setEach(range, underFilter(range, rows), enter),
      formulas: (range, rows) => setEach(range, rows, enter),
      numberFormat: (range, rows) => setEach(range, rows, (cell, code) => (cell.format = code)),
      rowHidden: hide("hiddenRows", "top", "bottom"),
      columnHidden: hide("hiddenColumns", "left", "right"),
    },
    parts: {
      format: ["Format", (range) => ({ ranges: [range] })],
      conditionalFormats: ["ConditionalFormats", same],
    },
    gets: {
      getUsedRangeOrNullObject: ["Range", usedRange],
      getSpillingToRangeOrNullObject: ["Range", spillOf],
      getMergedAreasOrNullObject: ["RangeAreas", mergedAreas],
      getRowProperties: [
        "Result",
        (range) => hiddenRows(range).map((rowHidden) => ({ rowHidden })),
      ],
      getColumnProperties: [
        "Result",
        (range) => hiddenColumns(range).map((columnHidden) => ({ columnHidden })),
      ],
      select: [
        null,
        (range) => {
          if (book.active !== range.sheet.name) throw new Error("The sheet is not the active one.");
          book.selected = localAddress(range);
        },
      ],
    },
    does: {
      clear: (range) => Object.assign(whole(range), { cells: {}, looks: [] }),
      merge: (range) => range.sheet.merged.push(localAddress(range)),
      unmerge: (range) => (whole(range).merged = []),
    },
  },
  RangeAreas: {
    read: {
      address: ({ ranges }) => ranges.map(addressOf).join(),
      areaCount: ({ ranges }) => ranges.length,
    },
    parts: { format: ["Format", same], areas: ["Ranges", same] },
  },
  Ranges: { item: "Range", read: { items: ({ ranges }) => ranges } },
  Format: {
    write: looks("", {
      horizontalAlignment: /^(Left|Center|Right)$/,
      verticalAlignment: /^(Top|Center|Bottom)$/,
      wrapText: FLAG,
      useStandardHeight: /^true$/,
      columnWidth: SIZE,
      rowHeight: SIZE,
    }),
    parts: {
      font: ["Font", same],
      fill: ["Fill", same],
      borders: ["Borders", same],
      protection: ["Locks", same],
    },
  },
  Locks: { read: { locked: ({ ranges }) => everyCell((cell) => !cell.unlocked)(ranges[0]) } },
  Font: {
    write: looks("font.", { name: /./, size: SIZE, bold: FLAG, italic: FLAG, color: COLOR }),
  },
  Fill: { write: looks("fill.", { color: COLOR }) },
  Borders: { gets: { getItem: ["Border", same] } },
  Border: { write: looks("border.", { style: /^Continuous$/, color: COLOR }) },
  ConditionalFormats: {
    gets: { add: ["ConditionalFormat", (range) => ({ ranges: [range] }), true] },
    does: { clearAll: (range) => (whole(range).alerts = []) },
  },
  ConditionalFormat: { parts: { custom: ["CustomFormat", same] } },
  CustomFormat: { parts: { rule: ["Rule", same], format: ["Format", same] } },
  Rule: { write: { formula: ({ ranges }, formula) => ranges[0].sheet.alerts.push(formula) } },
});
