package org.cpgr.io.rules;

import org.cpgr.io.table.Column;

/**
 * The dimension of a value, by which a bare number beside a time is found.
 *
 * @param power that of the second: 0 for a number, 1 for a time, -1 for a speed
 * @param fitsAny whether the value is zero or missing, and so the same in every unit
 * @param hasDate whether a date went into the value
 */
record Unit(double power, boolean fitsAny, boolean hasDate) {
  static final Unit ANY = new Unit(0, true, false);
  static final Unit NUMBER = new Unit(0, false, false);
  static final Unit TIME = new Unit(1, false, false);
  static final Unit DATE = new Unit(1, false, true);

  static Unit of(Column column) {
    return switch (column.type) {
      case DATE -> DATE;
      case DURATION -> TIME;
      default -> column.all("0"::equals) ? ANY : NUMBER;
    };
  }

  /** Returns the unit of a result, or refuses the units of the operands. */
  static Unit of(Syntax.Operation operation, Unit x, Unit y, Value second) {
    Place place = operation.second().place();
    boolean hasDate = x.hasDate || y.hasDate;
    Unit unit =
        switch (operation.operator()) {
          case TIMES -> new Unit(x.power + y.power, x.fitsAny || y.fitsAny, hasDate);
          case OVER -> new Unit(x.power - y.power, x.fitsAny || y.fitsAny, hasDate);
          case SQRT -> new Unit(x.power / 2, x.fitsAny, hasDate);
          case POWER -> {
            Fraction exponent = second.constant();
            if (y.power != 0 || (x.power != 0 && exponent == null)) {
              throw place.mistake("an exponent must be a number, and that of a time a constant");
            }
            yield new Unit(
                exponent == null ? 0 : x.power * exponent.toDouble(), x.fitsAny, hasDate);
          }
          default -> x.beside(y, x.power == 0 ? operation.first().place() : place);
        };
    return operation.isCondition() ? NUMBER : unit;
  }

  /** Returns the unit that this one shares with the other, or refuses them at the place. */
  Unit beside(Unit other, Place place) {
    if (fitsAny || other.fitsAny) {
      return fitsAny ? other : this;
    }
    if (power != other.power) {
      throw place.mistake(
          "a bare number stands beside a time; give it a unit ("
              + Parser.UNITS
              + "), or multiply a column by one, as in a.x * 1min");
    }
    return hasDate ? this : other;
  }

  /** Returns whether this is a date, and the other a time that no date went into. */
  boolean isDateBeside(Unit other) {
    return hasDate && other.equals(TIME);
  }
}
