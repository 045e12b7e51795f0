const CIRCLE = "M2 10a8 8 0 1 0 16 0 8 8 0 1 0-16 0";

/**
 * Outlines on a square of 20. They are no file of their own, since one says that the server is gone.
 *
 * @type {Record<string, string>}
 */
export const ICONS = {
  good: `${CIRCLE}M6.5 10.3l2.4 2.4 4.6-5`,
  info: `${CIRCLE}M10 9.3v4.4M10 6.4v.2`,
  bad: `${CIRCLE}M7.2 7.2l5.6 5.6m0-5.6-5.6 5.6`,
  waiting: `${CIRCLE}M10 5.5V10l3 2`,
  warning: "M10 2.6 18.2 17H1.8zM10 8v4M10 14.4v.2",
  chevron: "m7.5 4.5 5.5 5.5-5.5 5.5",
  close: "m5.5 5.5 9 9m0-9-9 9",
  pick: "M11 10H2.5M6 6.5 2.5 10 6 13.5M9 6V4h9v12H9v-2",
  download: "M10 3v10M6 9.5l4 4 4-4M4 17h12",
  add: "M10 4v12M4 10h12",
  workbook: "M2 3h16v14H2zM2 7.5h16M2 12.2h16M7.5 3v14",
};
