package org.cpgr.io.read.table.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;

/** Finds who filled in each row of a form, among its timestamps, ids, names and addresses. */
public final class Respondents {
  private Respondents() {}

  /**
   * Returns the column that tells the most rows apart. A name is preferred to an address or a
   * number, and any of them to a column whose heading does not say that it names a person.
   */
  public static Optional<ColumnProfile> among(List<ColumnProfile> columns) {
    boolean stamped = columns.stream().anyMatch(Respondents::saysWhen);
    List<ColumnProfile> possible =
        columns.stream()
            .filter(column -> column.content == Content.NAMES || column.isWhole())
            .filter(column -> !saysWhen(column) && !column.heading.isRemark())
            .toList();
    // Beside a timestamp, a running id counts the responses, of which one person may send two.
    Comparator<ColumnProfile> preference =
        Comparator.comparing(
                (ColumnProfile column) ->
                    !(stamped && column.content == Content.RUNNING_ID && column.heading.isRowId()))
            .thenComparing(column -> column.heading.identifies() || column.title.isEmpty())
            .thenComparing(column -> column.distinct.size())
            .thenComparing(column -> column.content == Content.NAMES)
            .thenComparing(column -> !column.heading.simple().contains("mail"))
            .thenComparing(column -> -column.index);
    return possible.stream().max(preference);
  }

  /** Returns whether a column says when each row was filled in. */
  public static boolean saysWhen(ColumnProfile column) {
    return column.content == Content.TIMES || column.heading.simple().equals("timestamp");
  }
}
