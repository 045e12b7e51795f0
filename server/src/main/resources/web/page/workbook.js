/** @import {Choices, Problem, Work} from "../shared/types.js" */
/** @import {SentFile} from "./files.js" */
/** @import {Preview} from "./grid.js" */
import { sheetInView } from "../shared/problems.js";
import { ask } from "../shared/server.js";
import { Refusal, say } from "../shared/words.js";
import { fileOf, solvedStem } from "./files.js";

/** One dropped workbook. The server keeps nothing, so it is sent whole with each change. */
export class Workbook {
  /** @type {Problem[]} */
  problems = [];
  /** @type {Preview[]} */
  previews = [];
  /** @type {File | null} */
  solved = null;
  sheet = "";
  /** How many solves it is waiting for. */
  pending = 0;
  /** @type {Map<string, Choices>} */
  #choices = new Map();
  #content;

  /** @param {File} file */
  constructor(file) {
    this.name = file.name;
    // Copied now, since a file that is saved again can no longer be read through this handle.
    this.#content = file.arrayBuffer().then(
      (bytes) => new Blob([bytes]),
      () => null,
    );
  }

  get sheets() {
    return this.previews.filter(({ result }) => !result).map(({ name }) => name);
  }

  /** @param {string} sheet */
  chosenOn(sheet) {
    return this.problemOn(sheet)?.chosen ?? this.#choices.get(sheet) ?? {};
  }

  /** @param {string} sheet */
  problemOn(sheet) {
    return this.problems.find((problem) => problem.sheet === sheet);
  }

  /**
   * Solves it. A choice that cannot be used leaves everything as it was.
   *
   * @param {Work} work
   * @param {[string, Choices]} [change] a sheet and all of its choices
   */
  async solve(work, change) {
    const content = await this.#content;
    if (!content) throw new Refusal(say("ui.page.unreadable", this.name));
    const choices = new Map(change ? [...this.#choices, change] : this.#choices);
    /** @type {{problems: Problem[], sheets: Preview[], file: SentFile | null}} */
    const answer = await ask("page/solve", { choices: Object.fromEntries(choices) }, work, content);
    if (change && answer.sheets.length === 0) throw new Refusal(answer.problems[0].message.text);
    this.#choices = choices;
    this.problems = answer.problems;
    this.previews = answer.sheets;
    this.solved = answer.file && fileOf(answer.file, solvedStem(this.name));
    this.sheet = change?.[0] ?? sheetInView(this.problems, this.sheets);
  }
}
