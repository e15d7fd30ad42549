package org.cpgr.io.read.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.TextInput;

/** Finds what separates the fields of a table, from its first lines. */
public final class Separators {
  /** Excel's hint, on the first line. */
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([,;|\t])");

  /** In order of preference: a comma is the likeliest to stand inside a name or a number. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_LINES = 200;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TUPLE =
      Pattern.compile("(?<![^\\s,;|])\\([-\\d'(q][^(),]*+,[^()]*+\\)");
  private static final Pattern TUPLE_AS_END =
      Pattern.compile("(?:[^\\s,;|]++[\\s,;|])?\\x00(?:[\\s,;|]|$)");
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++(?: ++|\t)\\d++(?:\\s|$)");
  private static final Pattern WITH_DICTIONARY = Pattern.compile("[^\\s,;]++ [^\\s,;]++ \\{");
  private static final Pattern LIST_HEAD = Pattern.compile("[^,;|\t:]++:(?: |$)|[^,;|\t>]++> ");

  private Separators() {}

  /**
   * Returns the dialect of a table.
   *
   * @param isTable whether its name or a flag says CSV or TSV
   * @param isList whether it is known to hold lists of neighbours
   */
  public static Dialect detect(TextInput text, boolean isTable, boolean isList) {
    Matcher hint = HINT.matcher(text.head());
    if (hint.lookingAt()) {
      return Dialect.of(hint.group(1).charAt(0));
    }
    List<String> lines =
        text.headLines().stream()
            .filter(line -> !line.isBlank() && "#%".indexOf(line.strip().charAt(0)) < 0)
            .limit(SAMPLE_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .toList();
    // NetworkX names the vertices of a grid by tuples, and quotes nothing.
    List<String> plain =
        lines.stream()
            .map(line -> line.indexOf('(') < 0 ? line : TUPLE.matcher(line).replaceAll("\0"))
            .toList();
    boolean tuples = plain.stream().anyMatch(line -> TUPLE_AS_END.matcher(line).lookingAt());
    return tuples
        ? new Dialect(separator(plain, isTable, isList), Dialect.Grouping.TUPLES)
        : Dialect.of(separator(lines, isTable, isList));
  }

  private static char separator(List<String> lines, boolean isTable, boolean isList) {
    if (all(lines, WITH_DICTIONARY) || (!isTable && all(lines, TWO_NUMBERS))) {
      return Dialect.SPACES;
    }
    char best = Dialect.SPACES;
    // A table may have titles, and an adjacency list vertices without neighbours.
    boolean hasLoneCells =
        isTable
            || isList
            || lines.stream().filter(line -> LIST_HEAD.matcher(line).lookingAt()).count()
                > lines.size() / 2;
    long most = hasLoneCells ? 0 : (lines.size() - 1) / 2;
    for (char candidate : CANDIDATES) {
      long count = lines.stream().filter(line -> separates(candidate, line)).count();
      if (count > most) {
        most = count;
        best = candidate;
      }
    }
    boolean mixesTabsAndSpaces =
        best == '\t'
            && most < lines.size()
            && lines.stream().map(line -> line.strip().split("\\s+", -1).length).distinct().count()
                == 1;
    return mixesTabsAndSpaces ? Dialect.SPACES : best;
  }

  private static boolean separates(char candidate, String line) {
    return (candidate == '\t' ? line.strip() : line).indexOf(candidate) >= 0;
  }

  private static boolean all(List<String> lines, Pattern start) {
    return lines.stream().allMatch(line -> start.matcher(line.stripLeading()).lookingAt());
  }
}
