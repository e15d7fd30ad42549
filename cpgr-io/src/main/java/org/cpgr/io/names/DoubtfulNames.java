package org.cpgr.io.names;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;

/** Points out names that are probably typing errors. They are kept, since they may be meant. */
public final class DoubtfulNames {
  /** A file with more names than this was not typed by hand. */
  private static final int MOST_NAMES = 200_000;

  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "-", "?", "na", "n/a", "#n/a", "nan", "null", "none", "```", "#div/0!", "#ref!",
          "#value!", "#name?");

  private DoubtfulNames() {}

  static void note(List<String> names, Notes notes) {
    Map<String, String> nameOfFolded = new HashMap<>();
    boolean pairNoted = false;
    for (String name : names.subList(0, Math.min(names.size(), MOST_NAMES))) {
      String folded = folded(name);
      String other = nameOfFolded.putIfAbsent(folded, name);
      if (other != null && !pairNoted) {
        pairNoted = true;
        notes.add(
            Printable.quoted(other)
                + " and "
                + Printable.quoted(name)
                + " look alike, but were read as two names");
      } else if (other == null && PLACEHOLDERS.contains(folded)) {
        notes.add(Printable.quoted(name) + " looks like a missing value, but was read as a name");
      }
    }
  }

  /**
   * Returns a name without what varies in typing: case, width, curly marks, spaces, a final period.
   */
  public static String folded(String name) {
    String plain = name;
    if (!Names.isPlain(name)) {
      plain =
          Normalizer.normalize(name, Normalizer.Form.NFKC)
              .replace('\u2019', '\'')
              .replace('\u2013', '-');
    }
    int end = plain.endsWith(".") ? plain.length() - 1 : plain.length();
    return plain.substring(0, end).toLowerCase(Locale.ROOT).replace(" ", "");
  }
}
