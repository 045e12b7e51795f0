package dev.haulplan.sheets.read;

import dev.haulplan.sheets.model.CellMap;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Part;
import dev.haulplan.sheets.words.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The places of a problem, and the cell of each of its numbers. Without amounts, each is 1. */
public record Arrangement(
    List<String> sources,
    List<String> destinations,
    Orientation sourcesIn,
    Map<Part, CellMap> cells,
    List<Message> warnings) {

  public CellMap cellsOf(Part part) {
    return Objects.requireNonNull(cells.get(part));
  }
}
