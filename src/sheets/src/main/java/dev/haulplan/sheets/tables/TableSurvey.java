package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The tables, lone figures and notes of some sheets. It knows nothing of what they are about. */
public final class TableSurvey {
  /** Blocks are compared in pairs, so their number is bounded. */
  public static final int MOST_BLOCKS = 600;

  private static final int MOST_SETTINGS = 40;

  private final List<DataTable> tables = new ArrayList<>();
  private final List<DataTable> figures = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private final List<Range> passedOver = new ArrayList<>();
  private final IdentityHashMap<DataTable, BlockReading> lists = new IdentityHashMap<>();

  public TableSurvey(Book book, List<Sheet> sheets, Glossary glossary) {
    List<Block> blocks = new ArrayList<>();
    for (Sheet sheet : sheets) {
      BlockCutter cutter = new BlockCutter(sheet, book.tables().tables(), glossary);
      blocks.addAll(cutter.blocks());
      notes.addAll(cutter.notes());
      figures.addAll(cutter.dates());
    }
    dropSmallest(blocks);
    List<DataTable> flat =
        blocks.stream().map(block -> block.asList(block.rows(), column -> true)).toList();
    KnownNames names = new KnownNames(flat, glossary);
    List<BlockReading> readings =
        IntStream.range(0, blocks.size())
            .mapToObj(k -> new BlockReading(book, blocks.get(k), flat.get(k), names, glossary))
            .toList();

    // Headings that are keys in one block are keys in every block that has them.
    IdentityHashMap<DataTable, DataTable> spread = new IdentityHashMap<>();
    Set<DataTable> strips = Collections.newSetFromMap(new IdentityHashMap<>());
    for (BlockReading reading : readings) {
      reading.spread(Set.of(), false).ifPresent(table -> spread.put(reading.flat(), table));
      if (reading.isStrip()) {
        strips.add(reading.flat());
      }
    }
    for (BlockReading reading : readings) {
      DataTable table = spread.get(reading.flat());
      if (table == null || table.isMatrix()) {
        Set<String> shared =
            names.headingsSharedWith(
                reading.flat(),
                other -> spread.containsKey(other) || strips.contains(other) != reading.isStrip());
        table = shared.isEmpty() ? table : reading.spread(shared, false).orElse(table);
      }
      if (table == null) {
        table = reading.list();
        lists.put(table, reading);
        table = ListedChoices.asMatrix(table, glossary).orElse(table);
      }
      if (table.size() > 0 && !table.columns().isEmpty()) {
        tables.add(table);
      }
      figures.addAll(reading.figures());
    }
  }

  /** Returns the lists and matrices, in reading order. */
  public List<DataTable> tables() {
    return tables;
  }

  /** Puts other tables, or none, in the place of one. */
  public void replace(DataTable table, List<DataTable> others) {
    int index = tables.indexOf(table);
    tables.remove(index);
    tables.addAll(index, others);
  }

  /** Returns the figures that were typed at the foot of a table. */
  public List<DataTable> figures() {
    return figures;
  }

  public List<Note> notes() {
    return notes;
  }

  /** Returns the blocks that were not looked at, since there were too many. */
  public List<Range> passedOver() {
    return passedOver;
  }

  /** Returns a list as a matrix, for when nothing else can be made of it. */
  public Optional<DataTable> asMatrix(DataTable list) {
    return Optional.ofNullable(lists.get(list))
        .flatMap(reading -> reading.spread(Set.of(), true))
        .filter(DataTable::isMatrix);
  }

  /** Returns a short list as settings: each value with the words of its row for a caption. */
  public static List<DataTable> asFigures(DataTable list) {
    List<DataTable> figures = new ArrayList<>();
    for (int k = 0; !list.isMatrix() && list.size() <= MOST_SETTINGS && k < list.size(); k++) {
      String caption = "";
      List<Column> columns = list.columns();
      for (int c = 0; c < columns.size(); c++) {
        Column column = columns.get(c);
        Content content = column.content(k);
        if (content == Content.NUMBER || content == Content.DATE) {
          boolean unit =
              c + 1 < columns.size()
                  && columns.get(c + 1).content(k) == Content.WORD
                  && (c + 2 == columns.size() || columns.get(c + 2).content(k) != Content.NUMBER);
          figures.add(
              DataTable.figure(
                  column.cells(),
                  column.row(k),
                  column.column(k),
                  (caption.isEmpty() ? column.heading() : caption)
                      + (unit
                          ? " (" + Text.excerpt(columns.get(c + 1).labels().get(k)) + ")"
                          : "")));
        } else if (content == Content.WORD) {
          caption = column.labels().get(k);
        }
      }
    }
    return figures;
  }

  private void dropSmallest(List<Block> blocks) {
    if (blocks.size() > MOST_BLOCKS) {
      Set<Block> smallest = Collections.newSetFromMap(new IdentityHashMap<>());
      blocks.stream()
          .sorted(Comparator.comparingLong(block -> -block.area().size()))
          .skip(MOST_BLOCKS)
          .forEach(
              block -> {
                smallest.add(block);
                passedOver.add(block.view().range(block.area()));
              });
      blocks.removeIf(smallest::contains);
    }
  }
}
