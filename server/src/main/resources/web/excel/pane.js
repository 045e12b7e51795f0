/** @import {Answering, Choices, Edits, Host, Place, Problem, Work} from "../shared/types.js" */
/** @import {Start} from "../shared/new-problem.js" */
/** @import {Snapshot} from "./read-book.js" */
import { Activity, note } from "../shared/activity.js";
import { button, element, fill, fold } from "../shared/dom.js";
import { newProblem } from "../shared/new-problem.js";
import { problemsView, sheetInView } from "../shared/problems.js";
import { ask } from "../shared/server.js";
import { setUp } from "../shared/set-up.js";
import { Refusal, currentLanguage, say } from "../shared/words.js";
import { activeSheet, readBook } from "./read-book.js";
import {
  activate,
  hasSheet,
  hasSheets,
  selectCells,
  selectedCells,
  untilNotEditing,
  watch,
} from "./session.js";
import { writeEdits } from "./write-edits.js";

/** @typedef {{problems: Problem[], edits: Edits, holdsAnswers: boolean}} Reply */

const MOST_TRIES = 3;

/** The status of a problem whose outcome no longer holds, and of which only the ranges are shown. */
const STALE = "stale";

/** @param {Problem} problem */
const unsolved = (problem) => ({ ...problem, status: STALE });

/**
 * The task pane. The workbook is its only store, and every action starts by reading it.
 *
 * @implements {Host}
 */
export class Pane {
  /** @type {Problem[]} */
  #problems = [];
  /** @type {string[]} */
  #sheets = [];
  #sheet = "";
  /** The sheet whose cells the pane has just shown, which is no wish to turn to its problem. */
  #visited = "";
  #changes = 0;
  #solving = false;
  #holdsAnswers = false;

  #activity = new Activity();
  #outcomes = problemsView(this);
  #setUp = setUp(this);
  #hint = element("div", { role: "status" });
  #notices = element("div", { class: "stack" });
  #newProblem = fold(
    say("ui.newProblem"),
    newProblem([{ label: say("ui.pane.addSheet"), action: (start) => this.#add(start) }]),
  );
  element = element(
    "main",
    {},
    element(
      "div",
      { class: "top" },
      button({ class: "primary" }, () => this.solve(), say("ui.solve")),
      this.#activity.element,
    ),
    element(
      "div",
      { class: "stack" },
      this.#notices,
      this.#hint,
      this.#outcomes.element,
      this.#outcomes.pictures,
    ),
    this.#setUp.element,
    this.#newProblem,
  );

  open() {
    this.#draw();
    // A server that is away is told of by the search below.
    this.#showNotices().catch(() => {});
    this.#activity.run(async (work) => {
      await watch(
        () => this.#changed(),
        () => this.#follow().catch((error) => this.#activity.fail(error)),
      );
      await this.#findAll(work);
      this.#newProblem.open = this.#problems.every(({ sheet }) => sheet === null);
    });
  }

  async #showNotices() {
    const response = await fetch(`/api/v1/notices?language=${currentLanguage()}`);
    for (const text of await response.json()) this.#notices.append(note("warning", text));
  }

  solve() {
    return this.#solve((snapshot, work) =>
      this.#solveOn(snapshot, { active: snapshot.active }, work),
    );
  }

  /**
   * The problem in view is solved, since showing a question's cells may have left its sheet.
   *
   * @param {Answering} answering
   */
  answer(answering) {
    const active = this.#sheet;
    this.#solve(async (snapshot, work) => {
      await this.#need(active, work);
      return this.#solveOn({ ...snapshot, active }, answering, work);
    });
  }

  /** @param {(snapshot: Snapshot, work: Work) => Promise<Reply>} request */
  async #solve(request) {
    if (this.#solving) return;
    this.#solving = true;
    scrollTo(0, 0);
    await this.#activity.run(async (work) => {
      // An earlier plan must not pass for the result of this solve, if this one fails.
      this.#outcomes.show([], this.#sheet);
      fill(this.#hint);
      this.#problems = this.#problems.map(unsolved);
      const { problems } = await this.#exchange(work, (snapshot) => request(snapshot, work), true);
      this.#show(problems);
    });
    this.#solving = false;
  }

  /**
   * Solves the active sheet or, if the server lists no problem for that, every sheet that has one.
   *
   * @param {Snapshot} snapshot
   * @param {Answering & {active?: string}} wish
   * @param {Work} work
   * @returns {Promise<Reply>}
   */
  async #solveOn({ book, active, plannersSheets }, wish, work) {
    work.tell(say("ui.web.solving"));
    // Asked of one sheet alone, the search takes long shots, even at a sheet of notes.
    /** @type {Problem[]} */
    const found =
      plannersSheets.length > 1 ? (await ask("cells/find", { book, ...wish }, work)).problems : [];
    const sheet = found.some((problem) => problem.sheet === active) ? active : null;
    /** @type {Reply} */
    const reply = await ask("cells/solve", { book, sheet, ...wish }, work);
    const problems = reply.problems.map((one) => ({ ...one, sheet: one.sheet ?? sheet }));
    this.#sheet = sheetInView(problems, plannersSheets, active, this.#sheet);
    return { ...reply, problems: sheet ? this.#merged(found, sheet, problems) : problems };
  }

  /**
   * @param {string} sheet
   * @param {(chosen: Choices) => Choices} change
   */
  choose(sheet, change) {
    this.#activity.run(async (work) => {
      try {
        const { problems } = await this.#exchange(work, async ({ book }) => {
          await this.#need(sheet, work);
          // What is saved may have moved, or been undone, since it was shown.
          const before = await findOn(sheet, { book }, work);
          return findOn(sheet, { book, choices: change(before.problems[0].chosen) }, work);
        });
        this.#showOn(sheet, problems);
      } finally {
        this.#draw();
      }
    });
  }

  /** @param {string} sheet */
  turnTo(sheet) {
    this.#sheet = sheet;
    this.#draw();
    activate(sheet).catch((error) => this.#failOn(sheet, error));
    if (!this.#problems.some((problem) => problem.sheet === sheet && problem.status !== STALE)) {
      this.#activity.run(async (work) => {
        const { problems } = await this.#exchange(work, ({ book }) =>
          findOn(sheet, { book }, work),
        );
        this.#showOn(sheet, problems);
      });
    }
  }

  /** @param {Place} place */
  show(place) {
    this.#visited = place.sheet;
    selectCells(place).catch((error) => this.#failOn(place.sheet, error));
  }

  selection() {
    return selectedCells().catch((error) => {
      this.#activity.fail(error);
      return null;
    });
  }

  /** Set up follows the planner to a sheet that has a problem. Any other may hold a range to pick. */
  async #follow() {
    await this.#activity.settled();
    const sheet = await activeSheet();
    if (sheet === this.#visited) return;
    this.#visited = "";
    if (!this.#sheets.includes(sheet)) {
      await this.#activity.run((work) => this.#findAll(work));
    } else if (sheet !== this.#sheet && this.#problems.some((one) => one.sheet === sheet)) {
      this.#sheet = sheet;
      this.#draw();
    }
  }

  /**
   * Excel 2021 does not tell of a renamed sheet, so what is shown may still have its old name.
   *
   * @param {string} sheet
   * @param {Work} work
   */
  async #need(sheet, work) {
    if (await hasSheet(sheet)) return;
    await this.#findAll(work);
    throw new Refusal(say("ui.pane.sheetGone", sheet));
  }

  /**
   * @param {string} sheet
   * @param {unknown} error
   */
  #failOn(sheet, error) {
    this.#activity.run(async (work) => {
      await this.#need(sheet, work);
      throw error;
    });
  }

  /** @param {Start} start */
  #add(start) {
    this.#activity.run(async (work) => {
      const { problems, edits } = await this.#exchange(work, ({ book }) =>
        ask("cells/new", { book, ...start }, work),
      );
      if (problems.length > 0) throw new Refusal(problems[0].message.text);
      await this.#findAll(work);
      scrollTo(0, 0);
      if ("template" in start) return;
      // Nothing can be found in an empty table, which is no fault of the planner's.
      this.#sheet = edits.sheets[0].name;
      this.#show(this.#problems.filter(({ sheet }) => sheet !== null && sheet !== this.#sheet));
      fill(this.#hint, note("info", say("ui.pane.fillIn")));
    });
  }

  /** @param {Work} work */
  async #findAll(work) {
    const { problems } = await this.#exchange(work, async ({ book, active }) => {
      /** @type {Reply} */
      const reply = await ask("cells/find", { book }, work);
      this.#sheet = sheetInView(reply.problems, this.#sheets, active, this.#sheet);
      return reply;
    });
    this.#show(problems);
  }

  /**
   * Reads the workbook, asks the server and applies its edits. Edits for a workbook that has changed
   * meanwhile could land on the wrong cells, so it starts again.
   *
   * @param {Work} work
   * @param {(snapshot: Snapshot) => Promise<Reply>} request
   * @param {boolean} [solving]
   */
  async #exchange(work, request, solving = false) {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      await untilNotEditing(work);
      const before = this.#changes;
      const snapshot = await readBook(work, solving);
      this.#sheets = snapshot.plannersSheets;
      const reply = await request(snapshot);
      await untilNotEditing(work);
      if ((await hasSheets(snapshot.book.sheets)) && this.#changes === before) {
        work.signal.throwIfAborted();
        this.#activity.commit();
        await writeEdits(reply.edits, work);
        this.#holdsAnswers = reply.holdsAnswers;
        return reply;
      }
    }
    throw new Refusal(say("ui.pane.keepsChanging"));
  }

  /** A list of bad cells stays, so that they can be mended one after another. */
  #changed() {
    this.#changes++;
    const answered = (/** @type {Problem} */ { status }) =>
      !["refused", "ready", STALE].includes(status);
    if (!this.#problems.some(answered)) return;
    this.#show(this.#problems.map((problem) => (answered(problem) ? unsolved(problem) : problem)));
    fill(this.#hint, note("info", say("ui.pane.changed")));
  }

  /**
   * @param {string} sheet
   * @param {Problem[]} problems
   */
  #showOn(sheet, problems) {
    this.#sheet = sheet;
    this.#show(this.#merged(this.#problems, sheet, problems));
  }

  /**
   * Returns a workbook's problems, with those of one sheet replaced.
   *
   * @param {Problem[]} all
   * @param {string} sheet
   * @param {Problem[]} problems
   */
  #merged(all, sheet, problems) {
    const position = (/** @type {Problem} */ problem) => this.#sheets.indexOf(problem.sheet ?? "");
    return [...all.filter((other) => other.sheet && other.sheet !== sheet), ...problems].sort(
      (a, b) => position(a) - position(b),
    );
  }

  /** @param {Problem[]} problems */
  #show(problems) {
    this.#problems = problems;
    fill(this.#hint);
    this.#draw();
  }

  #draw() {
    const { reading = {}, chosen = {} } =
      this.#problems.find(({ sheet }) => sheet === this.#sheet) ?? {};
    this.#outcomes.show(
      this.#problems.filter(({ status }) => status !== STALE),
      this.#sheet,
    );
    this.#setUp.show({
      sheet: this.#sheet,
      sheets: this.#sheets,
      reading,
      chosen,
      holdsAnswers: this.#holdsAnswers,
    });
  }
}

/**
 * @param {string} sheet
 * @param {object} request
 * @param {Work} work
 */
async function findOn(sheet, request, work) {
  /** @type {Reply} */
  const reply = await ask("cells/find", { sheet, ...request }, work);
  const [first] = reply.problems;
  if (first.sheet === null) throw new Refusal(first.message.text);
  return reply;
}
