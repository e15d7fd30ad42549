package org.cpgr.io.read.table.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.DecimalMark;

/**
 * Compares the last row or column of a grid with the others, to see whether it summarises them.
 *
 * @param count the number of lines that cross it
 * @param line gives the cells of such a line without its label; the last cell is the one in doubt
 */
record LastValues(int count, IntFunction<List<String>> line) {
  /** A summary and its cells may both have been rounded by this share. */
  private static final double TOLERANCE = 0.02;

  private static final List<ToDoubleFunction<DoubleSummaryStatistics>> SUMMARIES =
      List.of(
          DoubleSummaryStatistics::getSum,
          DoubleSummaryStatistics::getAverage,
          DoubleSummaryStatistics::getMin,
          DoubleSummaryStatistics::getMax);

  /** The last value of a line, and the numbers before it. */
  private record Line(double last, DoubleSummaryStatistics others) {
    boolean isNear(double summary) {
      return Math.abs(last - summary) <= TOLERANCE * Math.abs(summary);
    }

    /** Sums, means and medians all lie within these bounds. */
    boolean maySummarize() {
      double low = Math.min(others.getMin(), others.getSum());
      double high = Math.max(others.getMax(), others.getSum());
      return (low <= last && last <= high) || isNear(low) || isNear(high);
    }
  }

  /** Takes the last column of the rows below a header. */
  static LastValues ofLastColumn(TableSample body) {
    int width = body.width();
    return new LastValues(
        body.size(),
        row -> IntStream.range(1, width).mapToObj(body.rows().get(row)::cell).toList());
  }

  /** Takes the last of the rows below a header. It is not known unless the sample is complete. */
  static LastValues ofLastRow(TableSample body) {
    return new LastValues(
        body.complete() ? Math.max(0, body.width() - 1) : 0, column -> body.cells(column + 1));
  }

  /** Takes the last of these columns, which have this many rows. */
  static LastValues ofLastColumn(List<ColumnProfile> columns, int rows) {
    return new LastValues(rows, row -> columns.stream().map(each -> each.cells.get(row)).toList());
  }

  /** Returns these lines from end to start, so that their first values are in doubt. */
  LastValues reversed() {
    return new LastValues(
        count,
        index -> {
          List<String> cells = new ArrayList<>(line.apply(index));
          Collections.reverse(cells);
          return cells;
        });
  }

  private Stream<Line> lines() {
    return IntStream.range(0, count)
        .mapToObj(line)
        .filter(cells -> !cells.isEmpty() && cells.stream().allMatch(LastValues::isClear))
        .map(LastValues::parse)
        .filter(each -> Double.isFinite(each.last) && each.others.getCount() > 0);
  }

  /** A line is left out if it has marks, or a number such as 1,200 that could be two. */
  private static boolean isClear(String cell) {
    return CellWords.isMissing(cell)
        || DecimalMark.POINT.parse(cell) == DecimalMark.EITHER.parse(cell);
  }

  private static Line parse(List<String> cells) {
    int last = cells.size() - 1;
    return new Line(
        DecimalMark.EITHER.parse(cells.get(last)),
        cells.stream()
            .limit(last)
            .mapToDouble(DecimalMark.EITHER::parse)
            .filter(Double::isFinite)
            .summaryStatistics());
  }

  /** Returns whether the last values are the sums, the means, the minima or the maxima. */
  boolean areSummaries() {
    return SUMMARIES.stream().anyMatch(this::are);
  }

  private boolean are(ToDoubleFunction<DoubleSummaryStatistics> summary) {
    return lines().allMatch(each -> each.isNear(summary.applyAsDouble(each.others)))
        && lines().filter(each -> each.others.getMin() < each.others.getMax()).count() > 1;
  }

  /** Returns whether a third or more of the last values can be no summary of any kind. */
  boolean cannotBeSummaries() {
    long odd = lines().filter(each -> !each.maySummarize()).count();
    return odd > 0 && 3 * odd >= lines().count();
  }
}
