import assert from "node:assert/strict";
import { join } from "node:path";
import { it } from "node:test";
import ts from "typescript";
import { ROOT } from "./harness/product.js";

export default function apiSets() {
  it("uses nothing later than Excel 2021 has, but for the undo group that it tests for", () => {
    const program = ts.createProgram([join(ROOT, "server/src/main/resources/web/excel/start.js")], {
      allowJs: true,
      strict: true,
      target: ts.ScriptTarget.ES2022,
      typeRoots: [join(ROOT, "node_modules/@types")],
      types: ["office-js"],
    });
    const checker = program.getTypeChecker();
    const sets = new Map();
    const visit = (node) => {
      for (const declaration of symbolsAt(node, checker).flatMap(
        (one) => one?.declarations ?? [],
      )) {
        const [, set] =
          /\[Api set: (Excel\w+ [\d.]+)/.exec(declaration.jsDoc?.[0]?.getText() ?? "") ?? [];
        if (set) sets.set(`${declaration.parent.name?.text}.${declaration.name.text}`, set);
      }
      ts.forEachChild(node, visit);
    };
    program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile)
      .forEach(visit);

    const later = [...sets].filter(([, set]) => !/^ExcelApi 1\.(\d|1[0-4])$/.test(set));
    assert.deepEqual(later, [["RunOptions.mergeUndoGroup", "ExcelApi 1.20"]]);
    assert.equal(sets.get("Range.getMergedAreasOrNullObject"), "ExcelApi 1.13");
    assert.equal(sets.get("WorksheetChangedEventArgs.triggerSource"), "ExcelApi 1.14");
  });
}

/** Returns the members that a node reads, takes apart or sets. */
function symbolsAt(node, checker) {
  if (ts.isPropertyAccessExpression(node)) return [checker.getSymbolAtLocation(node.name)];
  const key = () => (node.propertyName ?? node.name).getText();
  if (ts.isBindingElement(node)) return [checker.getTypeAtLocation(node.parent).getProperty(key())];
  if (ts.isPropertyAssignment(node)) {
    return [checker.getContextualType(node.parent)?.getProperty(key())];
  }
  return [];
}
