package org.cpgr.io.weights;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cpgr.io.table.ColumnNames;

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
          "actor applicant article author buyer candidate category character city class club committee"
              + " company country course customer department doctor document drug email employee event"
              + " film friend gene group hospital id item job label machine member mentee mentor"
              + " movie name neighbor neighbour node nurse order page paper patient person player"
              + " position preference product project protein reviewer role room school shift skill slot staff"
              + " station student supplier tag task teacher team term topic user vertex volunteer"
              + " word worker source target from to head tail");

  /** Words for the moment at which something happens, as opposed to how long it takes. */
  private static final Set<String> MOMENTS =
      setOf(
          "start end begin finish departure depart dep arrival arrive arr pickup dropoff open close"
              + " clock date datetime timestamp ts since until created updated");

  /**
   * Words that count the partners of a vertex. A new one needs its stem in a grid's Margins too.
   */
  private static final Set<String> PLACES =
      setOf("capacity capacities places slots seats spots spaces openings vacancies quota limit");

  private static final Set<String> COUNTS = setOf("number no nr num count size load people per of");

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }

  /** Splits a name into its words. */
  public static Heading of(String text) {
    return new Heading(text, ColumnNames.words(text));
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

  /** Returns whether it names when something happens, as "departure_time" does. */
  public boolean namesMoment() {
    return words.stream().anyMatch(MOMENTS::contains);
  }

  /** Returns whether it names how long something takes, as "duration" and "travel_time" do. */
  public boolean namesDuration() {
    return !namesMoment() && (isWeight() || (words.size() > 1 && last().equals("time")));
  }

  /** Returns whether it names the name, the address or the number of a person. */
  public boolean namesPerson() {
    return isId()
        || simple()
            .matches(".*(?:name|mail|mailaddress|(?:student|staff|matric\\w*)(?:no|number))");
  }

  /** Returns whether it names a number that a form asks about a person, such as the age. */
  public boolean describesPerson() {
    return simple()
        .matches("(?:your)?(?:age|grade|gradelevel|year|class|gpa|score|phone(?:number)?)");
  }

  /** Returns whether it says that the cells tell people or things apart. */
  public boolean identifies() {
    return namesPerson() || isNoun();
  }

  /** Returns whether it names several things, as "skills" does and "address" does not. */
  public boolean isPlural() {
    return last().matches("\\p{L}+[^siu]s|ids") && !last().matches("series|species|news|alias");
  }

  /** Returns whether it names the most partners of a vertex, as "Capacity" and "Max jobs" do. */
  public boolean namesCapacity() {
    if (words.isEmpty() || namesMinimum()) {
      return false;
    }
    List<String> rest = words.subList(1, words.size());
    if (words.get(0).matches("max|maximum")) {
      // Max alone, or before a surname, is a person.
      return rest.isEmpty()
          ? words.get(0).equals("maximum")
          : rest.stream().allMatch(Heading::isCounted);
    }
    return words.stream().anyMatch(word -> PLACES.contains(word) || word.matches("needed|required"))
        && words.stream()
            .allMatch(word -> isCounted(word) || word.matches("needed|required|available"));
  }

  /** Returns whether it names the fewest partners of a vertex, as "Min students" does. */
  public boolean namesMinimum() {
    return !words.isEmpty()
        && words.get(0).matches("min|minimum")
        && words.stream().skip(1).allMatch(Heading::isCounted)
        && !text.equals("Min");
  }

  private static boolean isCounted(String word) {
    return PLACES.contains(word)
        || COUNTS.contains(word)
        || word.matches("assignments|reviews|participants|pupils|partners|children")
        || of(word).isNoun();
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
