package org.cpgr.io.read.table.edges;

import java.util.List;
import java.util.regex.Pattern;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Durations;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;

/**
 * Refuses a row whose width shows that it is not one edge. It may list several neighbours, or have
 * a name or a weight that was split at a separator inside it.
 */
final class RowWidths {
  private static final Pattern SPLIT_NUMBER =
      Pattern.compile("-?\\d++,\\d{1,3}(?:\\.\\d++)?|-?\\d{1,3} \\d{3}(?:[.,]\\d++)?");

  private final EdgePlan plan;
  private final List<String> header;
  private final boolean endsAreNamed;
  private final int weightColumn;

  /** The cells of the header, or else of the first row. */
  private final List<String> usual;

  /** The width of every row, if they have text after the ends and are padded with empty cells. */
  private final int paddedWidth;

  /** A row that is wider than this may have had its weight split, as 1,200 is at the comma. */
  private final int widestWithWholeWeight;

  RowWidths(EdgePlan plan, RowWeights weights) {
    this.plan = plan;
    ReadSettings settings = plan.settings();
    this.header = plan.start().header();
    this.endsAreNamed = settings.source.isPresent() && settings.target.isPresent();
    this.weightColumn = weights.column();
    TableSample data = plan.start().data();
    this.usual = header.isEmpty() && data.size() > 0 ? withoutRemark(data.first().cells()) : header;
    boolean hasText =
        data.rows().stream()
            .flatMap(row -> row.cells().stream().skip(2))
            .anyMatch(cell -> !CellWords.isNumberOrMissing(cell));
    this.paddedWidth = hasText && !data.dialect().isWords() ? data.first().writtenWidth() : -1;
    int width =
        header.isEmpty()
            ? data.rows().stream().mapToInt(Row::writtenWidth).min().orElse(0)
            : header.size();
    boolean maySplit =
        weightColumn >= 0
            && weights.weights().wanted()
            && (data.dialect().isWords() || data.dialect().separator() == ',');
    this.widestWithWholeWeight = maySplit ? Math.max(width, weightColumn + 1) : Integer.MAX_VALUE;
  }

  /** Returns the number of cells in the header, or else in the first row. */
  int usualWidth() {
    return usual.size();
  }

  void check(RowCursor row, EdgeBatch batch) throws BadInput {
    if (row.size() != usual.size() && !plan.ignoresExtraCells()) {
      checkWidth(row, batch);
    }
    if (row.size() > widestWithWholeWeight) {
      checkWholeWeight(row);
    }
  }

  private void checkWidth(RowCursor row, EdgeBatch batch) throws BadInput {
    if (header.isEmpty() ? row.writtenSize() == paddedWidth : row.size() < header.size()) {
      return;
    }
    List<String> cells = withoutRemark(row.strings());
    boolean fits =
        header.isEmpty()
            ? cells.size() == usual.size() || (endsInValues(cells) && endsInValues(usual))
            : cells.size() <= header.size()
                || (cells.size() == 3 && Numbers.isNumber(cells.get(2)))
                || (endsAreNamed && cells.stream().skip(2).allMatch(Numbers::isNumber));
    if (!fits) {
      throw row.refuse(
          "the row has %d fields, but the %s has %d; quote names that hold the separator"
                  .formatted(cells.size(), header.isEmpty() ? "first" : "header", usual.size())
              + plan.offerLists(", or pass ")
              + (plan.settings().groups
                  ? ""
                  : ", or " + Setting.FORMAT_EDGES + " to ignore the extra fields"));
    }
    if (header.isEmpty() && cells.size() != usual.size() && row.plainNumber(1) != Numbers.NONE) {
      batch.doubts.putIfAbsent(
          "differs in length from the first; fields after the second were not read as neighbours, as "
              + Setting.FORMAT_ADJACENCY
              + " does",
          row.line());
    }
  }

  private void checkWholeWeight(RowCursor row) throws BadInput {
    String weight =
        row.string(weightColumn) + plan.dialect().separator() + row.string(weightColumn + 1);
    if (SPLIT_NUMBER.matcher(weight).matches()) {
      throw row.refuse(
          "the row has a field more than others, so its weight may be "
              + Printable.quoted(weight)
              + "; quote that, or give all rows the same fields");
    }
  }

  /** Leaves out a comment or a Python dictionary at the end of a row. */
  private static List<String> withoutRemark(List<String> cells) {
    for (int field = 2; field < cells.size(); field++) {
      if (!cells.get(field).isEmpty() && "#%{".indexOf(cells.get(field).charAt(0)) >= 0) {
        return cells.subList(0, field);
      }
    }
    return cells;
  }

  /**
   * Returns whether only values follow the ends. Two may be a weight and a time, which some rows
   * lack. Where the vertices are numbered, more than two are likely to be neighbours.
   */
  private static boolean endsInValues(List<String> cells) {
    return cells.stream()
            .skip(2)
            .allMatch(cell -> CellWords.isNumberOrMissing(cell) || Durations.isDuration(cell))
        && (cells.size() <= 4 || Numbers.plain(cells.get(1)) == Numbers.NONE);
  }
}
