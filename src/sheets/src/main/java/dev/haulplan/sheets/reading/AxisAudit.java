package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what the numbers mean that name no product or period while others do, and asks where that
 * is a guess.
 */
final class AxisAudit {

  private static final int MOST_NAMED = 5;

  private final Ledger ledger;
  private final Doubts doubts;
  private final Axes axes;
  private final Slices slices;
  private final RowFilter filter;

  AxisAudit(RoleContext context, Slices slices, RowFilter filter) {
    this.slices = slices;
    this.filter = filter;
    ledger = context.ledger();
    doubts = context.doubts();
    axes = context.axes();
  }

  void run() {
    axes.found.forEach(this::confirmAxis);
    if (slices.has(Axis.PERIOD)) {
      ledger.of(Input.SUPPLY).stream()
          .filter(supply -> !axes.isKeyed(supply.field(), Axis.PERIOD))
          .forEach(this::settleSupply);
      ledger.of(Input.HOLDING_COST).stream()
          .filter(cost -> cost.field().place() == null)
          .forEach(this::settleHolding);
      checkPeriods();
    }
    if (slices.has(Axis.PRODUCT)) {
      checkProducts();
    }
  }

  /** An axis that only some of the amounts and costs have would pool the others, or repeat them. */
  private void confirmAxis(AxisFinder.Found names) {
    Axis axis = names.axis();
    List<Binding> keyed =
        ledger.bindings.stream().filter(binding -> axes.isKeyed(binding.field(), axis)).toList();
    AnswerBook.Subject subject = axes.subject(axis);
    boolean answered =
        doubts.answers.to(subject).isPresent()
            || (axis == Axis.PERIOD
                && doubts.answers.says(axes.subject(Axis.PRODUCT), Axes.AS_PERIODS));
    Optional<Binding> demand =
        Stream.of(Input.DEMAND, Input.BALANCE)
            .flatMap(input -> ledger.of(input).stream())
            .filter(binding -> !axes.isKeyed(binding.field(), axis))
            .findFirst();
    boolean unusable =
        !keyed.isEmpty() && (!slices.has(axis) || (demand.isPresent() && axis == Axis.PRODUCT));
    if (keyed.isEmpty() || (!unusable && (answered || (names.isSure() && demand.isEmpty())))) {
      return;
    }
    List<Object> some =
        Message.some(
            slices.has(axis)
                ? (axis == Axis.PRODUCT ? slices.products : slices.periods)
                : names.witness().distinctLabels(),
            MOST_NAMED);
    Doubts.Draft question =
        doubts.about(
            subject,
            names.witness().range(),
            demand.isEmpty()
                ? Message.of("ask.axis", some, axis.title())
                : Message.of(
                    unusable ? "ask.demandWithout" : "ask.demandEachPeriod",
                    Doubts.name(demand.get().column()),
                    some,
                    axis.title()));
    if (!unusable) {
      question.option(AnswerBook.YES, Message.of("option.yes"));
    }
    if (axis == Axis.PRODUCT && !unusable && !slices.has(Axis.PERIOD)) {
      question.option(Axes.AS_PERIODS, Message.of("option.theyArePeriods"));
    }
    question.option(AnswerBook.NO, Message.of("option.somethingElse")).ask(unusable);
  }

  /** A supply that names no period comes again in each, or is a stock at the start. */
  private void settleSupply(Binding supply) {
    Field field = supply.field();
    AnswerBook.Subject subject = doubts.answers.subjectOf(supply.column()).about("how often");
    boolean rate = Spans.spanOf(field).isPresent();
    boolean stock =
        !rate
            && !field.caption().says(Input.CAPACITY)
            && !Hint.MAKING.isIn(field)
            && total(Input.SUPPLY) * 2
                > total(Input.DEMAND) * (slices.periods.size() > 2 ? 1.5 : 2);
    if (!rate && doubts.answers.to(subject).isEmpty()) {
      Doubts.Draft question =
          doubts.about(
              subject,
              supply.column().range(),
              Message.of("ask.howOften", Doubts.name(supply.column())));
      Stream.of(stock, !stock)
          .forEach(
              once ->
                  question.option(
                      once ? "once" : "each",
                      Message.of(once ? "option.atTheStart" : "option.eachPeriod")));
      question.confirm();
    }
    if (doubts.answers.to(subject).map("once"::equalsIgnoreCase).orElse(stock)) {
      ledger.rebind(supply, Input.OPENING_STOCK, supply.sides());
    }
  }

  /** One cost for holding stock holds where there is stock or room for it. */
  private void settleHolding(Binding cost) {
    Set<Side> sides = EnumSet.noneOf(Side.class);
    Stream.of(Input.STORAGE_LIMIT, Input.OPENING_STOCK)
        .flatMap(input -> ledger.of(input).stream())
        .forEach(binding -> sides.addAll(binding.field().sides()));
    AnswerBook.Subject subject = doubts.answers.subjectOf(cost.column()).about("where");
    if (sides.isEmpty()) {
      Map<String, Set<Side>> choices = new LinkedHashMap<>();
      choices.put("senders", EnumSet.of(Side.SOURCE, Side.HUB));
      choices.put("receivers", EnumSet.of(Side.DESTINATION));
      choices.put("all", EnumSet.allOf(Side.class));
      sides.addAll(
          choices.getOrDefault(
              doubts.answers.to(subject).orElse("senders"), EnumSet.of(Side.SOURCE, Side.HUB)));
      if (doubts.answers.to(subject).isEmpty()) {
        doubts
            .about(
                subject,
                cost.column().range(),
                Message.of("ask.stockWhere", Doubts.name(cost.column())))
            .option("senders", Message.of("option.atSenders"))
            .option("receivers", Message.of("option.atReceivers"))
            .option("all", Message.of("option.atBoth"))
            .confirm();
      }
    }
    ledger.rebind(cost, Input.HOLDING_COST, sides);
  }

  private void checkPeriods() {
    List<Set<Integer>> covered =
        Stream.of(Input.SUPPLY, Input.DEMAND, Input.COST)
            .map(input -> met(input, Slice::period))
            .filter(own -> !own.contains(Slice.ANY) && !own.isEmpty())
            .toList();
    if (covered.size() > 1 && Collections.disjoint(covered.get(0), covered.get(1))) {
      throw new Refusal("fault.otherPeriods", Message.some(slices.periods, 12));
    }
    Binding first =
        ledger.bindings.stream()
            .filter(binding -> axes.isKeyed(binding.field(), Axis.PERIOD))
            .findFirst()
            .orElseThrow();
    if (Stream.of(Input.HOLDING_COST, Input.STORAGE_LIMIT, Input.OPENING_STOCK)
        .noneMatch(ledger::has)) {
      AnswerBook.Subject subject = axes.subject(Axis.PERIOD).about("stock");
      if (doubts.answers.says(subject, "free")) {
        ledger.bind(
            Input.HOLDING_COST,
            ledger.state(first.column(), "", BigDecimal.ZERO),
            EnumSet.of(Side.SOURCE, Side.HUB),
            Binding.Evidence.PLANNER);
      } else if (doubts.answers.to(subject).isEmpty()) {
        doubts
            .about(subject, first.column().range(), Message.of("ask.noStock"))
            .option(AnswerBook.NO, Message.of("option.yes"))
            .option("free", Message.of("option.freeStock"))
            .confirm();
      }
    }
    if (slices.calendar.hasGaps()) {
      confirm(first, "gaps", Message.of("ask.gaps", Message.some(slices.periods, 12)));
    }
    for (Binding binding : ledger.bindings) {
      if (axes.labels(binding.column(), Axis.PERIOD).filter(slices::isLoose).isPresent()) {
        confirm(
            binding,
            "days",
            Message.of(
                "ask.looseDays",
                Doubts.name(binding.column()),
                slices.periods.get(0),
                slices.periods.get(slices.periods.size() - 1)));
      }
    }
  }

  private void checkProducts() {
    Set<Integer> supplied = new HashSet<>(met(Input.SUPPLY, Slice::product));
    Stream.of(Input.OPENING_STOCK, Input.BALANCE)
        .forEach(input -> supplied.addAll(met(input, Slice::product)));
    List<String> lacking =
        slices.all(Axis.PRODUCT).stream()
            .filter(
                product ->
                    !supplied.isEmpty()
                        && !supplied.contains(product)
                        && !supplied.contains(Slice.ANY))
            .map(slices.products::get)
            .toList();
    if (!lacking.isEmpty()) {
      confirm(
          ledger.of(ledger.has(Input.DEMAND) ? Input.DEMAND : Input.BALANCE).get(0),
          "no supply of " + String.join(", ", lacking),
          Message.of("ask.noSupplyOf", Message.some(lacking, MOST_NAMED)));
    }
    Set<String> idle = new LinkedHashSet<>();
    for (Binding binding : List.copyOf(ledger.bindings)) {
      for (String label :
          slices.labelsIn(binding, Axis.PRODUCT, filter).stream()
              .filter(name -> slices.productOf(name) < 0)
              .toList()) {
        idle.add(binding.input() == Input.SUPPLY ? label : "");
        slices.products.stream()
            .limit(200)
            .filter(name -> idle.size() < 50 && Text.looksLike(Text.key(label), Text.key(name)))
            .findFirst()
            .ifPresent(
                name ->
                    confirm(
                        binding,
                        label,
                        Message.of(
                            "ask.otherProduct", label, Doubts.name(binding.column()), name)));
      }
      boolean pooled =
          binding.input() == Input.SUPPLY
              && !binding.field().caption().says(Input.CAPACITY)
              && !Hint.TOGETHER.isIn(binding.field())
              && !axes.isKeyed(binding.field(), Axis.PRODUCT);
      if (pooled) {
        confirm(binding, "products", Message.of("ask.anyProduct", Doubts.name(binding.column())));
      }
      if (binding.input().isRouteLimit()
          && axes.isKeyed(binding.field(), Axis.PRODUCT)
          && !axes.varies(binding.field(), Axis.PRODUCT)) {
        settleLimit(binding);
      }
    }
    idle.remove("");
    if (!idle.isEmpty()) {
      doubts.warnings.add(
          Message.of("warning.idleProducts", Message.some(List.copyOf(idle), MOST_NAMED)));
    }
  }

  /** A limit that each product's row repeats may be one for them all. */
  private void settleLimit(Binding limit) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(limit.column()).about("products");
    if (doubts.answers.to(subject).isEmpty() && !Hint.TOGETHER.isIn(limit.field())) {
      doubts
          .about(
              subject,
              limit.column().range(),
              Message.of("ask.sharedLimit", Doubts.name(limit.column())))
          .option("together", Message.of("option.together"))
          .option("each", Message.of("option.eachProduct"))
          .confirm();
    }
    if (!doubts.answers.says(subject, "each")) {
      slices.disregard(limit.column(), Axis.PRODUCT);
    }
  }

  private void confirm(Binding binding, String aspect, Message text) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(binding.column()).about(aspect);
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(subject, binding.column().range(), text)
          .option(AnswerBook.YES, Message.of("option.yes"))
          .confirm();
    }
  }

  /** Returns the products or periods for which an input has a number. */
  private Set<Integer> met(Input input, ToIntFunction<Slice> index) {
    Set<Integer> met = new HashSet<>();
    for (Binding binding : ledger.of(input)) {
      IntFunction<@Nullable Slice> sliceOf = slices.of(binding);
      IntStream.range(0, binding.column().size())
          .filter(filter.keeps(binding.column()))
          .mapToObj(sliceOf)
          .filter(Objects::nonNull)
          .forEach(slice -> met.add(index.applyAsInt(slice)));
    }
    return met;
  }

  private double total(Input input) {
    return ledger.of(input).stream().flatMapToDouble(binding -> binding.column().values()).sum();
  }
}
