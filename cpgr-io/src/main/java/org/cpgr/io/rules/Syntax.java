package org.cpgr.io.rules;

import java.math.BigDecimal;
import java.util.List;

/** A rule or a cost as it was written. Its names and types have not been checked yet. */
sealed interface Syntax {
  Place place();

  /** A number, or with a unit a number of seconds. */
  record Numeral(Place place, BigDecimal value, boolean isTime) implements Syntax {}

  record Text(Place place, String text) implements Syntax {}

  record Cell(Place place, Side side, String column) implements Syntax {}

  record Lookup(Place place, String name, List<Syntax> keys) implements Syntax {}

  /** An operation. One that takes a single operand has a zero as its second. */
  record Operation(Place place, Operator operator, Syntax first, Syntax second) implements Syntax {}

  default boolean isCondition() {
    return this instanceof Operation operation && operation.operator.isCondition();
  }
}
