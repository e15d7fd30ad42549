package org.cpgr.io.read.table.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.weights.Notation;
import org.cpgr.io.weights.Ranks;

/** Finds the columns of a sheet that hold the first, the second and the further choices. */
final class ChoiceColumns {
  private ChoiceColumns() {}

  /** Returns the places of the columns from the best rank on; none unless there are two or more. */
  static List<Integer> find(List<String> header, TableSample body, ReadSettings settings) {
    List<List<String>> words = header.stream().map(ChoiceColumns::wordsWithNumber).toList();
    List<Integer> ranked = series(words, Ranks::inWords);
    // "id,first,second" is a table of pairs, but "name,1st,2nd" is not.
    boolean saysChoice =
        ranked.stream()
            .anyMatch(
                place -> Ranks.namesChoice(words.get(place)) || words.get(place).contains("st"));
    if (ranked.size() >= (saysChoice ? 2 : 3) && holdChoices(ranked, body, true)) {
      return ranked;
    }
    // Numbers under "Project 1" and "Project 2" are costs, but names there are choices.
    List<Integer> numbered =
        settings.wantsSides() ? series(words, ChoiceColumns::numberIn) : List.of();
    boolean saysOption = numbered.stream().anyMatch(place -> namesOption(words.get(place)));
    return numbered.size() >= (saysOption ? 2 : 3) && holdChoices(numbered, body, false)
        ? numbered
        : List.of();
  }

  /** Elsewhere brackets hold a unit, but in "Preference (2)" they hold the rank. */
  private static List<String> wordsWithNumber(String title) {
    return ColumnNames.words(title.replaceFirst("\\((\\d+)\\)$", " $1"));
  }

  private static boolean namesOption(List<String> words) {
    return Ranks.namesChoice(words) || words.contains("option");
  }

  /** Returns the number at the end of a name, or the place of the letter in "Choice B". */
  private static int numberIn(List<String> words) {
    if (namesOption(words) && words.get(words.size() - 1).matches("[a-z]")) {
      return words.get(words.size() - 1).charAt(0) - 'a' + 1;
    }
    long number = words.isEmpty() ? Numbers.NONE : Numbers.plain(words.get(words.size() - 1));
    return number > Ranks.LARGEST ? Ranks.NONE : (int) number;
  }

  /**
   * Returns the places of the names whose ranks count up from 0 or 1. If a rank occurs twice, as
   * with "First choice" and "Reason for first choice", the longest series of like names is taken.
   */
  private static List<Integer> series(List<List<String>> words, ToIntFunction<List<String>> rank) {
    List<Integer> places =
        IntStream.range(0, words.size())
            .filter(place -> rank.applyAsInt(words.get(place)) != Ranks.NONE)
            .boxed()
            .sorted(Comparator.comparing(place -> rank.applyAsInt(words.get(place))))
            .toList();
    Map<List<String>, List<Integer>> byTopic =
        new TreeMap<>(
            Comparator.<List<String>>comparingInt(List::size).thenComparing(List::toString));
    for (int place : places) {
      byTopic
          .computeIfAbsent(Ranks.topicOf(words.get(place)), topic -> new ArrayList<>())
          .add(place);
    }
    return Stream.concat(Stream.of(places), byTopic.values().stream())
        .filter(
            series -> {
              int[] ranks = series.stream().map(words::get).mapToInt(rank).toArray();
              return IntStream.range(0, ranks.length)
                  .allMatch(i -> ranks[0] <= 1 && ranks[i] == ranks[0] + i);
            })
        .reduce(List.of(), (best, next) -> next.size() > best.size() ? next : best);
  }

  /** Choices are names or whole numbers, which most people list only once. */
  private static boolean holdChoices(List<Integer> places, TableSample body, boolean mayBeNumbers) {
    List<List<String>> rows =
        body.rows().stream()
            .map(
                row ->
                    places.stream()
                        .map(row::cell)
                        .filter(cell -> !CellWords.isMissing(cell))
                        .toList())
            .toList();
    Column all = new Column(0, "", rows.stream().flatMap(List::stream).toList());
    long repeating = rows.stream().filter(row -> new HashSet<>(row).size() < row.size()).count();
    boolean named =
        all.type == CellType.NAME
            && !all.all(CellWords::isYesOrNo)
            && Notation.of(all) != Notation.RANKS
            && (mayBeNumbers
                || all.distinct.stream()
                    .noneMatch(cell -> Numbers.isNumber(cell) || isAmount(cell)));
    boolean numbered =
        all.type == CellType.NUMBER && all.all(cell -> Numbers.whole(cell) != Numbers.NONE);
    boolean dated = all.type == CellType.DATE || all.type == CellType.DURATION;
    return (named || (mayBeNumbers && (rows.isEmpty() || numbered || dated)))
        && 2 * repeating <= rows.size();
  }

  /** A grid of costs such as $5 or 5 km must be refused, not read as choices. */
  private static boolean isAmount(String cell) {
    return Character.isDigit(cell.charAt(0))
        || Character.getType(cell.charAt(0)) == Character.CURRENCY_SYMBOL;
  }
}
