/** Just enough of the .xlsx format to give the stand-in and the command line the same workbook. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { nameOf, rangeOf } from "../stand-in/cells.js";

const ENTITIES = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
const BUILT_IN = { 0: "General", 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 14: "m/d/yyyy" };
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const decode = (text) =>
  text.replace(
    /&(#?\w+);/g,
    (_, name) => ENTITIES[name] ?? String.fromCodePoint(`0${name.slice(1)}`),
  );
const encode = (text) => String(text).replace(/[<&"]/g, (one) => `&#${one.charCodeAt(0)};`);

const elements = (xml, tag) =>
  [...xml.matchAll(new RegExp(`<${tag}((?:\\s[^>]*?)?)(?:/>|>(.*?)</${tag}>)`, "gs"))].map(
    ([, attributes, inner = ""]) => ({
      inner,
      ...Object.fromEntries(
        [...attributes.matchAll(/([\w:]+)="([^"]*)"/g)].map(([, key, text]) => [key, decode(text)]),
      ),
    }),
  );
const textIn = (xml, tag) => decode(elements(xml, tag).reduce((all, { inner }) => all + inner, ""));

/** Returns a workbook as the stand-in holds one. */
export function readXlsx(bytes) {
  const parts = unzipSync(bytes);
  const part = (name) => (parts[name] ? strFromU8(parts[name]) : "");
  const [workbook, styles] = [part("xl/workbook.xml"), part("xl/styles.xml")];
  const strings = elements(part("xl/sharedStrings.xml"), "si").map(({ inner }) =>
    textIn(inner, "t"),
  );
  const codes = Object.fromEntries(
    elements(styles, "numFmt").map((f) => [f.numFmtId, f.formatCode]),
  );
  const formats = elements(elements(styles, "cellXfs")[0]?.inner ?? "", "xf").map(
    ({ numFmtId = 0 }) => codes[numFmtId] ?? BUILT_IN[numFmtId] ?? "General",
  );
  const links = elements(part("xl/_rels/workbook.xml.rels"), "Relationship");
  const namesOf = (scope) =>
    elements(workbook, "definedName")
      .filter(({ name, localSheetId }) => localSheetId === scope && !name.startsWith("_xlnm"))
      .map(({ name, inner, hidden }) => ({
        name,
        formula: `=${decode(inner)}`,
        visible: !isTrue(hidden),
      }));
  const sheets = elements(workbook, "sheet").map((sheet, k) => {
    const { Target } = links.find(({ Id }) => Id === sheet["r:id"]);
    const xml = part(Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
    const shared = {};
    return {
      name: sheet.name,
      names: namesOf(String(k)),
      cells: Object.fromEntries(
        elements(xml, "c").map((c) => [c.r, cellOf(c, strings, formats, shared)]),
      ),
      merged: elements(xml, "mergeCell").map(({ ref }) => ref),
      hiddenRows: elements(xml, "row").flatMap((row) => (isTrue(row.hidden) ? row.r - 1 : [])),
    };
  });
  return { sheets, names: namesOf(undefined) };
}

const isTrue = (flag) => flag === "1" || flag === "true";

/** Cells may share one formula, whose relative references then move with them. */
function formulaOf(address, xml, shared) {
  const [{ si } = {}] = elements(xml, "f");
  if (si === undefined) return textIn(xml, "f");
  const here = rangeOf(null, address);
  const { top, left, text } = (shared[si] ??= { ...here, text: textIn(xml, "f") });
  return text.replace(
    /(\$?)\b([A-Z]{1,3})(\$?)(\d+)\b(?![(!'])/g,
    (_, fixColumn, column, fixRow, row) => {
      const from = rangeOf(null, column + row);
      const moved = nameOf(
        from.top + (fixRow ? 0 : here.top - top),
        from.left + (fixColumn ? 0 : here.left - left),
      );
      return fixColumn + moved.replace(/\d/, (digit) => fixRow + digit);
    },
  );
}

function cellOf({ r, inner, t, s = 0 }, strings, formats, shared) {
  const [stored, formula] = [textIn(inner, "v"), formulaOf(r, inner, shared)];
  const cell = { format: formats[s] };
  if (formula) cell.formula = `=${formula}`;
  if (inner.includes('t="array"')) cell.array = true;
  if (t === "e") cell.error = true;
  if (t === "inlineStr") cell.value = textIn(inner, "t");
  else if (t === "s") cell.value = strings[stored];
  else if (t === "str" || t === "e") cell.value = stored;
  else if (stored) cell.value = t === "b" ? stored === "1" : Number(stored);
  return cell;
}

/** Writes the values, formulas, names and merged cells of such a workbook. */
export function writeXlsx({ sheets }) {
  const each = (line) => sheets.map(line).join("");
  const names = each((sheet, k) =>
    sheet.names
      .map(
        ({ name, formula }) =>
          `<definedName name="${name}" localSheetId="${k}">${encode(formula.slice(1))}</definedName>`,
      )
      .join(""),
  );
  const links = (inner) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${inner}</Relationships>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="xml" ContentType="${TYPE}.worksheet+xml"/>
      <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/></Types>`,
    "_rels/.rels": links(link("r", "officeDocument", "xl/workbook.xml")),
    "xl/_rels/workbook.xml.rels": links(each((_, k) => link(`r${k}`, "worksheet", `s${k}.xml`))),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>
      ${each(({ name, visibility = "Visible" }, k) => `<sheet name="${encode(name)}" state="${visibility.toLowerCase()}" sheetId="${k + 1}" r:id="r${k}"/>`)}
      </sheets>${names && `<definedNames>${names}</definedNames>`}</workbook>`,
    ...Object.fromEntries(sheets.map((sheet, k) => [`xl/s${k}.xml`, sheetXml(sheet)])),
  };
  const entries = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

function sheetXml({ cells, merged = [] }) {
  const rows = [];
  for (const [address, { value, formula, array }] of Object.entries(cells)) {
    if (value === undefined) continue;
    const kind = array ? ` t="array" ref="${address}"` : "";
    const calculated = formula ? `<f${kind}>${encode(formula.slice(1))}</f>` : "";
    (rows[address.replace(/\D/g, "")] ??= []).push(
      typeof value === "number"
        ? `<c r="${address}">${calculated}<v>${value}</v></c>`
        : `<c r="${address}" t="inlineStr"><is><t>${encode(value)}</t></is></c>`,
    );
  }
  const data = rows.map((row, number) => `<row r="${number}">${row.join("")}</row>`).join("");
  const merges = merged.map((area) => `<mergeCell ref="${area}"/>`).join("");
  return `<worksheet xmlns="${MAIN}"><sheetData>${data}</sheetData>
    ${merges && `<mergeCells>${merges}</mergeCells>`}</worksheet>`;
}
