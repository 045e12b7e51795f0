package dev.haulplan.files.ods;

import static dev.haulplan.files.ods.RawOds.cell;
import static dev.haulplan.files.ods.RawOds.formula;
import static dev.haulplan.files.ods.RawOds.number;
import static dev.haulplan.files.ods.RawOds.row;
import static dev.haulplan.files.ods.RawOds.table;
import static dev.haulplan.files.xlsx.Samples.at;
import static dev.haulplan.files.xlsx.Samples.bare;
import static dev.haulplan.files.xlsx.Samples.list;
import static dev.haulplan.files.xlsx.Samples.numbers;
import static dev.haulplan.files.xlsx.Samples.showing;
import static dev.haulplan.files.xlsx.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.xlsx.Parts;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.cells.StyledCell;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OdsWritingTest {
  private static final String NOTE =
      "<office:annotation><text:p>Ask <text:span>Leeds</text:span> first</text:p></office:annotation>";

  @Test
  void keepsOtherEntriesAndListsTheOnesThatItAdds() throws IOException {
    Parts before =
        RawOds.ofCells(cell("", NOTE))
            .parts()
            .put("Basic/Standard/Module1.xml", "<macro/>")
            .change(
                "META-INF/manifest.xml",
                xml ->
                    xml.replace(
                        "</",
                        "<manifest:file-entry manifest:full-path='Basic/Standard/Module1.xml' manifest:media-type='text/xml'/></"));
    Parts after = Parts.of(edited(before.zipped(), showing(list("Plan", 2))));
    assertThat(after.names()).first().isEqualTo("mimetype");
    assertThat(after.differingFrom(before))
        .containsExactlyInAnyOrder(
            "content.xml", "styles.xml", "settings.xml", "META-INF/manifest.xml");
    assertThat(after.text("META-INF/manifest.xml")).contains("styles.xml", "settings.xml");
    assertThat(after.text("content.xml")).contains(NOTE);
  }

  @Test
  void freezesPanesAndHidesGridLinesInTheSettings() throws IOException {
    String settings =
        Parts.of(edited(RawOds.ofCells("").zipped(), showing(list("Plan", 2))))
            .text("settings.xml");
    assertThat(settings.replaceAll("\" config:type=\"\\w+\">", "="))
        .contains(
            "HorizontalSplitMode=2",
            "VerticalSplitMode=2",
            "HorizontalSplitPosition=1",
            "VerticalSplitPosition=2",
            "ShowGrid=false");
  }

  @Property(seed = "22", tries = 150)
  void anEditChangesItsOwnCellsAndNoOthersOfARun(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String run =
        "<table:table-row table:number-rows-repeated='3'>" + number(7, 4) + "</table:table-row>";
    Area area =
        Area.sized(
            random.nextInt(8), random.nextInt(6), 1 + random.nextInt(3), 1 + random.nextInt(3));
    Integer[] values =
        IntStream.range(0, (int) area.size())
            .mapToObj(k -> random.nextBoolean() ? 10 + k : null)
            .toArray(Integer[]::new);
    Edits edits = numbers(area.toString(), values);
    RawOds theirs =
        RawOds.ofRows(run + "<table:table-row-group>" + run + "</table:table-row-group>");
    Book book =
        Workbooks.open(edited(random.nextBoolean() ? theirs.zipped() : theirs.flat(), edits))
            .book();
    for (int row = 0; row < 12; row++) {
      for (int column = 0; column < 10; column++) {
        Object expected = row < 6 && column < 4 ? 7.0 : Kind.EMPTY;
        if (area.contains(row, column)) {
          BigDecimal value = edits.cells().get(0).valueAt(row, column);
          expected = value == null ? Kind.EMPTY : value.doubleValue();
        }
        assertThat(at(book, Area.cell(row, column).toString())).isEqualTo(expected);
      }
    }
  }

  @Test
  void anEditedCellKeepsItsNoteAndItsDependentsAreFreshOrEmpty() throws IOException {
    String body =
        table(
                "Data",
                row(
                    cell(
                        "office:value-type='currency' office:currency='EUR' office:value='1'",
                        NOTE + "<text:p>1 €</text:p>")))
            + table(
                "Totals",
                row(
                    formula("[$Data.A1]*2", 2)
                        + formula("BITOR([$Data.A1];8)", 9)
                        + formula("1+1", 77)));
    byte[] file = edited(new RawOds("", body).zipped(), numbers("A1", 5));
    assertThat(at(file, "A1", "Totals!A1", "Totals!B1", "Totals!C1"))
        .containsExactly(5.0, 10.0, Kind.UNCALCULATED, 77.0);
    assertThat(Parts.of(file).text("content.xml"))
        .contains(NOTE, "office:currency=\"EUR\"")
        .doesNotContain("1 €");
  }

  @Test
  void refillingReplacesTheCellsKeepsNotesAndDoesNotGrow() throws IOException {
    String body =
        table("Data", row(number(1, 1)))
            + table("Plan", row(number(9, 5) + cell("", NOTE)).repeat(20));
    byte[] once = edited(new RawOds("", body).zipped(), showing(list("Plan", 2)));
    assertThat(at(once, "Plan!B6", "Plan!C1", "Plan!A20"))
        .containsExactly(30.0, Kind.EMPTY, Kind.EMPTY);
    assertThat(Parts.of(once).text("content.xml").split(Pattern.quote(NOTE), -1)).hasSize(21);
    byte[] twice = edited(edited(once, showing(list("Plan", 9))), showing(list("Plan", 2)));
    assertThat(Parts.of(twice).differingFrom(Parts.of(once))).isEmpty();
  }

  @Test
  void setsReplacesAndRemovesNames() throws IOException {
    DefinedName text = new DefinedName("Mark", "Data", "\"v=1;name=a,\"\"B2\"\"\"", true);
    DefinedName range = new DefinedName("Costs", null, "Data!$A$1:$B$2", false);
    DefinedName moved = new DefinedName("COSTS", null, "Data!$C$1", false);
    byte[] file =
        edited(
            RawOds.ofCells("").zipped(),
            new Edits(List.of(), List.of(), List.of(text, range), List.of(), null));
    assertThat(Workbooks.open(file).book().names()).containsExactly(text, range);
    file = edited(file, new Edits(List.of(), List.of(), List.of(moved), List.of(text), null));
    assertThat(Workbooks.open(file).book().names()).containsExactly(moved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"007", "=1+1", " a  b\tc ", "one\ntwo", "<&>\"'", "仓库😀"})
  void aTextStaysAsItIs(String text) throws IOException {
    SheetContent sheet = bare("Plan", List.of(new StyledCell(2, 3, null, text, null, Style.PLAIN)));
    assertThat(at(edited(RawOds.ofCells("").flat(), showing(sheet)), "Plan!D3"))
        .containsExactly(text);
  }

  private static byte[] edited(byte[] file, Edits edits) throws IOException {
    return written(Workbooks.open(file), edits);
  }
}
