package org.cpgr.io.write;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Spaces;

/**
 * Keeps vertices apart in a text format. Two names could become one when the format respells a
 * character, or when a reader strips spaces, joins accents or takes 12.0 for 12. The name that is
 * altered then gets a number in brackets.
 */
final class WrittenNames {
  private WrittenNames() {}

  /**
   * Returns the names to write, and notes those that will not be read back as they are.
   *
   * @param names differ from each other
   * @param spelling replaces what the format cannot hold
   * @param isTable whether a reader takes the names for numbers if they all are whole numbers
   */
  static List<String> of(
      List<String> names, UnaryOperator<String> spelling, boolean isTable, Notes notes) {
    boolean areNumbers =
        isTable && names.stream().allMatch(name -> Numbers.whole(name) != Numbers.NONE);
    UnaryOperator<String> asRead =
        name -> areNumbers ? Long.toString(Numbers.whole(name)) : Names.key(Spaces.strip(name));
    UnaryOperator<String> asWritten =
        name -> Spaces.strip(name).isEmpty() ? "(blank)" : spelling.apply(name);
    int[] atRisk =
        IntStream.range(0, names.size())
            .filter(v -> !asRead.apply(asWritten.apply(names.get(v))).equals(names.get(v)))
            .toArray();
    if (atRisk.length == 0) {
      return names;
    }
    Set<String> taken = new HashSet<>(names);
    IntStream.of(atRisk).forEach(v -> taken.remove(names.get(v)));
    Map<Integer, String> written = new HashMap<>();
    Map<String, Integer> copies = new HashMap<>();
    for (int v : atRisk) {
      String name = asWritten.apply(names.get(v));
      String key = asRead.apply(name);
      String suffix = "";
      while (!taken.add(key + suffix)) {
        suffix = " (" + (1 + copies.merge(key, 1, Integer::sum)) + ")";
      }
      written.put(v, suffix.isEmpty() ? name : key + suffix);
    }
    List<String> result = Names.computed(names.size(), v -> written.getOrDefault(v, names.get(v)));
    int[] changed = IntStream.of(atRisk).filter(v -> !result.get(v).equals(names.get(v))).toArray();
    if (changed.length > 0) {
      notes.add(
          Printable.count(changed.length, "name was", "names were")
              + " changed to suit this format, such as "
              + Printable.quoted(result.get(changed[0]))
              + "; a .cpgr file keeps all names");
    }
    return result;
  }
}
