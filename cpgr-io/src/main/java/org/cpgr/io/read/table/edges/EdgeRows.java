package org.cpgr.io.read.table.edges;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.io.read.table.edges.DirectionColumn.Direction;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;

/** Turns the rows of a block into a batch of edges. Several threads may use it at once. */
final class EdgeRows {
  /** Matches the comment in which our own edge lists keep a vertex that no edge names. */
  private static final Pattern ISOLATED = Pattern.compile("# isolated( right)?: (.+)");

  private final EdgePlan plan;
  private final RowWeights weights;
  private final RowWidths widths;
  private final List<String> header;
  private final int source;
  private final int target;
  private final char firstLetterOfHeader;
  private final boolean mayRepeatHeader;
  private final boolean startsWithNumber;
  private final boolean wantsWeights;
  private final boolean undirected;

  /** Whether each row is exactly one arc from its source to its target, as in most large files. */
  private final boolean plain;

  EdgeRows(EdgePlan plan, RowWeights weights) {
    this.plan = plan;
    this.weights = weights;
    this.widths = new RowWidths(plan, weights);
    this.header = plan.start().header();
    this.source = plan.ends().source().index;
    this.target = plan.ends().target().index;
    this.firstLetterOfHeader = (plan.ends().source().title + " ").charAt(0);
    this.mayRepeatHeader = plan.start().mayRepeatHeader();
    this.startsWithNumber = TableStart.startsWithNumbers(plan.start().data());
    this.wantsWeights = weights.weights().wanted();
    this.undirected = plan.settings().kind.equals(Optional.of(GraphKind.UNDIRECTED));
    this.plain = plan.directions().areAsWritten() && plan.lists().isEmpty() && !plan.ranked();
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
        && row.first(source) == firstLetterOfHeader
        && mayRepeatHeader
        && row.strings().equals(header);
  }

  private void readRow(RowCursor row, EdgeBatch batch) throws BadInput {
    boolean incomplete = row.isEmpty(source) || row.isEmpty(target);
    if ((incomplete || (startsWithNumber && row.plainNumber(0) == Numbers.NONE))
        && CellWords.isTotal(row.string(0))) {
      batch.doubts.putIfAbsent("was ignored as a row of totals", row.line());
      return;
    }
    if (incomplete) {
      readIncomplete(row, batch);
      return;
    }
    widths.check(row, batch);
    if (plain) {
      batch.sources.add(row, source);
      batch.targets.add(row, target);
      batch.values.add(weigh(row, weights.column(), batch));
    } else if (plan.ranked() && CellWords.isMissing(row.string(target))) {
      readIncomplete(row, batch);
    } else {
      readWays(row, batch);
    }
  }

  /** Returns the value of the next entry, and marks the entry as absent if the cell says so. */
  private double weigh(RowCursor row, int field, EdgeBatch batch) throws BadInput {
    double value = weights.read(row, field);
    if (Double.isInfinite(value)) {
      batch.rowsWithoutWeight++;
      batch.absent.set(batch.values.size(), wantsWeights);
    }
    return value;
  }

  private void readWays(RowCursor row, EdgeBatch batch) throws BadInput {
    Direction ways =
        plan.directions().areAsWritten() ? Direction.FORWARD : plan.directions().read(row);
    if (ways == Direction.NEITHER) {
      batch.closedRows++;
      batch.absent.set(batch.values.size());
      addEntries(row, false, 0, batch);
    } else if (ways != Direction.BOTH) {
      int field = ways.forward() ? weights.column() : weights.backColumn();
      addEntries(row, ways.backward(), weigh(row, field, batch), batch);
    } else if (!wantsWeights || weights.backColumn() == weights.column()) {
      batch.twoWay.set(batch.values.size());
      addEntries(row, false, weigh(row, weights.column(), batch), batch);
    } else if (undirected) {
      double forward = weights.read(row, weights.column());
      addEntries(row, false, Math.min(forward, weights.read(row, weights.backColumn())), batch);
    } else {
      addEntries(row, false, weigh(row, weights.column(), batch), batch);
      addEntries(row, true, weigh(row, weights.backColumn(), batch), batch);
    }
  }

  /** Adds an entry for each name that the row lists. The marks of the first hold for them all. */
  private void addEntries(RowCursor row, boolean reversed, double value, EdgeBatch batch) {
    if (plan.lists().isEmpty()) {
      batch.sources.add(row, reversed ? target : source);
      batch.targets.add(row, reversed ? source : target);
      batch.values.add(value);
      return;
    }
    int first = batch.values.size();
    for (String tail : namesIn(row, reversed ? target : source)) {
      for (String head : namesIn(row, reversed ? source : target)) {
        batch.add(tail, head, value);
      }
    }
    batch.twoWay.set(first, batch.values.size(), batch.twoWay.get(first));
    batch.absent.set(first, batch.values.size(), batch.absent.get(first));
  }

  private List<String> namesIn(RowCursor row, int field) {
    SplitColumn lists = plan.lists().orElseThrow();
    List<String> names =
        lists.column().index == field
            ? lists.namesIn(row.string(field))
            : List.of(row.string(field));
    return names.isEmpty() ? List.of("") : names;
  }

  private void readIncomplete(RowCursor row, EdgeBatch batch) throws BadInput {
    if (plan.start().data().all(each -> each.writtenWidth() == 1)) {
      throw row.refuse(
          "no separator was found in rows like "
              + Printable.quoted(row.string(0))
              + "; part the fields by tabs, semicolons, commas, bars, :: or spaces");
    }
    boolean mayLackTarget = plan.settings().groups || plan.ranked() || plan.lists().isPresent();
    if (!mayLackTarget || row.isEmpty(source) || row.writtenSize() <= target) {
      throw row.refuse(
          (row.isEmpty(source) ? plan.ends().source() : plan.ends().target())
              + " is empty or missing in the row "
              + Printable.quoted(String.join(" ", row.strings()).strip())
              + "; complete or remove it"
              + (row.isEmpty(source) ? "" : plan.offerLists(", or pass ")));
    }
    batch.add(row.string(source), "", 0);
    batch.doubts.putIfAbsent(
        plan.settings().groups
            ? "has an empty group cell; such a member was kept, without a group"
            : "has nothing in " + plan.ends().target() + "; such a row names a vertex but no edge",
        row.line());
  }

  private void readComment(String comment, long line, EdgeBatch batch) {
    Matcher isolated = ISOLATED.matcher(comment);
    if (isolated.matches()) {
      boolean onRight = isolated.group(1) != null;
      batch.add(onRight ? "" : isolated.group(2), onRight ? isolated.group(2) : "", 0);
    } else if (comment.length() > 2 && Character.isLetterOrDigit(comment.charAt(1))) {
      List<String> cells = plan.dialect().splitPlainly(comment.substring(1));
      boolean mayBeRow =
          plan.dialect().isWords()
              ? cells.size() == Math.max(2, widths.usualWidth())
              : cells.size() > 1;
      if (mayBeRow && !cells.equals(header)) {
        batch.doubts.putIfAbsent(
            "and any like it were skipped as comments; quote a name that starts with # or %", line);
      }
    }
  }
}
