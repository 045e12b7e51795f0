package dev.haulplan.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.cells.Sheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCellsTest {
  private static final List<String> CELLS =
      List.of(
          "<c r=\"%s\"><v>%d</v></c>",
          "<c r=\"%s\" s=\"1\" t=\"n\"><v>-%d.25E-3</v></c>",
          "<c r=\"%s\"><v>%d-1</v></c>",
          "<c r=\"%s\"><v>0.0000000000000000000000000000000000%d</v></c>",
          "<c r=\"%s\"><f>1+1</f><v>%d</v></c>",
          "<c r=\"%s\" t=\"str\"><v>%d</v></c>",
          "<c r=\"%s\" t=\"b\"><v>1</v></c>",
          "<c r=\"%s\" s=\"1\"/>",
          "<c><v>%2$d</v></c>");

  @Test
  void plainCellsAreTakenOutAndTheRestIsPassedOn() throws IOException {
    List<String> taken = new ArrayList<>();

    String rest =
        filtered(
            "<sheetData><row r=\"2\"><c r=\"A2\" t=\"s\"><v>0</v></c><c r=\"B2\"><f>1</f></c>"
                + "<c r=\"AA2\" s=\"3\"><v>-1.5</v></c></row></sheetData>",
            taken);

    assertThat(taken).containsExactly("1 0 s 0 0", "1 26 n 3 -1.5");
    assertThat(rest)
        .isEqualTo("<sheetData><row r=\"2\"><c r=\"B2\"><f>1</f></c></row></sheetData>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<sheetData><!-- <row r='1'><c r='A1'><v>1</v></c></row> -->",
        "<sheetData><![CDATA[<row r='1'><c r='A1'><v>1</v></c></row>]]>",
        "<sheetData><?note <row r='1'><c r='A1'><v>1</v></c></row>?>",
        "<sheetData><row r='1'><extLst><c r='A1'><v>1</v></c><c r='B1'/>",
        "<sheetData></sheetData><row r='1'><c r='A1'><v>1</v></c></row>",
        "<row r='1'><c r='A1'><v>1</v></c></row>",
        "<sheetData><row><c r='A1'><v>1</v></c></row>",
        "<sheetData><row r='1'><c r='A2'><v>1</v></c></row>",
        "<sheetData><row r='1'><c r='XFE1'><v>1</v></c></row>",
        "<sheetData><row r='1'><c r='B1'><v>1</v></c><c><v>2</v></c></row>",
        "<sheetData><row r='1'><c r='A1'><v>1</v>"
      })
  void whatOnlyLooksLikeAPlainCellIsLeftAlone(String quoted) throws IOException {
    String xml = quoted.replace('\'', '"');

    assertThat(filtered(xml, new ArrayList<>())).isEqualTo(xml);
  }

  @Property(tries = 30, seed = "1")
  void aSheetReadsAsItDoesWithTheParserAlone(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder();
    for (int row = 1; row <= 150; row++) {
      rows.append("<row r=\"").append(row).append("\">");
      for (char column = 'A'; column <= 'Z'; column++) {
        String cell = CELLS.get(random.nextBoolean() ? 0 : random.nextInt(CELLS.size()));
        rows.append(cell.formatted("" + column + row, random.nextInt(100_000)));
      }
      rows.append("</row>");
    }

    assertThat(cellsOf(rows.toString()))
        .hasSizeGreaterThan(3000)
        .isEqualTo(cellsOf("<!-- -->" + rows));
  }

  private static List<String> cellsOf(String rows) {
    Sheet sheet =
        new RawWorkbook()
            .rows("Data", rows)
            .styles("<cellXfs><xf/><xf numFmtId='2'/></cellXfs>")
            .firstSheet();
    List<String> cells = new ArrayList<>();
    sheet.forEachCell(
        (row, column) ->
            cells.add(
                List.of(
                        row,
                        column,
                        sheet.kind(row, column),
                        sheet.number(row, column),
                        sheet.text(row, column),
                        sheet.format(row, column))
                    .toString()));
    return cells;
  }

  private static String filtered(String xml, List<String> taken) throws IOException {
    try (PlainCells rest =
        new PlainCells(
            new ByteArrayInputStream(xml.getBytes(UTF_8)),
            (row, column, type, style, value) ->
                taken.add(row + " " + column + " " + type + " " + style + " " + value))) {
      return new String(rest.readAllBytes(), UTF_8);
    }
  }
}
