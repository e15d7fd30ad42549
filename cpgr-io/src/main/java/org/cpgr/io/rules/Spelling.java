package org.cpgr.io.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cpgr.io.text.Printable;

/** Finds the name that was most likely meant, by the Levenshtein distance. */
final class Spelling {
  private Spelling() {}

  /** Returns the end of a message that offers the nearest name; empty if there are no names. */
  static String suggest(String written, Collection<String> names) {
    String lower = written.toLowerCase(Locale.ROOT);
    return names.stream()
        .min(Comparator.comparingInt(name -> distance(lower, name.toLowerCase(Locale.ROOT))))
        .map(name -> "; the nearest is " + Printable.quoted(name))
        .orElse("");
  }

  private static int distance(String x, String y) {
    int[] row = IntStream.rangeClosed(0, y.length()).toArray();
    for (int i = 0; i < x.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < y.length(); j++) {
        int replaced = diagonal + (x.charAt(i) == y.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[y.length()];
  }
}
