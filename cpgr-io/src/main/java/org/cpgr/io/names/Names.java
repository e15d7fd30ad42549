package org.cpgr.io.names;

import java.text.Normalizer;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.cpgr.core.HubGraph;

/** Read-only lists of names that are made on demand, so that numbers need no strings. */
public final class Names {
  private static final char NO_BREAK_SPACE = 0xA0;

  private Names() {}

  /** Returns the list whose entry i is {@code name.apply(i)}. */
  public static List<String> computed(int size, IntFunction<String> name) {
    return new Computed(size, name);
  }

  /** Returns {@code size} consecutive numbers. */
  public static List<String> counting(long first, int size) {
    return computed(size, i -> Long.toString(first + i));
  }

  /** Returns these numbers. */
  public static List<String> of(long[] numbers) {
    return computed(numbers.length, i -> Long.toString(numbers[i]));
  }

  /** Returns the numbers from 1 for each side of a graph. */
  public static List<String> numbered(HubGraph graph) {
    return concat(
        counting(1, graph.leftCount()), counting(1, graph.vertexCount() - graph.leftCount()));
  }

  /** Returns one list after the other. */
  public static List<String> concat(List<String> first, List<String> second) {
    int split = first.size();
    return computed(split + second.size(), i -> i < split ? first.get(i) : second.get(i - split));
  }

  /** Returns the names at these places; no names if there are none. */
  public static List<String> select(List<String> names, int[] places) {
    return names.isEmpty() ? names : computed(places.length, i -> names.get(places[i]));
  }

  /** Returns the form in which names are compared: composed accents, and no no-break spaces. */
  public static String key(String name) {
    return isPlain(name)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC).replace(NO_BREAK_SPACE, ' ');
  }

  static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= NO_BREAK_SPACE) {
        return false;
      }
    }
    return true;
  }

  private static final class Computed extends AbstractList<String> implements RandomAccess {
    private final int size;
    private final IntFunction<String> name;

    Computed(int size, IntFunction<String> name) {
      this.size = size;
      this.name = name;
    }

    @Override
    public String get(int index) {
      return name.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
