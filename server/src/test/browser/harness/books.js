/** Small workbooks for the tests. */
import { nameOf } from "../stand-in/cells.js";

/** A cell is a value, null for none, or an object as the stand-in holds one. */
export function sheet(name, rows, more = {}) {
  const cells = {};
  rows.forEach((row, i) =>
    row.forEach((value, j) => {
      if (value !== null) cells[nameOf(i, j)] = typeof value === "object" ? value : { value };
    }),
  );
  return { name, cells, names: [], ...more };
}

export const book = (...sheets) => ({ sheets, names: [] });

/** Its cheapest plan costs 26, and its most profitable one earns 50. */
export const small = (name = "Data", more = {}) =>
  sheet(
    name,
    [
      ["Cost", "York", "Hull", "Supply"],
      ["Leeds", 1, 2, 10],
      ["Derby", 5, 3, 10],
      ["Demand", 6, 8],
    ],
    more,
  );

export function changed(original, values) {
  for (const [address, value] of Object.entries(values)) {
    original.cells[address] = value === null ? {} : typeof value === "object" ? value : { value };
  }
  return original;
}

/** Numbers with nothing to say what they are: costs in A1:B2, supply in E5:E6, demand in A9:B9. */
export const scattered = () =>
  changed(sheet("Data", []), { A1: 1, B1: 2, A2: 5, B2: 3, E5: 10, E6: 10, A9: 6, B9: 8 });

const lanes = (heading) =>
  sheet("Lanes", [
    ["From", "To", heading],
    ["Leeds", "York", 1],
    ["Leeds", "Hull", 2],
    ["Derby", "York", 5],
    ["Derby", "Hull", 3],
  ]);

/** Its plan costs 26 without the column Zorblat, and 29 with that kept back from the supply. */
export const withUnknownColumn = () => [
  lanes("Cost"),
  sheet("Stock", [
    ["Plant", "Stock", "Zorblat"],
    ["Leeds", 10, 3],
    ["Derby", 10, 1],
  ]),
  sheet("Demand", [
    ["Customer", "Demand"],
    ["York", 6],
    ["Hull", 8],
  ]),
];

/** With 10 cases on a pallet, its plan costs 26. */
export const inTwoUnits = () => [
  lanes("Cost per pallet"),
  sheet("Stock", [
    ["Plant", "Stock (cases)"],
    ["Leeds", 100],
    ["Derby", 100],
  ]),
  sheet("Demand", [
    ["Customer", "Demand (cases)"],
    ["York", 60],
    ["Hull", 80],
  ]),
];

/** The small problem with today's plan, which costs 46. */
export const withCurrentPlan = () =>
  changed(small(), {
    A7: "Current plan",
    B7: "York",
    C7: "Hull",
    A8: "Leeds",
    C8: 8,
    A9: "Derby",
    B9: 6,
  });

/** A Solver model whose changing cells are B7:C8, and whose objective is an array formula. */
export function solverModel() {
  const sum = (range) => ({ formula: `=SUM(${range})`, value: 0 });
  const names = {
    adj: "Model!$B$7:$C$8",
    opt: "Model!$B$11",
    typ: "2",
    neg: "1",
    num: "2",
    lhs1: "Model!$D$7:$D$8",
    rel1: "1",
    rhs1: "Model!$D$2:$D$3",
    lhs2: "Model!$B$9:$C$9",
    rel2: "2",
    rhs2: "Model!$B$4:$C$4",
  };
  const model = small("Model", {
    names: Object.entries(names).map(([name, formula]) => ({
      name: `solver_${name}`,
      formula: `=${formula}`,
      visible: false,
    })),
  });
  return changed(model, {
    ...{ B7: 9, C7: 9, D7: sum("B7:C7"), B8: 9, C8: 9, D8: sum("B8:C8") },
    ...{ B9: sum("B7:B8"), C9: sum("C7:C8") },
    B11: { formula: "=SUM(B2:C3*B7:C8)", value: 0, array: true },
  });
}

/** The same with a tenth lost between Leeds and York, which makes it no flow. */
export const modelWithLosses = () =>
  changed(solverModel(), { B9: { formula: "=0.9*B7+B8", value: 0 } });

/** The same with some of Solver's names set anew. Without them, its plan costs 26. */
export function modelWith(names) {
  const model = solverModel();
  const added = Object.entries(names).map(([name, formula]) => ({
    name: `solver_${name}`,
    formula: `=${formula}`,
    visible: false,
  }));
  const kept = model.names.filter(({ name }) => !added.some((one) => one.name === name));
  return { ...model, names: [...kept, ...added] };
}

/** Costs of fifteen digits, so that they are as long on the wire as a number gets. */
export function large(size, label = (kind, k) => `${kind} ${k + 1}`) {
  const places = Array.from({ length: size }, (_, k) => k);
  const cost = (i, j) =>
    Number((1 + (((i * 7919 + j * 104_729) ** 2 % 9973) * 3) / 71).toPrecision(15));
  return sheet("Large", [
    ["Cost", ...places.map((j) => label("Shop", j)), "Supply"],
    ...places.map((i) => [label("Depot", i), ...places.map((j) => cost(i, j)), 20 + (i % 7)]),
    ["Demand", ...places.map((j) => 18 + (j % 5))],
  ]);
}

/** What has to be the same in two solved workbooks, whoever wrote them. */
export function essentials({ sheets }) {
  const byName = (a, b) => a.name.localeCompare(b.name);
  return sheets.map(({ name, cells, names, merged, hiddenRows }) => ({
    name,
    names: [...names].sort(byName).map((defined) => `${defined.name}${defined.formula}`),
    merged: [...merged].sort(),
    hiddenRows,
    cells: Object.fromEntries(
      Object.entries(cells)
        .filter(([, cell]) => (cell.value ?? "") !== "" || cell.formula)
        .map(([address, { value, formula, format = "General" }]) => [
          address,
          formula ? { formula, format } : { value, format },
        ]),
    ),
  }));
}
