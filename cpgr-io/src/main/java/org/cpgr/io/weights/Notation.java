package org.cpgr.io.weights;

import java.math.BigDecimal;
import java.util.List;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.table.Durations;
import org.cpgr.io.text.DecimalMark;

/** How the weights of a table are written. */
public enum Notation {
  /** Decimal numbers. */
  NUMBERS,
  /** Durations such as 0:05:30, which weigh their seconds. */
  DURATIONS,
  /** Words such as "2nd choice", which weigh their rank. */
  RANKS;

  /** Returns the notation of all cells of a column; numbers if there is no other. */
  public static Notation of(Column column) {
    if (column.type == CellType.DURATION) {
      return DURATIONS;
    }
    if (column.type != CellType.NAME) {
      return NUMBERS;
    }
    for (Notation notation : List.of(DURATIONS, RANKS)) {
      if (column.all(cell -> !Double.isNaN(notation.parse(cell)))) {
        return notation;
      }
    }
    return NUMBERS;
  }

  /**
   * Returns the value of a cell, or NaN. Among durations, a bare number other than 0 has no unit.
   */
  public double parse(String cell) {
    double number = DecimalMark.EITHER.parse(cell);
    if (this == NUMBERS || number == 0 || Double.isInfinite(number)) {
      return number;
    }
    if (this == DURATIONS) {
      return Durations.seconds(cell).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
    int rank = Ranks.inWords(ColumnNames.words(cell));
    return rank == Ranks.NONE ? Double.NaN : rank;
  }
}
