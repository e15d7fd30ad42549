package org.cpgr.alg.internal;

import java.util.function.IntUnaryOperator;

/** Orders vertices by degree, in linear time. */
public final class Degrees {
  private Degrees() {}

  /** Returns {@code 0 .. count - 1} by ascending degree. Degrees above the count tie. */
  public static int[] ascending(int count, IntUnaryOperator degreeOf) {
    int[] keys = new int[count];
    int[] starts = new int[count + 2];
    for (int v = 0; v < count; v++) {
      keys[v] = Math.min(degreeOf.applyAsInt(v), count);
      starts[keys[v] + 1]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int[] order = new int[count];
    for (int v = 0; v < count; v++) {
      order[starts[keys[v]]++] = v;
    }
    return order;
  }
}
