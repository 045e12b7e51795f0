package dev.haulplan.files.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.haulplan.files.job.FileJob;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainJsonTest {
  /** One mill without a limit, and a shop that needs 120. It takes the lane's fields, and more. */
  private static final String ONE_LANE =
      """
      {'supply': [{'place': 'Mill'}], 'demand': [{'place': 'Shop', 'amount': 120}],
       'lanes': [{'from': 'Mill', 'to': 'Shop', 'carrier': 'Road', 'cost': 5 %s}] %s}
      """;

  /** Bands and coils, of twice the size, share rail at 1 and may go by road at 4. */
  private static final String TWO_PRODUCTS =
      """
      {'products': [{'name': 'Bands'}, {'name': 'Coils', 'size': 2}], 'periods': ['W1', 'W2'],
       'supply': [{'place': 'Mill', 'product': 'Bands', 'period': 'W1', 'amount': 50},
                  {'place': 'Mill', 'product': 'Coils', 'period': 'W2'}],
       'demand': [{'place': 'Shop', 'product': 'Bands', 'period': 'W2', 'amount': 10},
                  {'place': 'Shop', 'product': 'Coils', 'period': 'W2', 'amount': 10}],
       'places': [{'name': 'Mill', 'holdingCost': 0.5 %s}],
       'lanes': [{'from': 'Mill', 'to': 'Shop', 'carrier': 'Rail', 'cost': 1 %s},
                 {'from': 'Mill', 'to': 'Shop', 'carrier': 'Road', 'cost': 4}] %s}
      """;

  private static JsonNode report(String problem, Map<String, String> wishes) throws IOException {
    byte[] bytes = problem.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    try (FileJob job = FileJob.ofJson(bytes, Request.everything().with(Solving.parse(wishes)))) {
      return new ObjectMapper()
          .readTree(ReportJson.of(job.reports().get(0), ReportJson.Context.NONE, Words.english()));
    }
  }

  private static JsonNode report(String problem) throws IOException {
    return report(problem, Map.of());
  }

  private static String more(String fields) {
    return fields.isEmpty() ? "" : ", " + fields;
  }

  private static String oneLane(String onTheLane, String atTheTop) {
    return ONE_LANE.formatted(more(onTheLane), more(atTheTop));
  }

  private static String twoProducts(String atTheMill, String onRail, String atTheTop) {
    return TWO_PRODUCTS.formatted(more(atTheMill), more(onRail), more(atTheTop));
  }

  private static String text(JsonNode node) {
    return node.toString().replace('"', '\'');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | "" | {'freight':600}
          'fixedCost': 7 | "" | {'freight':600,'routeFees':7}
          'minimumCharge': 700 | "" | {'freight':700}
          'truckSize': 40, 'truckCost': 10 | "" | {'freight':600,'trucks':30}
          'truckSize': 39, 'truckCost': 10 | "" | {'freight':600,'trucks':40}
          'loss': 0.25 | "" | {'freight':800}
          'breaks': [{'breakQuantity': 120, 'allUnitsCost': 3}] | "" | {'freight':360}
          'breaks': [{'breakQuantity': 125, 'allUnitsCost': 3}] | "" | {'freight':600}
          'breaks': [{'breakQuantity': 125, 'allUnitsCost': 3}] | 'places': [{'name': 'Shop', 'holdingCost': 2}] | {'freight':375,'holding':10}
          'breaks': [{'breakQuantity': 50, 'incrementalCost': 4}, {'breakQuantity': 100, 'incrementalCost': 3}] | "" | {'freight':510}
          'breaks': [{'breakQuantity': 100, 'incrementalCost': 9}] | "" | {'freight':680}
          'minimumIfUsed': 130 | 'places': [{'name': 'Shop', 'holdingCost': 1}] | {'freight':650,'holding':10}
          "" | 'places': [{'name': 'Mill', 'siteMinimum': 130}, {'name': 'Shop', 'holdingCost': 1}] | {'freight':650,'holding':10}
          "" | 'places': [{'name': 'Mill', 'handlingCost': 0.5, 'fixedCost': 3}] | {'freight':600,'handling':60,'sites':3}
          "" | 'places': [{'name': 'Shop', 'fixedCost': 3, 'mustOpen': true}] | {'freight':600,'sites':3}
          "" | 'stock': [{'place': 'Shop', 'amount': 15}, {'place': 'Shop', 'amount': 5}] | {'freight':500}
          """)
  void eachFieldHasItsCost(String onTheLane, String atTheTop, String parts) throws IOException {
    JsonNode report = report(oneLane(onTheLane, atTheTop));

    assertThat(report.get("status").asText()).isEqualTo("optimal");
    assertThat(text(report.get("parts"))).isEqualTo(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | "" | "" | 25 | hungarian
          "" | 'capacity': 30 | "" | 25 | hungarian
          'capacity': 30, 'storageLimit': 10 | "" | "" | 25 | hungarian
          "" | 'capacity': 20 | "" | 40 | highs
          "" | 'capacity': {'W1': 0} | "" | 25 | hungarian
          "" | 'capacity': 21 | 'whole': true | 40 | highs
          "" | "" | 'limits': [{'carrier': 'Rail', 'product': 'Coils', 'period': 'W2', 'most': 4}] | 43 | hungarian
          "" | "" | 'limits': [{'carrier': 'Rail', 'carrierGreatestShare': 0.75}] | 40 | highs
          "" | "" | 'limits': [{'carrier': 'Road', 'carrierLeastShare': 0.1}] | 31 | highs
          """)
  void onlyALimitThatCouplesAndBindsNeedsHighs(
      String atTheMill, String onRail, String atTheTop, String total, String method)
      throws IOException {
    JsonNode report = report(twoProducts(atTheMill, onRail, atTheTop));

    assertThat(report.get("objective").asText()).isEqualTo(total);
    assertThat(report.get("method").asText()).isEqualTo(method);
  }

  @Test
  void theReportNamesEachQuantityAndItsTrucksAddUp() throws IOException {
    String problem =
        twoProducts("'fixedCost': 9", "'truckSize': 16, 'truckCost': 1", "")
            .replace("'cost': 1", "'cost': {'Bands': 1, 'Coils': {'W2': 2}}");
    JsonNode report = report(problem);

    assertThat(text(report.get("shipments")))
        .isEqualTo(
            "[{'lane':0,'from':'Mill','to':'Shop','carrier':'Rail','product':'Bands','period':'W2',"
                + "'quantity':10,'unitCost':1,'trucks':2},"
                + "{'lane':0,'from':'Mill','to':'Shop','carrier':'Rail','product':'Coils','period':'W2',"
                + "'quantity':10,'unitCost':2,'trucks':0}]");
    assertThat(text(report.at("/production/1")))
        .isEqualTo("{'row':1,'place':'Mill','product':'Coils','period':'W2','quantity':10}");
    assertThat(text(report.get("stocks")))
        .isEqualTo("[{'place':'Mill','product':'Bands','period':'W1','quantity':10}]");
    assertThat(text(report.get("open"))).isEqualTo("['Mill']");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'transit': 0.5 | "" | lanes[0].transit (Mill to Shop) is 0.5, but it counts
          'loss': 1 | "" | lanes[0].loss (Mill to Shop) is 1, but a loss
          'truckSize': 0 | "" | lanes[0].truckSize (Mill to Shop) is 0, but a size
          'truckCost': 5 | "" | lanes[0].truckCost (Mill to Shop) is the cost of a truck
          'fixedCost': -1 | "" | lanes[0].fixedCost (Mill to Shop) is -1, but a fixed cost
          'minimum': 5, 'capacity': 4 | "" | minimum of 5, above the capacity of 4 in lanes[0].capacity
          'capacity': '4' | "" | lanes[0].capacity holds '4', which is not a number
          'capacity': {'W1': 4} | "" | lanes[0].capacity names 'W1', but there is none in periods
          'trucks': 4 | "" | 'trucks' in lanes[0] is not a field there
          'cost': 4 | "" | 'lanes[0].cost' is given twice
          'breaks': {} | "" | lanes[0].breaks must be a list
          'breaks': [{'allUnitsCost': 3}] | "" | lanes[0].breaks[0].allUnitsCost (Mill to Shop) belongs to a price break
          'breaks': [{'breakQuantity': 9, 'allUnitsCost': 6}] | "" | is 6, above the rate of 5
          'breaks': [{'breakQuantity': 9, 'allUnitsCost': 4}, {'breakQuantity': 9, 'allUnitsCost': 3}] | "" | breaks[1].breakQuantity (Mill to Shop) is a break at 9
          'breaks': [{'breakQuantity': 8, 'allUnitsCost': 4}, {'breakQuantity': 9, 'incrementalCost': 3}] | "" | mixes breaks
          "" | 'products': [{'name': 'A'}, {'name': 'B'}] | supply[0] lacks the field 'product'
          "" | 'products': [{'name': 'A', 'size': 0}] | products[0].size (A) is 0
          "" | 'periods': ['W1', 'W1'] | periods[1] repeats the name 'W1'
          "" | 'places': [{'name': 'Mill'}, {'name': 'Mill'}] | places[1].name repeats the name 'Mill'
          "" | 'places': [{'name': 'Shop', 'mostSources': 1.5}] | places[0].mostSources (Shop) is 1.5
          "" | 'places': [{'name': 'Mill', 'fixedCost': 1, 'mustOpen': true}], 'mostOpen': 0 | lets 0 sites be open, but 1 must
          "" | 'stock': [{'place': 'Shop', 'amount': -1}] | stock[0].amount (Shop) is -1
          "" | 'stock': [{'place': 'Shop', 'amount': 0.5}], 'whole': true | stock[0].amount is 0.5, but 'whole'
          "" | 'limits': [{'carrier': 'Rail', 'most': 1}] | limits[0].carrier names 'Rail', which is not in lanes
          "" | 'limits': [{'to': 'Shopp', 'most': 1}] | limits[0].to names 'Shopp'
          "" | 'limits': [{'to': 'Shop'}] | limits[0] sets no limit
          "" | 'limits': [{'least': 2, 'most': 1}] | asks for at least 2, but limits[0].most
          "" | 'limits': [{'carrierLeastShare': 0.2}] | names no carrier
          "" | 'limits': [{'carrier': 'Road', 'carrierLeastShare': 20}] | limits[0].carrierLeastShare (Road) is 20
          "" | 'whole': 1 | 'whole' is 1, but must be true or false
          "" | 'sense': 'max' | 'sense' is not a field
          """)
  void badInputIsRefusedByItsField(String onTheLane, String atTheTop, String words)
      throws IOException {
    JsonNode report = report(oneLane(onTheLane, atTheTop));

    assertThat(report.get("status").asText()).isEqualTo("refused");
    assertThat(report.get("message").asText().replace('"', '\'')).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'places': [{'name': 'Mil', 'capacity': 1}] | is on no route
          'places': [{'name': 'Mill', 'storageLimit': 1}] | has no holding cost and keeps no stock
          'places': [{'name': 'Mill', 'mustOpen': true}] | does not count as a site
          'mostOpen': 1 | no place has a fixed cost
          """)
  void aFieldWithoutEffectDrawsAWarning(String atTheTop, String words) throws IOException {
    assertThat(report(oneLane("", atTheTop)).at("/warnings/0").asText()).contains(words);
  }

  @Test
  void withoutAPlanTheProductPeriodAndLimitAreNamed() throws IOException {
    JsonNode report = report(twoProducts("'storageLimit': 6", "", ""));

    assertThat(report.get("message").asText())
        .isEqualTo(
            "No plan keeps every limit. At best, 4 of the demand is not met: 4 at Shop (Bands, W2)."
                + " The smallest change that allows a plan: raise the storage limit of Mill (W1) by 4.");
    assertThat(text(report.get("explanation")))
        .isEqualTo(
            "{'shortfall':4,'sources':['Mill'],'destinations':['Shop'],"
                + "'unmet':[{'input':'demand','row':0,'place':'Shop','product':'Bands','period':'W2','amount':4}],"
                + "'limits':[{'change':'raise','input':'storageLimit','place':'Mill','period':'W1','amount':4}]}");
  }

  @Test
  void aMinimumThatNoLaneCanServeIsPartOfTheRepair() throws IOException {
    JsonNode report = report(oneLane("", "'limits': [{'from': 'Shop', 'least': 3}]"));

    assertThat(report.get("message").asText())
        .endsWith("lower the minimum for the shipments from Shop by 3.");
  }

  @Test
  void aBreakMayFallWithinAWholeUnit() throws IOException {
    String breaks = "'breaks': [{'breakQuantity': 1, 'incrementalCost': 1}]";
    JsonNode report =
        report(oneLane(breaks, "'products': [{'name': 'Coils', 'size': 2}], 'whole': true"));

    assertThat(report.get("objective").asText()).isEqualTo("122");
  }

  @Test
  void goodsThatCouldGoRoundAndBeLostStillHaveACeiling() throws IOException {
    String back = "}, {'from': 'Shop', 'to': 'Mill', 'cost': 1, 'loss': 0.5";
    JsonNode report = report(oneLane("'fixedCost': 7, 'loss': 0.5" + back, ""));

    assertThat(report.get("objective").asText()).isEqualTo("1207");
  }

  @Test
  void aMisspeltEndOfALaneDrawsAWarning() throws IOException {
    JsonNode report = report(oneLane("'loss': 0}, {'from': 'Mill', 'to': 'Shop ', 'cost': 1", ""));

    assertThat(report.at("/warnings/0").asText()).startsWith("\"Shop \" has no supply, demand");
  }

  @Test
  void anEndlessGainNamesItsWay() throws IOException {
    JsonNode report = report(oneLane("", "'places': [{'name': 'Shop', 'holdingCost': -6}]"));

    assertThat(report.get("status").asText()).isEqualTo("unbounded");
    assertThat(report.get("message").asText()).contains("Mill → Shop");
  }

  @Test
  void sensitivityGivesPricesOrSaysWhyNot() throws IOException {
    Map<String, String> wishes = Map.of("sensitivity", "yes");
    JsonNode linear = report(twoProducts("", "'capacity': 20", ""), wishes);
    JsonNode whole = report(twoProducts("", "'capacity': 20", "'whole': true"), wishes);

    assertThat(text(linear.get("prices")))
        .contains("{'place':'Shop','product':'Bands','period':'W2','price':3}");
    assertThat(whole.has("prices")).isFalse();
    assertThat(whole.at("/warnings/0").asText()).startsWith("There is no sensitivity");
  }

  @Test
  void aMethodIsUsedForFlowsAndNotedOtherwise() throws IOException {
    Map<String, String> wishes = Map.of("method", "potentials", "steps", "yes");
    JsonNode flows = report(twoProducts("", "", ""), wishes);
    JsonNode coupled = report(twoProducts("", "'capacity': 20", ""), wishes);

    assertThat(flows.get("method").asText()).isEqualTo("potentials");
    assertThat(flows.at("/warnings/0").asText()).startsWith("Worked steps");
    assertThat(coupled.at("/warnings/0").asText()).contains("solved by HiGHS");
  }
}
