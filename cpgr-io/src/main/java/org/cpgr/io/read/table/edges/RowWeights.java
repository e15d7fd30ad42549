package org.cpgr.io.read.table.edges;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.Row;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Notation;
import org.cpgr.io.weights.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value of the edge in a row: in a column, or in the dictionary that NetworkX writes.
 *
 * @param column the column of the values, or -1
 * @param backColumn that of the values for the way back, which is mostly the same
 */
record RowWeights(
    Weights weights, int column, int backColumn, @Nullable AttributeWeights dictionary) {
  static RowWeights of(EdgePlan plan, PendingGraph pending) throws BadInput {
    Weights weights = pending.weights();
    List<ColumnProfile> columns = plan.weights();
    if (plan.start().hasDictionaries()) {
      AttributeWeights dictionary = new AttributeWeights(weights, Set.of());
      for (Row row : plan.start().data().rows()) {
        weights.notice(dictionary.readDictionary(row.cells(), 2, row.line()));
      }
      boolean needsValues = weights.wanted() || pending.settings().dropZeros;
      return new RowWeights(weights, -1, -1, needsValues ? dictionary : null);
    }
    if (columns.size() == 1) {
      ColumnProfile forward = columns.get(0);
      ColumnProfile backward = plan.directions().pairOf(forward).backward();
      List<ColumnProfile> both = Stream.of(forward, backward).distinct().toList();
      weights.setOrigin(forward.toString());
      weights.adaptTo(both, Notation.of(forward), plan.dialect(), pending.notes());
      return new RowWeights(weights, forward.index, backward.index, null);
    }
    if (columns.size() > 1) {
      weights.cannotChoose(columns.stream().map(ColumnProfile::name).toList(), 0);
    } else if (pending.settings().groups) {
      weights.waive();
    }
    return new RowWeights(weights, -1, -1, null);
  }

  boolean isThreadSafe() {
    return dictionary == null;
  }

  /**
   * Returns the value in one of the two columns. It is infinite if the cell says that there is no
   * edge, and NaN if weights are not wanted and the row has none.
   */
  double read(RowCursor row, int field) throws BadInput {
    if (dictionary != null) {
      return dictionary.readDictionary(row.strings(), 2, row.line());
    }
    return field < 0 ? Double.NaN : weights.readOrAbsent(row, field);
  }
}
