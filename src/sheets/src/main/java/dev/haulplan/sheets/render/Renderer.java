package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.Extras;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.MarginalValues;
import dev.haulplan.sheets.solve.SavingOnToday;
import dev.haulplan.sheets.solve.ShippingPlan;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns the report of one problem into the edits that show it in a workbook. */
public final class Renderer {
  private final Book book;
  private final Words words;
  private final ResultSheets tabs;

  private final ResultSheets.Owner owner;
  private final boolean oneOfSeveral;
  private final Map<ResultSheets.Role, SheetContent> sheets =
      new EnumMap<>(ResultSheets.Role.class);

  private Renderer(
      Book book, Words words, ResultSheets tabs, ResultSheets.Owner owner, boolean oneOfSeveral) {
    this.book = book;
    this.words = words;
    this.tabs = tabs;

    this.owner = owner;
    this.oneOfSeveral = oneOfSeveral;
  }

  /** A refused problem changes nothing. */
  public static Edits render(Book book, List<Report> reports, Words words) {
    ResultSheets tabs = new ResultSheets(book, words);
    List<SheetContent> sheets = new ArrayList<>();
    List<CellEdit> cells = new ArrayList<>();
    List<ResultSheets.Owner> owners = ownersOf(reports);
    for (int k = 0; k < reports.size(); k++) {
      if (reports.get(k) instanceof Report.Solved report) {
        List<CellEdit> figures = cellEdits(report);
        sheets.addAll(
            new Renderer(book, words, tabs, owners.get(k), reports.size() > 1)
                .draw(report, figures));
        cells.addAll(figures);
      }
    }
    return new Edits(
        sheets,
        cells,
        tabs.marksOf(sheets),
        List.of(),
        sheets.isEmpty() ? null : sheets.get(0).name());
  }

  static List<ResultSheets.Owner> ownersOf(List<Report> reports) {
    Map<String, Integer> counts = new HashMap<>();
    List<ResultSheets.Owner> owners = new ArrayList<>();
    for (Report report : reports) {
      owners.add(
          new ResultSheets.Owner(
              report.sheet(), counts.merge(String.valueOf(report.sheet()), 1, Integer::sum)));
    }
    return owners;
  }

  /** Returns what goes into the planner's own cells. */
  static List<CellEdit> cellEdits(Report.Solved report) {
    return report instanceof Report.Programmed programmed
        ? ChangingCellEdits.of(programmed.solved())
        : OwnPlanCells.edits(((Report.Answered) report).solution());
  }

  private Collection<SheetContent> draw(Report.Solved report, List<CellEdit> figures) {
    String planSheet = claim(ResultSheets.Role.PLAN);
    TypedFigures typed = TypedFigures.of(book, report, tabs, owner);
    if (report instanceof Report.Programmed programmed) {
      sheets.put(
          ResultSheets.Role.PLAN, ProgrammeSheet.of(book, programmed, planSheet, typed, words));
    } else if (report instanceof Report.Answered answered) {
      drawPlan(answered, planSheet, typed);
      drawExtras(answered);
    }
    tabs.noteFigures(planSheet, figures);
    if (!typed.isEmpty()) {
      tabs.noteTheirWork(planSheet);
    }
    return withUnfilled(report, planSheet);
  }

  /** Adds the sheets that an earlier solve filled and this one did not. */
  private Collection<SheetContent> withUnfilled(Report.Solved report, String planSheet) {
    Message nothing =
        report.objective().isEmpty()
            ? Message.of("noPlan.shipments", planSheet)
            : Message.of("plan.notAsked");
    for (ResultSheets.Role role : ResultSheets.Role.values()) {
      if (!sheets.containsKey(role) && tabs.existing(role, owner).isPresent()) {
        add(role, name -> NoPlanSheets.note(name, nothing, words));
      }
    }
    return sheets.values();
  }

  private void drawPlan(Report.Answered report, String name, TypedFigures typed) {
    if (report.solution() instanceof ChainPlan general) {
      sheets.putAll(new ChainSheets(report, general, words, this::claim).draw(book, name));
      return;
    }
    if (!(report.solution() instanceof ShippingPlan plan)) {
      sheets.put(ResultSheets.Role.PLAN, NoPlanSheets.plan(report, name, typed, words));
      return;
    }
    ShownPlan shown = new ShownPlan(report, plan, words);
    String shipments = claim(ResultSheets.Role.SHIPMENTS);
    sheets.put(ResultSheets.Role.PLAN, PlanSheet.of(book, shown, name, shipments));
    sheets.put(ResultSheets.Role.SHIPMENTS, ShipmentList.of(shown).sheet(shipments));
    if (plan.chain().passesThrough()) {
      add(ResultSheets.Role.PATHS, paths -> PathsSheet.of(paths, plan, words));
    }
  }

  private void drawExtras(Report.Answered report) {
    Extras extras = report.extras();
    Extras.WorkedSteps worked = extras.steps();
    if (worked != null) {
      add(
          ResultSheets.Role.STEPS,
          name -> StepsSheet.of(worked.table(), report.method(), worked.steps(), name, words));
    }
    MarginalValues values = extras.sensitivity();
    if (values != null) {
      add(
          ResultSheets.Role.SENSITIVITY,
          name -> SensitivitySheet.of(name, report.model(), values, words));
    }
    SavingOnToday saving = extras.saving();
    if (saving != null && report.solution() instanceof FeasiblePlan plan) {
      add(ResultSheets.Role.SAVINGS, name -> SavingsSheet.of(name, plan, saving, words));
    }
    if (!extras.scenarios().isEmpty()) {
      add(ResultSheets.Role.SCENARIOS, name -> ScenariosSheet.of(name, report, words));
    }
  }

  private void add(ResultSheets.Role role, Function<String, SheetContent> drawing) {
    sheets.put(role, drawing.apply(claim(role)));
  }

  private String claim(ResultSheets.Role role) {
    return tabs.claim(role, owner, oneOfSeveral);
  }
}
