package org.cpgr.cli.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.cpgr.io.text.Printable;

/** Lists of vertices in the file's own names. */
public final class NameLists {
  private static final int MOST_SHOWN = 10;

  private NameLists() {}

  /** Returns the names of the first few vertices. */
  public static List<String> first(int[] vertices, int most, IntFunction<String> name) {
    return Arrays.stream(vertices).limit(most).mapToObj(name).toList();
  }

  /** Returns the first few names, and how many more there are of {@code total}. */
  public static String some(int[] vertices, int total, IntFunction<String> name) {
    List<String> shown = first(vertices, MOST_SHOWN, name);
    int more = total - shown.size();
    return String.join(", ", shown) + (more > 0 ? " and " + Printable.number(more) + " more" : "");
  }
}
