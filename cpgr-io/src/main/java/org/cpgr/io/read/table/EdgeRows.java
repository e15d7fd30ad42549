package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;

/**
 * Turns rows into edges by a plan, on any number of threads. It refuses rows that are not one pair:
 * lists of neighbours, or names with a separator in them.
 */
final class EdgeRows {
  /** How our own edge lists keep the vertices that no edge names. */
  private static final Pattern ISOLATED = Pattern.compile("# isolated( right)?: (.+)");

  private static final Pattern SPLIT_NUMBER =
      Pattern.compile("-?\\d++,\\d{1,3}(?:\\.\\d++)?|-?\\d{1,3} \\d{3}(?:[.,]\\d++)?");

  private static final char[] UNDIRECTED = "Undirected".toCharArray();
  private static final char[] DIRECTED = "Directed".toCharArray();

  private final EdgePlan plan;
  private final RowWeights weights;
  private final boolean groups;

  private final List<String> header;
  private final int source;
  private final int target;
  private final char headerStart;

  /** The cells of the header, else of the first row. */
  private final List<String> usual;

  /** The cells in each row if all are filled up with empty ones and have text after the ends. */
  private final int paddedWidth;

  /** A row with more fields may have had its weight split, as 1,200 is by commas. */
  private final int unsplitWidth;

  EdgeRows(EdgePlan plan, RowWeights weights, boolean groups) {
    this.plan = plan;
    this.weights = weights;
    this.groups = groups;

    this.header = plan.start().header();
    this.source = plan.source().index;
    this.target = plan.target().index;
    this.headerStart = (plan.source().heading.text() + " ").charAt(0);
    TableSample data = plan.start().data();
    this.usual = header.isEmpty() && data.size() > 0 ? withoutRemark(data.first().cells()) : header;
    boolean hasText =
        data.lines().stream()
            .anyMatch(
                line -> line.cells().stream().skip(2).anyMatch(cell -> !Column.isValue(cell)));
    this.paddedWidth = hasText && !data.dialect().isWords() ? data.first().written() : -1;
    int width =
        header.isEmpty()
            ? data.lines().stream().mapToInt(TableSample.Line::written).min().orElse(0)
            : header.size();
    boolean maySplit =
        weights.column() >= 0
            && weights.weights().wanted()
            && (data.dialect().isWords() || data.dialect().separator() == ',');
    this.unsplitWidth = maySplit ? Math.max(width, weights.column() + 1) : Integer.MAX_VALUE;
  }

  void parse(RowCursor rows, boolean isFirstBlock, EdgeBatch batch) throws IOException {
    batch.clear();
    long firstLine = isFirstBlock ? plan.start().firstLine() : 1;
    while (rows.nextLine()) {
      if (rows.size() == 0) {
        readComment(rows.comment(), rows.line(), batch);
      } else if (rows.line() >= firstLine && !repeatsHeader(rows)) {
        readRow(rows, batch);
      }
    }
    batch.sources.lookUp();
    batch.targets.lookUp();
    batch.lines = rows.linesRead();
  }

  /** Tables that were joined end to end have their header several times. */
  private boolean repeatsHeader(RowCursor row) {
    return row.size() == header.size()
        && row.first(source) == headerStart
        && row.strings().equals(header);
  }

  private void readRow(RowCursor row, EdgeBatch batch) throws BadInput {
    if (row.isEmpty(source) || row.isEmpty(target)) {
      readIncomplete(row, batch);
      return;
    }
    if (row.size() != usual.size() && !plan.trusted()) {
      checkWidth(row, batch);
    }
    if (row.size() > unsplitWidth) {
      checkWholeWeight(row);
    }
    int type = plan.type();
    boolean directed =
        type < 0
            || (!row.is(type, UNDIRECTED)
                && (row.is(type, DIRECTED) || !EdgePlan.saysUndirected(row.string(type))));
    if (!directed) {
      batch.undirected.set(batch.values.size());
    }
    batch.sources.add(row, source);
    batch.targets.add(row, target);
    batch.values.add(weights.read(row));
  }

  private void readIncomplete(RowCursor row, EdgeBatch batch) throws BadInput {
    if (plan.start().data().all(line -> line.written() == 1)) {
      throw row.refuse(
          "no separator was found in rows like "
              + Printable.quoted(row.string(0))
              + "; part the fields by tabs, semicolons, commas, bars or spaces");
    }
    if (!groups || row.isEmpty(source) || row.writtenSize() <= target) {
      throw row.refuse(
          (row.isEmpty(source) ? plan.source() : plan.target())
              + " is empty or missing in the row "
              + Printable.quoted(String.join(" ", row.strings()).strip())
              + "; complete or remove it, or pass --format adjacency for lists of neighbours");
    }
    batch.addVertex(row.string(source), "");
    batch.doubts.putIfAbsent(
        "has an empty group cell; such a member was kept, without a group", row.line());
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
                || (cells.size() == 3 && Numbers.isNumber(cells.get(2)));
    if (!fits) {
      throw row.refuse(
          "the row has "
              + cells.size()
              + " fields, but the "
              + (header.isEmpty() ? "first" : "header")
              + " has "
              + usual.size()
              + "; quote names that hold the separator, or pass --format adjacency for lists of"
              + " neighbours, or --format edges to ignore the extra fields");
    }
    if (header.isEmpty() && cells.size() != usual.size() && row.plainNumber(1) != Numbers.NONE) {
      batch.doubts.putIfAbsent(
          "differs in length from the first; fields after the second were not read as neighbours,"
              + " as --format adjacency does",
          row.line());
    }
  }

  private void checkWholeWeight(RowCursor row) throws BadInput {
    String weight =
        row.string(weights.column())
            + plan.dialect().separator()
            + row.string(weights.column() + 1);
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

  /** A weight and a time may be missing here and there; more whole numbers look like names. */
  private static boolean endsInValues(List<String> cells) {
    return cells.stream().skip(2).allMatch(Column::isValue)
        && (cells.size() <= 4 || Numbers.plain(cells.get(1)) == Numbers.NONE);
  }

  private void readComment(String comment, long line, EdgeBatch batch) {
    Matcher isolated = ISOLATED.matcher(comment);
    if (isolated.matches()) {
      boolean onRight = isolated.group(1) != null;
      batch.addVertex(onRight ? "" : isolated.group(2), onRight ? isolated.group(2) : "");
    } else if (comment.length() > 2 && Character.isLetterOrDigit(comment.charAt(1))) {
      String[] cells =
          comment
              .substring(1)
              .split(
                  plan.dialect().isWords()
                      ? "\\s+"
                      : Pattern.quote(plan.dialect().separator() + ""),
                  -1);
      boolean mayBeRow =
          plan.dialect().isWords() ? cells.length == Math.max(2, usual.size()) : cells.length > 1;
      if (mayBeRow && !List.of(cells).equals(header)) {
        batch.doubts.putIfAbsent(
            "and any like it were skipped as comments; quote a name that starts with # or %", line);
      }
    }
  }
}
