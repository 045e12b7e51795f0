import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import globals from "globals";

const WEB = "server/src/main/resources/web";
const TESTS = "server/src/test/browser";
const office = Object.fromEntries(
  ["Office", "Excel", "OfficeExtension", "CustomFunctions"].map((name) => [name, "readonly"]),
);

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-shadow": "error", "prefer-const": "error" } },
  {
    files: [`${WEB}/**/*.js`],
    languageOptions: { ecmaVersion: 2022, globals: globals.browser },
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "A workbook's text is shown as text.",
        })),
      ],
    },
  },
  {
    files: [`${WEB}/excel/**/*.js`],
    languageOptions: { globals: office },
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  {
    // Parts of a test run in the browser.
    files: [`${TESTS}/**/*.js`],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...office } },
  },
];
