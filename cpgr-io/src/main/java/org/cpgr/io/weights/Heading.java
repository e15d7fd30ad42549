package org.cpgr.io.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The name of a column or an attribute, and what it says about the values below it.
 *
 * @param words in lower case: from, node and id for "FromNodeId"
 */
public record Heading(String text, List<String> words) {
  private static final Set<String> WEIGHTS =
      setOf(
          "weight weights value val w wt cost costs score count length len distance dist km miles"
              + " meters metres minutes seconds hours duration price strength rating amount"
              + " capacity frequency freq similarity");
  private static final Set<String> TIMES =
      setOf("date time timestamp datetime ts year years since until created updated");
  private static final Set<String> REMARKS =
      setOf("remark remarks note notes comment comments description");
  private static final Set<String> TRAITS =
      setOf(
          "type kind relation relationship rel predicate interaction metaedge label directed sign");
  private static final Set<String> QUALITIES = setOf("role grade genre status color colour");
  private static final Set<String> ROW_IDS =
      setOf("id index idx unnamed0 edge edgeid linkid rowid no nr key");

  /** Words that say how a thing is named, not which it is. */
  private static final Set<String> FILLERS = setOf("id name label node vertex");

  /** Nouns that head a column far more often than they name a vertex. */
  private static final Set<String> NOUNS =
      setOf(
          "actor applicant article author buyer candidate category character city class club"
              + " company country course customer department doctor document drug employee event"
              + " film friend gene group hospital id item job label machine member mentee mentor"
              + " movie name neighbor neighbour node nurse order page paper patient person player"
              + " position product project protein reviewer role room school shift skill slot staff"
              + " station student supplier tag task teacher team term topic user vertex volunteer"
              + " word worker source target from to head tail");

  private static final int LONGEST = 200;

  /** A unit in brackets, and what Neo4j writes before its keywords. */
  private static final Pattern ASIDE =
      Pattern.compile("(?<=.)\\([^()]*\\)|^\\w*:(?=START_ID|END_ID)");

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?+[\\p{L}&&\\P{Lu}]++|\\p{Lu}+(?![\\p{L}&&\\P{Lu}])|\\p{N}++");
  private static final Pattern JOINED_FILLERS =
      Pattern.compile("(.{2,}?)(node|vertex)?(id|name|label)?");

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }

  /** Splits a name at punctuation, capitals and digits. */
  public static Heading of(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text.length() > LONGEST ? "" : ASIDE.matcher(text).replaceAll(""));
    while (word.find()) {
      String lower = word.group().toLowerCase(Locale.ROOT);
      Matcher parts = JOINED_FILLERS.matcher(lower);
      boolean joined = parts.matches() && (parts.group(1).length() > 2 || lower.startsWith("to"));
      for (int part = 1; part <= (joined ? parts.groupCount() : 1); part++) {
        words.add(joined ? parts.group(part) : lower);
      }
    }
    words.removeIf(Objects::isNull);
    return new Heading(text, words);
  }

  /** Returns the words without fillers such as "id", unless there are no others. */
  public List<String> stem() {
    List<String> stem = words.stream().filter(word -> !FILLERS.contains(word)).toList();
    return stem.isEmpty() && !words.isEmpty() ? words.subList(0, 1) : stem;
  }

  /** Returns the name in lower case, without spaces and punctuation. */
  public String simple() {
    return String.join("", words);
  }

  private String last() {
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  /** Returns whether it ends in "id". */
  public boolean isId() {
    return last().equals("id");
  }

  /** Returns whether it names the rows themselves, or nothing. */
  public boolean isRowId() {
    return words.isEmpty() || ROW_IDS.contains(simple());
  }

  /** Returns whether it names a measure. */
  public boolean isWeight() {
    return !isId() && words.stream().anyMatch(WEIGHTS::contains);
  }

  /** Returns whether it names a date or a time. */
  public boolean isTime() {
    return TIMES.contains(last());
  }

  /** Returns whether it names free text. */
  public boolean isRemark() {
    return REMARKS.contains(simple());
  }

  /** Returns whether it says something about an edge, rather than name an end. */
  public boolean isTrait() {
    return isRemark() || TRAITS.contains(last().equals("label") ? simple() : last());
  }

  /** Returns whether it says something about an edge where it follows the ends, but can be one. */
  public boolean isQuality() {
    return QUALITIES.contains(last());
  }

  /** Returns whether it names a usual kind of vertex. */
  public boolean isNoun() {
    String stem = String.join("", stem());
    return NOUNS.contains(stem)
        || (stem.endsWith("s") && NOUNS.contains(stem.substring(0, stem.length() - 1)));
  }

  /** Returns the place of the name that the user means, or -1. Case and punctuation may differ. */
  public static int find(List<String> names, String asked) {
    String simple = of(asked).simple();
    int exact = names.indexOf(asked.strip());
    return exact >= 0 || simple.isEmpty()
        ? exact
        : IntStream.range(0, names.size())
            .filter(i -> of(names.get(i)).simple().equals(simple))
            .findFirst()
            .orElse(-1);
  }

  /** Returns those that are likeliest to hold the weights; one, if it is evident. */
  public static <T> List<T> likeliestWeights(
      List<T> all, Function<T, Heading> heading, Predicate<T> holdsNumbers) {
    List<Predicate<T>> ranks =
        List.of(
            each -> heading.apply(each).simple().matches("(?:edge)?weights?"),
            each -> heading.apply(each).simple().equals("value") && holdsNumbers.test(each),
            each ->
                (heading.apply(each).isWeight() || heading.apply(each).last().equals("time"))
                    && holdsNumbers.test(each),
            each -> heading.apply(each).mayMeasure() && holdsNumbers.test(each),
            each -> heading.apply(each).isWeight());
    return ranks.stream()
        .map(rank -> all.stream().filter(rank).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean mayMeasure() {
    return !isId()
        && !isTime()
        && !ROW_IDS.contains(simple())
        && (!isTrait() || last().equals("label"));
  }
}
