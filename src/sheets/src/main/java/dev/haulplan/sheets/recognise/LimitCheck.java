package dev.haulplan.sheets.recognise;

import dev.haulplan.sheets.linear.Cell;
import dev.haulplan.sheets.linear.Decimals;
import dev.haulplan.sheets.linear.LinearProgram;
import dev.haulplan.sheets.read.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Checks that the limits of places and routes can hold, and that a plan will be whole if it must.
 */
final class LimitCheck {
  private LimitCheck() {}

  static void check(Routes routes) {
    Faults faults = new Faults();
    LinearProgram program = routes.model.program;
    List<Limits> all = new ArrayList<>();
    for (boolean ofSources : List.of(true, false)) {
      List<String> names = ofSources ? routes.sourceNames : routes.destinationNames;
      for (int place = 0; place < names.size(); place++) {
        String name = names.get(place);
        all.add(routes.side(ofSources).limits(place));
        check(
            routes.side(ofSources).limits(place),
            cell -> Message.of("place.named", cell.range(), name),
            faults);
      }
    }
    routes
        .all()
        .forEach(
            link -> {
              Limits limits = routes.model.bounds[link.variable()];
              Limits.Limit least = limits.least();
              all.add(limits);
              check(limits, cell -> routes.place(cell, link), faults);
              if (least != null
                  && least.value().signum() < 0
                  && limits
                          .floor()
                          .compareTo(Objects.requireNonNullElse(limits.ceiling(), BigDecimal.ZERO))
                      <= 0) {
                faults.add(
                    Message.of(
                        "solver.negativeFlow",
                        routes.place(routes.cell(link), link),
                        Decimals.settled(least.value())));
              }
            });
    faults.refuseIfAny();

    List<Cell> fractions =
        program.whole().isEmpty()
            ? List.of()
            : all.stream()
                .flatMap(Limits::both)
                .filter(
                    limit ->
                        limit.value().signum() > 0
                            && !Decimals.isWhole(Decimals.settled(limit.value())))
                .map(Limits.Limit::cell)
                .toList();
    if (!fractions.isEmpty()) {
      throw new Refusal(
          "solver.fractions",
          Rectangles.listed(program.whole().stream().map(program.variables()::get)),
          Rectangles.listed(fractions.stream()));
    }
  }

  private static void check(Limits limits, Function<Cell, Message> place, Faults faults) {
    Limits.Limit least = limits.least();
    Limits.Limit most = limits.most();
    BigDecimal ceiling = limits.ceiling();
    if (most != null && ceiling != null && ceiling.signum() < 0) {
      faults.add(Message.of("fault.negative", place.apply(most.cell()), ceiling));
    } else if (least != null
        && most != null
        && ceiling != null
        && limits.floor().compareTo(ceiling) > 0) {
      faults.add(
          Message.of(
              "solver.contradiction",
              place.apply(least.cell()),
              limits.floor(),
              most.cell().range(),
              ceiling));
    }
  }
}
