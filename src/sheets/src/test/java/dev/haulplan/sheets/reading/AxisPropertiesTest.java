package dev.haulplan.sheets.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Pipeline;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Faults;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Lays random plans of products and weeks out in each way that companies keep them. */
class AxisPropertiesTest {

  private enum Shape {
    LONG,
    PRODUCTS_ACROSS,
    WEEKS_ACROSS,
    TABS
  }

  private static final List<String> PRODUCTS = List.of("Gloss", "Matt", "Satin");
  private static final List<String> WEEKS = List.of("Week 51", "Week 52", "Week 1");
  private static final List<String> PLANTS = List.of("Leeds", "Derby");
  private static final List<String> CUSTOMERS = List.of("York", "Hull", "Bath");
  private static final BigDecimal HOLDING = new BigDecimal("0.5");

  private static final class Plan {
    final Map<List<String>, Integer> amounts = new HashMap<>();
    final Map<List<String>, Integer> rates = new LinkedHashMap<>();

    Plan(Random random) {
      for (String product : PRODUCTS) {
        for (String week : WEEKS) {
          int most = week.equals(WEEKS.get(0)) ? 90 : 12;
          PLANTS.forEach(
              plant -> amounts.put(List.of(plant, product, week), most + random.nextInt(9)));
          CUSTOMERS.forEach(
              customer -> amounts.put(List.of(customer, product, week), 1 + random.nextInt(19)));
        }
      }
      PLANTS.forEach(
          plant ->
              CUSTOMERS.forEach(
                  customer -> rates.put(List.of(plant, customer), 2 + random.nextInt(30))));
    }

    BigDecimal optimum() {
      ChainDraft draft = new ChainDraft(Settings.NONE, new Faults(), (input, index) -> input);
      List<String> places = Stream.concat(PLANTS.stream(), CUSTOMERS.stream()).toList();
      places.forEach(draft::place);
      PRODUCTS.forEach(draft::product);
      WEEKS.forEach(draft::period);
      amounts.forEach(
          (key, amount) -> {
            int place = places.indexOf(key.get(0));
            int product = draft.product(key.get(1));
            int week = draft.period(key.get(2));
            boolean plant = place < PLANTS.size();
            draft.set(
                plant ? Input.SUPPLY : Input.DEMAND,
                plant ? draft.supply(place, product, week) : draft.demand(place, product, week),
                amount);
          });
      rates.forEach(
          (ends, rate) ->
              draft.set(
                  Input.COST,
                  draft.lane(places.indexOf(ends.get(0)), places.indexOf(ends.get(1))),
                  rate));
      IntStream.range(0, PLANTS.size())
          .forEach(plant -> draft.set(Input.HOLDING_COST, plant, HOLDING));
      Report report =
          Pipeline.run(draft.finish(List.of(), Look.PLAIN, null), Request.everything())
              .reports()
              .get(0);
      return ((Report.Answered) report).objective().orElseThrow();
    }

    Grid laidOut(Shape supply, Shape demand, Random random) {
      Grid grid =
          new Grid()
              .sheet(
                  "Rates",
                  rates.entrySet().stream()
                      .map(rate -> String.join("|", rate.getKey()) + "|" + rate.getValue())
                      .collect(Collectors.joining("\n", "From|To|Rate\n", "")))
              .sheet(
                  "Plants",
                  PLANTS.stream()
                      .map(plant -> plant + "|" + HOLDING)
                      .collect(Collectors.joining("\n", "Plant|Holding cost\n", "")));
      add(grid, "Supply", "Plant", PLANTS, supply, random);
      add(grid, "Demand", "Customer", CUSTOMERS, demand, random);
      return grid;
    }

    private void add(
        Grid grid, String measure, String side, List<String> places, Shape shape, Random random) {
      boolean byProduct = shape == Shape.LONG || shape == Shape.WEEKS_ACROSS;
      boolean byWeek = shape == Shape.LONG || shape == Shape.PRODUCTS_ACROSS;
      List<String> across = shape == Shape.LONG ? List.of(measure) : byWeek ? PRODUCTS : WEEKS;
      for (String tab : shape == Shape.TABS ? PRODUCTS : List.of("")) {
        List<String> rows = new ArrayList<>();
        for (String place : places) {
          for (String product : byProduct ? PRODUCTS : List.of(tab)) {
            for (String week : byWeek ? WEEKS : List.of("")) {
              rows.add(
                  place
                      + (byProduct ? "|" + product : "")
                      + (byWeek ? "|" + week : "")
                      + across.stream()
                          .map(
                              name ->
                                  "|"
                                      + amounts.get(
                                          List.of(
                                              place,
                                              PRODUCTS.contains(name) ? name : product,
                                              WEEKS.contains(name) ? name : week)))
                          .collect(Collectors.joining()));
            }
          }
        }
        Collections.shuffle(rows, random);
        grid.sheet(
            (measure + " " + tab).strip(),
            side
                + (byProduct ? "|Product" : "")
                + (byWeek ? "|Week" : "")
                + "|"
                + String.join("|", across)
                + "\n"
                + String.join("\n", rows));
      }
    }
  }

  @Property(tries = 3, seed = "16")
  void everyMixOfLayoutsGivesThePlanOfTheSameNumbers(@ForAll long seed) {
    Random random = new Random(seed);
    Plan plan = new Plan(random);
    BigDecimal optimum = plan.optimum();
    for (Shape supply : Shape.values()) {
      for (Shape demand : Shape.values()) {
        Solved solved = plan.laidOut(supply, demand, random).solve();

        assertThat(Layout.outcomeOf(solved))
            .as(
                "supply %s, demand %s: %s",
                supply, demand, solved.outcome().reports().get(0).message())
            .isEqualTo("optimal " + optimum.stripTrailingZeros().toPlainString());
      }
    }
  }
}
