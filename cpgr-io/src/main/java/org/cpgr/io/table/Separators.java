package org.cpgr.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.TextInput;

/** Finds what separates the cells of a table, from its first lines. */
public final class Separators {
  /** What is known about the rows before they are seen. */
  public enum Expected {
    /** Nothing is known, so spaces separate unless most lines have another separator. */
    ANYTHING,
    /** The file is called CSV or TSV. */
    DELIMITED,
    /** The rows differ in length, and many may have only one cell. */
    RAGGED
  }

  /** Excel reads the separator from a first line of this form. */
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([,;|\t])");

  /** In order of preference: a comma is the likeliest to stand inside a name or a number. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_LINES = 200;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TUPLE =
      Pattern.compile("(?<![^\\s,;|])\\([-\\d'(q][^(),]*+,[^()]*+\\)");

  /** Matches a line whose first or second cell is a tuple, once tuples are replaced by NUL. */
  private static final Pattern TUPLE_AS_NAME =
      Pattern.compile("(?:[^\\s,;|]++[\\s,;|])?\\x00(?:[\\s,;|]|$)");

  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++(?: ++|\t)\\d++(?:\\s|$)");

  /** Matches the lines that NetworkX writes, whose Python dictionaries may hold commas. */
  private static final Pattern NETWORKX =
      Pattern.compile("[^\\s,;]++ (?:[^\\s,;{]++ )?\\{|[^\\s,;|:]++ \\d++$");

  /** Matches a row that starts with a label and a colon or an arrow, and may have nothing else. */
  private static final Pattern LABELLED = Pattern.compile("[^,;|\t:]++:(?: |$)|[^,;|\t>]++> ");

  /** Matches two names such as std::sort or fe80::1, and any numbers after them. */
  private static final Pattern TWO_WORDS =
      Pattern.compile("(?!::\\s)\\S++\\s++(?!::\\s)\\S++(?:\\s++[-+.\\d]++)*+\\s*+$");

  private Separators() {}

  static Dialect detect(TextInput text, Expected expected) {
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
    // NetworkX names the vertices of a lattice by tuples, and does not quote them.
    List<String> withoutTuples =
        lines.stream()
            .map(line -> line.indexOf('(') < 0 ? line : TUPLE.matcher(line).replaceAll("\0"))
            .toList();
    return withoutTuples.stream().anyMatch(line -> TUPLE_AS_NAME.matcher(line).lookingAt())
        ? new Dialect(separator(withoutTuples, expected), Dialect.Grouping.TUPLES)
        : Dialect.of(separator(lines, expected));
  }

  private static char separator(List<String> lines, Expected expected) {
    if (all(lines, NETWORKX) || (expected != Expected.DELIMITED && all(lines, TWO_NUMBERS))) {
      return Dialect.SPACES;
    }
    char best = Dialect.SPACES;
    boolean mayHaveLoneCells =
        expected != Expected.ANYTHING
            || lines.stream().filter(line -> LABELLED.matcher(line).lookingAt()).count()
                > lines.size() / 2;
    long most = mayHaveLoneCells ? 0 : (lines.size() - 1) / 2;
    for (char candidate : CANDIDATES) {
      long count = lines.stream().filter(line -> separates(candidate, line)).count();
      if (count > most) {
        most = count;
        best = candidate;
      }
    }
    if (hasDoubleColons(lines, most)) {
      return Dialect.DOUBLE_COLON;
    }
    boolean mixesTabsAndSpaces =
        best == '\t'
            && most < lines.size()
            && lines.stream().map(line -> line.strip().split("\\s+", -1).length).distinct().count()
                == 1;
    return mixesTabsAndSpaces ? Dialect.SPACES : best;
  }

  /** Returns whether "::" stands equally often in most lines, and in more than any rival does. */
  private static boolean hasDoubleColons(List<String> lines, long rival) {
    List<String> parted = lines.stream().filter(line -> line.contains("::")).toList();
    return parted.size() > Math.max(rival, lines.size() / 2)
        && parted.stream().map(line -> line.split("::", -1).length).distinct().count() == 1
        && !all(parted, TWO_WORDS);
  }

  private static boolean separates(char candidate, String line) {
    return (candidate == '\t' ? line.strip() : line).indexOf(candidate) >= 0;
  }

  private static boolean all(List<String> lines, Pattern start) {
    return lines.stream().allMatch(line -> start.matcher(line.stripLeading()).lookingAt());
  }
}
