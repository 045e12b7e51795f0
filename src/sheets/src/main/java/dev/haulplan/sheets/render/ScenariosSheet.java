package dev.haulplan.sheets.render;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.CostWording;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.RouteChange;
import dev.haulplan.sheets.report.ScenarioWording;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.Extras;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The scenarios side by side with the base: totals, what changed, then parts, sites and routes. */
final class ScenariosSheet {
  private static final int MOST_ROUTES = 1000;

  private final Solution base;
  private final List<Extras.Scenario> scenarios;
  private final Words words;
  private final Look look;
  private final List<Load> baseLoads;

  /** Those that have a plan, the base first, and their names. */
  private final List<FeasiblePlan> plans = new ArrayList<>();

  private final List<String> names = new ArrayList<>();

  private ScenariosSheet(Solution base, List<Extras.Scenario> scenarios, Words words) {
    this.base = base;
    this.scenarios = scenarios;
    this.words = words;
    look = base.chain().look();
    baseLoads = base.anyPlan().map(FeasiblePlan::loads).orElse(List.of());
    base.anyPlan().ifPresent(plan -> add(words.say("scenario.base"), plan));
    scenarios.forEach(scenario -> scenario.plan().ifPresent(plan -> add(scenario.name(), plan)));
  }

  static SheetContent of(String name, Report.Answered report, Words words) {
    ScenariosSheet sheet =
        new ScenariosSheet(report.solution(), report.extras().scenarios(), words);
    Page page = new Page(name);
    page.paragraph(0, words.say("scenario.title"), Theme.TITLE);

    if (!report.questions().isEmpty()) {
      page.paragraph(1, words.say("scenario.toConfirm"), Theme.WARNING);
    }
    int row = sheet.totals().draw(page, 2);
    row = sheet.drawRemarks(page, row + 1) + 1;
    for (ChainTables.Section section : List.of(sheet.parts(), sheet.sites(), sheet.routes())) {
      row = section.table().rowCount() == 0 ? row : section.draw(page, row, words);
    }
    boolean general = sheet.plans.stream().anyMatch(ChainPlan.class::isInstance);
    page.paragraph(
        row - 1,
        words.say(general ? "scenario.noteInAll" : "scenario.note", MOST_ROUTES),
        Theme.NOTE);
    return page.finish();
  }

  private void add(String name, FeasiblePlan plan) {
    names.add(name);
    plans.add(plan);
  }

  private ListTable totals() {
    ListTable table =
        new ListTable(words, look)
            .texts("heading.scenario")
            .totals("heading.total", "heading.difference")
            .plainNumbers("heading.percent")
            .quantities("heading.short")
            .plainNumbers("heading.routesChanged");
    if (plans.stream().anyMatch(plan -> !plan.chain().sites().isEmpty())) {
      table.plainNumbers("heading.sitesOpen");
    }
    BigDecimal baseTotal = base.anyPlan().map(FeasiblePlan::objective).orElse(null);
    table.row(
        words.say("scenario.base"),
        totalOf(base),
        null,
        null,
        shortage(base),
        null,
        sitesOpen(base));
    for (Extras.Scenario scenario : scenarios) {
      Solution solution = scenario.solution();
      BigDecimal total = scenario.plan().map(FeasiblePlan::objective).orElse(null);
      BigDecimal difference = total == null || baseTotal == null ? null : total.subtract(baseTotal);
      table.row(
          scenario.plan().filter(plan -> !plan.isProven()).isPresent()
              ? words.say("scenario.unproven", scenario.name())
              : scenario.name(),
          solution == null ? words.say("scenario.wrongRow") : totalOf(solution),
          difference,
          difference == null || baseTotal == null || baseTotal.signum() == 0
              ? null
              : Digits.percent(difference, baseTotal, RoundingMode.HALF_UP)
                  .setScale(1, RoundingMode.HALF_UP),
          solution == null ? null : shortage(solution),
          difference == null
              ? null
              : BigDecimal.valueOf(changes(scenario.plan().orElseThrow()).size()),
          solution == null ? null : sitesOpen(solution));
    }
    return table;
  }

  /** Says what each scenario changes, and what comes of it. Returns the row below. */
  private int drawRemarks(Page page, int top) {
    int row = top;
    for (Extras.Scenario scenario : scenarios) {
      Solution solution = scenario.solution();
      page.paragraph(
          row++,
          words.say("scenario.remarks", scenario.name(), Message.sentences(scenario.remarks())),
          solution == null ? Theme.BAD : Style.PLAIN.inBold());
      if (solution != null) {
        page.paragraph(
            row++,
            words.say(Message.sentences(ScenarioWording.result(base, solution))),
            scenario.plan().isEmpty() ? Theme.BAD : Style.PLAIN);
      }
    }
    return row;
  }

  private ChainTables.Section parts() {
    CrossTable table =
        new CrossTable(words, words.say("heading.part"), names, NumberStyle.money(look))
            .totals(false, true);
    List<ChainPlan.CostPart> parts = CostWording.partsOf(plans);
    for (ChainPlan.CostPart part : parts.size() > 1 ? parts : List.<ChainPlan.CostPart>of()) {
      table.row(part, words.say(CostWording.keyOf(part, base.chain())));
      for (int k = 0; k < plans.size(); k++) {
        table.put(part, k, CostWording.share(plans.get(k), part), CrossTable.Mark.NONE);
      }
    }
    if (parts.size() > 1 && base.chain().constant().signum() != 0) {
      table.row("constant", words.say("plan.constant"));
      IntStream.range(0, plans.size())
          .forEach(k -> table.put("constant", k, base.chain().constant(), CrossTable.Mark.NONE));
    }
    return new ChainTables.Section(words.say("scenario.parts"), table, null);
  }

  private ChainTables.Section sites() {
    CrossTable table =
        new CrossTable(words, words.say("heading.site"), names, NumberStyle.quantities(look));
    List<Integer> before = base.anyPlan().map(FeasiblePlan::open).orElse(List.of());
    for (int k = 0; k < plans.size(); k++) {
      SupplyChain chain = plans.get(k).chain();
      Set<Integer> open = Set.copyOf(plans.get(k).open());
      for (int site : chain.sites()) {
        table.row(chain.name(site), chain.name(site));
        table.put(
            chain.name(site),
            k,
            open.contains(site) ? words.say("site.open") : "–",
            markIf(open.contains(site) != before.contains(site)));
      }
    }
    return new ChainTables.Section(words.say("chain.sites"), table, null);
  }

  private ChainTables.Section routes() {
    CrossTable table =
        new CrossTable(words, words.say("heading.route"), names, NumberStyle.quantities(look));
    Map<Object, Way> ways = new LinkedHashMap<>();
    Map<Object, String> labels = new HashMap<>();
    for (FeasiblePlan plan : plans) {
      for (RouteChange change : changes(plan)) {
        Object key = keyOf(plan, change.way());
        ways.putIfAbsent(key, change.way());
        labels.computeIfAbsent(key, unused -> words.say(plan.chain().route(change.way())));
      }
    }
    Set<Object> shown = new HashSet<>();
    ways.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingInt(Way::from)
                    .thenComparingInt(Way::to)
                    .thenComparingInt(Way::link)))
        .limit(MOST_ROUTES)
        .map(Map.Entry::getKey)
        .forEach(
            key -> {
              shown.add(key);
              table.row(key, requireNonNull(labels.get(key)));
            });
    for (int k = 0; k < plans.size(); k++) {
      Map<Way, BigDecimal> quantities = new HashMap<>();
      Set<Way> changed = new HashSet<>();
      plans.get(k).routes().forEach(sent -> quantities.put(sent.way(), sent.quantity()));
      for (RouteChange change : changes(plans.get(k))) {
        quantities.put(change.way(), change.after());
        changed.add(change.way());
      }
      for (Map.Entry<Way, BigDecimal> sent : quantities.entrySet()) {
        Object key = keyOf(plans.get(k), sent.getKey());
        if (shown.contains(key)) {
          table.put(key, k, sent.getValue(), markIf(changed.contains(sent.getKey())));
        }
      }
    }
    return new ChainTables.Section(words.say("scenario.routes"), table, null);
  }

  private static CrossTable.Mark markIf(boolean changed) {
    return changed ? CrossTable.Mark.CHANGED : CrossTable.Mark.NONE;
  }

  /** A lane that a scenario adds has its number in that scenario alone, and goes by its name. */
  private Object keyOf(FeasiblePlan plan, Way way) {
    return way.link() < base.chain().lanes().count() ? way : plan.chain().route(way);
  }

  private List<RouteChange> changes(FeasiblePlan plan) {
    return RouteChange.between(baseLoads, plan.routes());
  }

  private Object totalOf(Solution solution) {
    return solution instanceof FeasiblePlan plan
        ? plan.objective()
        : words.say("status." + Spelling.of(Status.of(solution)));
  }

  private static @Nullable BigDecimal sitesOpen(Solution solution) {
    return solution
        .anyPlan()
        .filter(plan -> !plan.chain().sites().isEmpty())
        .map(plan -> BigDecimal.valueOf(plan.open().size()))
        .orElse(null);
  }

  private static @Nullable BigDecimal shortage(Solution solution) {
    return solution instanceof NoPlan none
        ? none.shortfall().signum() == 0 ? null : none.shortfall()
        : solution.anyPlan().map(FeasiblePlan::shortage).orElse(null);
  }
}
