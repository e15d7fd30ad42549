package org.cpgr.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cpgr.io.text.Numbers;

/** Compares the names of columns by their words, whatever their case and punctuation. */
public final class ColumnNames {
  private static final int LONGEST = 200;

  /** Matches a unit in brackets, and the property name that Neo4j puts before its keywords. */
  private static final Pattern ANNOTATION =
      Pattern.compile("(?<=.)\\([^()]*\\)|^\\w*:(?=START_ID|END_ID)");

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?+[\\p{L}&&\\P{Lu}]++|\\p{Lu}+(?![\\p{L}&&\\P{Lu}])|\\p{N}++");

  /** Splits words that were run together in one case, such as "fromnodeid". */
  private static final Pattern RUN_TOGETHER =
      Pattern.compile("(.{2,}?)(node|vertex)?(id|name|label)?");

  private ColumnNames() {}

  /** Returns the words of a name in lower case: from, node and id for "FromNodeId". */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    Matcher word =
        WORD.matcher(name.length() > LONGEST ? "" : ANNOTATION.matcher(name).replaceAll(""));
    while (word.find()) {
      String lower = word.group().toLowerCase(Locale.ROOT);
      Matcher parts = RUN_TOGETHER.matcher(lower);
      boolean joined = parts.matches() && (parts.group(1).length() > 2 || lower.startsWith("to"));
      for (int part = 1; part <= (joined ? parts.groupCount() : 1); part++) {
        words.add(joined ? parts.group(part) : lower);
      }
    }
    words.removeIf(Objects::isNull);
    return words;
  }

  /** Returns the place of the column with this name, or else with this number from 1, or -1. */
  public static int findByNameOrNumber(List<String> names, String asked) {
    int named = find(names, asked);
    long number = Numbers.plain(asked);
    return named >= 0 || number < 1 || number > Integer.MAX_VALUE / 2 ? named : (int) number - 1;
  }

  /** Returns the place of the name that the user means, or -1. An exact match is preferred. */
  public static int find(List<String> names, String asked) {
    String letters = String.join("", words(asked));
    int exact = names.indexOf(asked.strip());
    return exact >= 0 || letters.isEmpty()
        ? exact
        : IntStream.range(0, names.size())
            .filter(i -> String.join("", words(names.get(i))).equals(letters))
            .findFirst()
            .orElse(-1);
  }
}
