package org.cpgr.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cpgr.io.text.Numbers;

/** What people call the columns of a table of edges or of groups. */
final class ColumnNames {
  /** Names for the two ends, the clearest pair first. */
  static final List<List<String>> EDGE_PAIRS =
      pairs(
          "source target, from to, src dst, src dest, src tgt, src trg, source destination,"
              + " source dest, origin destination, origin dest, start end, sender receiver,"
              + " sender recipient, parent child, follower followee, citing cited, caller callee,"
              + " subject object, left right, row column, row col");

  static final List<List<String>> GROUP_PAIRS = pairs("member group, members groups");

  private static final Set<String> WEIGHTS = words("weight weights value val w cost score count");
  private static final Set<String> REMARKS = words("remark remarks note notes comment comments");
  private static final Set<String> NOT_ENDS =
      words("index unnamed0 id edge label type date time timestamp year remarks notes");

  /** Nouns that head a column far more often than they name a vertex. */
  private static final Set<String> NOUNS =
      words(
          "actor applicant article author buyer candidate category character city class club"
              + " company country course customer department doctor document drug employee event"
              + " film friend gene group hospital id item job label machine member mentee mentor"
              + " movie name neighbor neighbour node nurse order page paper patient person player"
              + " position product project protein reviewer role room school shift skill slot staff"
              + " station student supplier tag task teacher team term topic user vertex volunteer"
              + " word worker source target from to head tail");

  private static final Set<String> MISSING = Set.of("", "-", "na", "n/a", "null", "none");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SUFFIX =
      Pattern.compile("(?<=.)(?:node|vertex)?(?:id|name|label)?$");

  private ColumnNames() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static List<List<String>> pairs(String text) {
    return List.of(text.split(", ")).stream().map(pair -> List.of(pair.split(" "))).toList();
  }

  /** Returns a name in lower case without spaces and punctuation. */
  static String simple(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns the word that says what a column holds: "from" for "FromNodeId". */
  static String stem(String name) {
    return SUFFIX.matcher(simple(name)).replaceFirst("");
  }

  /** Returns the column that has exactly this name, else one that has it as its stem, else -1. */
  static int find(List<String> header, String word) {
    int exact = first(header, name -> simple(name).equals(word));
    return exact >= 0 ? exact : first(header, name -> stem(name).equals(word));
  }

  static int first(List<String> header, Predicate<String> test) {
    return IntStream.range(0, header.size())
        .filter(column -> test.test(header.get(column)))
        .findFirst()
        .orElse(-1);
  }

  static boolean isWeight(String name) {
    return WEIGHTS.contains(simple(name));
  }

  /** Returns whether a column of this name is unlikely to hold an end of the edges. */
  static boolean isExtra(String name) {
    return name.isEmpty() || isWeight(name) || NOT_ENDS.contains(simple(name));
  }

  static boolean isRemark(String name) {
    return REMARKS.contains(simple(name));
  }

  static boolean isNoun(String name) {
    String stem = stem(name);
    return NOUNS.contains(stem)
        || (stem.endsWith("s") && NOUNS.contains(stem.substring(0, stem.length() - 1)));
  }

  /** Returns the common word of a pair like node1 and node2, or Gene A and Gene B; else "". */
  static String numberedStem(String first, String second) {
    String one = stem(first);
    String two = stem(second);
    int last = one.length() - 1;
    boolean numbered =
        last > 0
            && two.length() == one.length()
            && one.regionMatches(0, two, 0, last)
            && List.of("12", "21", "ab", "ba", "ij")
                .contains(one.substring(last) + two.charAt(last));
    return numbered ? one.substring(0, last) : "";
  }

  /** Returns whether a cell is a number, or a usual sign for a missing one. */
  static boolean isValue(String cell) {
    return Numbers.isNumber(cell) || MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }
}
