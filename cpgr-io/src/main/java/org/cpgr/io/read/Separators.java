package org.cpgr.io.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Finds what separates the fields of a table, from its first lines. */
final class Separators {
  /** Excel's hint, on the first line. */
  static final Pattern HINT = Pattern.compile("(?i)\"?sep=([,;|\t])");

  /** In order of preference: a comma is the likeliest to stand inside a name or a number. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_LINES = 200;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++(?: ++|\t)\\d++(?:\\s|$)");
  private static final Pattern WITH_DICTIONARY = Pattern.compile("[^\\s,;]++ [^\\s,;]++ \\{");
  private static final Pattern LIST_HEAD = Pattern.compile("[^,;|\t:]++:(?: |$)|[^,;|\t>]++> ");

  private Separators() {}

  static char detect(TextInput text, GraphFormat format) {
    Matcher hint = HINT.matcher(text.head());
    if (hint.lookingAt()) {
      return hint.group(1).charAt(0);
    }
    List<String> lines =
        text.headLines().stream()
            .filter(line -> !line.isBlank() && "#%".indexOf(line.strip().charAt(0)) < 0)
            .limit(SAMPLE_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .toList();
    boolean isTable = format == GraphFormat.CSV || format == GraphFormat.TSV;
    if (all(lines, WITH_DICTIONARY) || (!isTable && all(lines, TWO_NUMBERS))) {
      return Rows.SPACES;
    }
    char best = Rows.SPACES;
    // A table may have titles, and an adjacency list vertices without neighbours.
    boolean isList =
        format == GraphFormat.ADJACENCY_LIST
            || lines.stream().filter(line -> LIST_HEAD.matcher(line).lookingAt()).count()
                > lines.size() / 2;
    long most = isTable || isList ? 0 : (lines.size() - 1) / 2;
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
    return mixesTabsAndSpaces ? Rows.SPACES : best;
  }

  private static boolean separates(char candidate, String line) {
    return (candidate == '\t' ? line.strip() : line).indexOf(candidate) >= 0;
  }

  private static boolean all(List<String> lines, Pattern start) {
    return lines.stream().allMatch(line -> start.matcher(line.stripLeading()).lookingAt());
  }
}
