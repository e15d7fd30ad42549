package org.cpgr.io.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression that is bound to the tables. Whatever reads at most one row has been computed for
 * all rows, so only the parts that read both are left as a tree. A text stands as its rank.
 */
sealed interface Value {
  default Side side() {
    return Side.BOTH;
  }

  /** Returns the value for a pair of rows, or null if it has none. */
  @Nullable Fraction at(int a, int b);

  default boolean holds(int a, int b) {
    return Fraction.ONE.equals(at(a, b));
  }

  default boolean existsAt(int a, int b) {
    return at(a, b) != null;
  }

  /** Returns the value if it reads no row, and else null. */
  default @Nullable Fraction constant() {
    return side() == Side.NEITHER ? at(0, 0) : null;
  }

  /** Returns what this value is computed from, pair by pair. */
  default List<Value> operands() {
    return List.of();
  }

  static Value of(@Nullable Fraction constant) {
    return new Computed(Side.NEITHER, Collections.singletonList(constant));
  }

  static Value of(Operator operator, Value first, Value second) {
    return computed(new Operation(operator, first, second));
  }

  static Value lookUp(Map<List<Fraction>, Fraction> table, List<Value> keys) {
    return computed(new Lookup(table, keys));
  }

  private static Value computed(Value whole) {
    Side side = Side.NEITHER;
    int rows = 1;
    for (Value part : whole.operands()) {
      side = side.with(part.side());
      if (part instanceof Computed computed && part.side() != Side.NEITHER) {
        rows = computed.values.size();
      }
    }
    if (side == Side.BOTH) {
      return whole;
    }
    List<@Nullable Fraction> values = new ArrayList<>(rows);
    for (int row = 0; row < rows; row++) {
      values.add(whole.at(row, row));
    }
    return new Computed(side, values);
  }

  /** A constant, or a value for each row of one side. */
  record Computed(Side side, List<@Nullable Fraction> values) implements Value {
    @Override
    public @Nullable Fraction at(int a, int b) {
      return values.get(side == Side.A ? a : side == Side.B ? b : 0);
    }
  }

  record Operation(Operator operator, Value first, Value second) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(first, second);
    }

    @Override
    public @Nullable Fraction at(int a, int b) {
      return operator.apply(first.at(a, b), second.at(a, b));
    }
  }

  record Lookup(Map<List<Fraction>, Fraction> table, List<Value> operands) implements Value {
    @Override
    public @Nullable Fraction at(int a, int b) {
      List<@Nullable Fraction> key = new ArrayList<>(operands.size());
      for (Value part : operands) {
        key.add(part.at(a, b));
      }
      return table.get(key);
    }
  }
}
