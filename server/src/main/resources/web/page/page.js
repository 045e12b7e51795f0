/** @import {Answering, Choices, Host, Place, Problem} from "../shared/types.js" */
/** @import {Start} from "../shared/new-problem.js" */
/** @import {SentFile} from "./files.js" */
/** @import {Change} from "./workbook.js" */
import { Activity } from "../shared/activity.js";
import { button, element, fold, icon, iconButton, refill } from "../shared/dom.js";
import { newProblem } from "../shared/new-problem.js";
import { statusOf, toneOf } from "../shared/outcome.js";
import { listed, problemsView, worstStatus } from "../shared/problems.js";
import { ask } from "../shared/server.js";
import { setUp } from "../shared/set-up.js";
import { Refusal, say } from "../shared/words.js";
import { download, fileOf } from "./files.js";
import { SheetTabs } from "./sheet-tabs.js";
import { welcome } from "./welcome.js";
import { Workbook } from "./workbook.js";

/**
 * The page: a list of dropped workbooks, and one of them in view.
 *
 * @implements {Host}
 */
export class Page {
  /** @type {Workbook[]} */
  #workbooks = [];
  /** @type {Workbook | undefined} */
  #current;

  /** @type {WeakMap<Workbook, Workbook[]>} all that came in the same drop */
  #droppedWith = new WeakMap();

  #activity = new Activity();
  #outcomes = problemsView(this);
  #setUp = setUp(this);
  #inputs = new SheetTabs("inputs", say("ui.page.inputs"), (sheet) => {
    if (this.#current?.problemOn(sheet)) this.turnTo(sheet);
  });
  #results = new SheetTabs("results", say("ui.page.results"));
  #picker = element("input", { type: "file", multiple: "", hidden: "" });
  #list = element("nav", { class: "list workbooks", "aria-label": say("ui.page.workbooks") });
  #more = button({ class: "plain" }, () => this.#picker.click(), icon("add"), say("ui.page.add"));
  #together = element(
    "div",
    { class: "card stack" },
    element("p", {}, say("ui.page.needEachOther")),
    button({ class: "primary" }, () => this.#join(), say("ui.page.together")),
  );
  #retry = button({ class: "primary" }, () => this.#solveTheRest(), say("ui.solve"));
  #download = button(
    { class: "primary" },
    () => this.#save(this.#current ? [this.#current] : []),
    icon("download"),
    say("ui.page.download"),
  );
  #downloadAll = button(
    { class: "plain" },
    () => this.#save(this.#workbooks),
    say("ui.page.downloadAll"),
  );
  #welcome = welcome(() => this.#picker.click(), this.#templates());
  #desk = element(
    "div",
    { class: "desk" },
    element(
      "div",
      { class: "side" },
      element(
        "div",
        { class: "stack summary" },
        this.#list,
        this.#together,
        this.#outcomes.element,
        this.#retry,
        this.#download,
        this.#downloadAll,
      ),
      element(
        "div",
        { class: "card stack options" },
        this.#setUp.element,
        fold(say("ui.newProblem"), this.#templates()),
      ),
    ),
    element(
      "div",
      { class: "sheets" },
      this.#inputs.element,
      this.#results.element,
      this.#outcomes.pictures,
    ),
  );
  element = element(
    "div",
    {},
    element(
      "header",
      { class: "masthead" },
      element("h1", {}, element("img", { src: "/excel/icons/haulplan.svg", alt: "" }), "Haulplan"),
      this.#more,
      this.#picker,
    ),
    element("main", {}, this.#activity.element, this.#welcome, this.#desk),
  );

  constructor() {
    this.#picker.addEventListener("change", () => {
      this.add([...(this.#picker.files ?? [])]);
      this.#picker.value = "";
    });
    this.#draw();
  }

  /** @param {File[]} files */
  add(files) {
    const added = files.map((file) => Workbook.of(file));
    added.forEach((workbook) => this.#droppedWith.set(workbook, added));
    this.#workbooks.unshift(...added);
    this.#current = added[0] ?? this.#current;
    this.#solveTheRest();
  }

  /**
   * @param {string} sheet
   * @param {(chosen: Choices) => Choices} change
   */
  choose(sheet, change) {
    const workbook = this.#current;
    if (workbook)
      this.#solve(workbook, () => ({ choice: [sheet, change(workbook.chosenOn(sheet))] }));
  }

  /** @param {Answering} answering */
  answer(answering) {
    if (this.#current) this.#solve(this.#current, () => answering);
  }

  /** @param {string} sheet */
  turnTo(sheet) {
    if (this.#current) this.#current.sheet = sheet;
    this.#draw();
  }

  /** @param {Place} place */
  show(place) {
    this.#inputs.select(place);
  }

  async selection() {
    const place = this.#inputs.selection();
    if (!place) this.#activity.fail(new Refusal(say("ui.page.selectFirst")));
    return place;
  }

  /** Returns the files dropped with the one in view, if one of them is no problem by itself. */
  #joinable() {
    const dropped = (this.#current && this.#droppedWith.get(this.#current)) ?? [];
    const open = dropped.filter((workbook) => this.#workbooks.includes(workbook));
    const readable = open.filter(({ previews }) => previews.length > 0);
    const settled = open.every(({ pending }) => pending === 0);
    return settled && readable.length > 1 && open.some(({ incomplete }) => incomplete) ? open : [];
  }

  /** The files stay in the list, with whatever was chosen or answered in them. */
  #join() {
    const workbooks = this.#joinable();
    if (workbooks.length === 0) return;
    this.#current = new Workbook(workbooks.flatMap(({ parts }) => parts));
    this.#workbooks.unshift(this.#current);
    this.#solveTheRest();
  }

  #solveTheRest() {
    this.#workbooks.filter(isUnsolved).forEach((workbook) => this.#solve(workbook));
  }

  /**
   * @param {Workbook} workbook
   * @param {() => Change} [change] worked out once the changes before it are in
   */
  #solve(workbook, change) {
    workbook.pending++;
    this.#drawList();
    this.#activity.run(async (work) => {
      try {
        if (this.#workbooks.includes(workbook)) await workbook.solve(work, change?.());
      } finally {
        workbook.pending--;
        this.#draw();
      }
    });
    if (!change) this.#draw();
  }

  /** @param {Workbook[]} workbooks */
  #save(workbooks) {
    // Queued, so that a correction still on its way is in the file.
    this.#activity.run(async () => void download(workbooks.flatMap(({ solved }) => solved ?? [])));
  }

  #templates() {
    /** @param {(files: File[]) => unknown} use */
    const fetching = (use) => (/** @type {Start} */ start) =>
      this.#activity.run(async (work) => {
        /** @type {{problems: Problem[], file: SentFile | null}} */
        const { problems, file } = await ask("page/new", start, work);
        if (!file) throw new Refusal(problems[0].message.text);
        use([fileOf(file, "template" in start ? start.template : "problem")]);
      });
    return newProblem([
      { label: say("ui.page.downloadTemplate"), action: fetching(download) },
      { label: say("ui.page.tryExample"), action: fetching((files) => this.add(files)) },
    ]);
  }

  /** @param {Workbook} workbook */
  #close(workbook) {
    this.#workbooks = this.#workbooks.filter((other) => other !== workbook);
    if (this.#current === workbook) this.#current = this.#workbooks[0];
    this.#draw();
  }

  #draw() {
    const current = this.#current;
    this.#welcome.hidden = Boolean(current);
    this.#desk.hidden = this.#more.hidden = !current;
    if (!current) return;
    const { problems, previews, sheet, sheets, holdsAnswers } = current;
    const reading = current.problemOn(sheet)?.reading ?? {};
    const chosen = current.chosenOn(sheet);
    this.#drawList();
    this.#outcomes.show(problems, sheet);
    this.#setUp.show({ sheet, sheets, reading, chosen, holdsAnswers });
    this.#setUp.element.hidden = sheets.length === 0;
    this.#together.hidden = this.#joinable().length === 0;
    this.#retry.hidden = !isUnsolved(current);
    this.#download.hidden = !current.solved;
    this.#downloadAll.hidden = this.#workbooks.filter(({ solved }) => solved).length < 2;
    this.#inputs.show(
      previews.filter(({ result }) => !result),
      { owner: current, sheet, first: sheet, ranges: { ...chosen.ranges, ...reading.ranges } },
    );
    const results = previews.filter(({ result, source }) => result && source === sheet);
    this.#results.show(results, { owner: current, sheet, first: results[0]?.name, ranges: {} });
  }

  #drawList() {
    const lines = this.#workbooks.map((workbook) =>
      element(
        "div",
        {},
        listed(
          { name: workbook.name, current: workbook === this.#current, ...stateOf(workbook) },
          () => {
            this.#current = workbook;
            this.#draw();
          },
        ),
        iconButton("close", say("ui.page.remove", workbook.name), () => this.#close(workbook)),
      ),
    );
    refill(this.#list, ...lines);
  }
}

/** @param {Workbook} workbook */
const isUnsolved = ({ pending, problems }) => pending === 0 && problems.length === 0;

/** @param {Workbook} workbook */
function stateOf({ pending, problems }) {
  if (pending > 0) return { tone: "waiting", status: say("ui.page.waiting") };
  if (problems.length === 0) return { tone: "info", status: say("ui.page.unsolved") };
  const status = worstStatus(problems);
  return { tone: toneOf(status), status: statusOf(status) };
}
