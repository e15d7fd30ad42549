package org.cpgr.io.rules;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import org.cpgr.core.rules.Keys;
import org.jspecify.annotations.Nullable;

/** Numbers the rows of one side, so that rows with one number cannot be told apart by a value. */
final class Classes {
  private Classes() {}

  /** Returns the class of each row, counted from 0 in the order of the rows. */
  static int[] of(Collection<Value> values, Side side, int rows) {
    int[] classes = new int[rows];
    Deque<Value> pending = new ArrayDeque<>(values);
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      pending.addAll(value.operands());
      if (value.side() == side) {
        classes = Keys.combine(classes, keys(value, rows, new Object2IntOpenHashMap<>()));
      }
    }
    return classes;
  }

  /** Numbers the values of one row, no value included, and adds the new ones to those known. */
  static int[] keys(Value value, int rows, Object2IntMap<@Nullable Fraction> known) {
    int[] keys = new int[rows];
    Arrays.setAll(keys, row -> known.computeIfAbsent(value.at(row, row), unused -> known.size()));
    return keys;
  }

  /** Returns one row of each class. */
  static int[] representatives(int[] classes) {
    int[] rows = new int[count(classes)];
    for (int row = 0; row < classes.length; row++) {
      rows[classes[row]] = row;
    }
    return rows;
  }

  static int count(int[] classes) {
    return Arrays.stream(classes).max().orElse(-1) + 1;
  }
}
