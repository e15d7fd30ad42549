package org.cpgr.io.read.table.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cpgr.io.weights.Heading;
import org.jspecify.annotations.Nullable;

/**
 * Two columns whose names mark them as the two ends of an edge, such as from_stop and to_stop.
 *
 * @param topic the other words of the names: "stop" in the example
 * @param fillers 0 for bare names, 1 if both end alike in "id" or "name", else 2
 */
public record NamedPair(
    int source, int target, Evidence evidence, List<String> topic, int fillers) {
  /** How surely the words name the ends. */
  public enum Evidence {
    /** Words such as source and target, which mean nothing else. */
    SURE,
    /** Words such as start and end, or parent and child. */
    LIKELY,
    /** Only a number or a letter tells them apart. */
    NUMBERED,
    /** The words are right, but the topics differ. */
    LOOSE
  }

  private static final List<String> SOURCES = List.of("source", "src", "from", "origin", "orig");
  private static final List<String> TARGETS =
      List.of("target", "tgt", "trg", "dst", "dest", "destination", "to");
  private static final List<String> LIKELY =
      List.of(
          "start end",
          "sender receiver",
          "sender recipient",
          "parent child",
          "follower followee",
          "citing cited",
          "caller callee",
          "subject object",
          "left right",
          "row column",
          "row col",
          "init term",
          "departure arrival",
          "von nach",
          "quelle ziel",
          "origen destino");
  private static final List<String> NUMBERED = List.of("1 2", "a b", "i j", "u v");

  /** A wider table is no table of edges, and comparing all its names would take long. */
  private static final int MOST_COLUMNS = 100;

  static final Comparator<NamedPair> CLEAREST_FIRST =
      Comparator.comparing(NamedPair::evidence)
          .thenComparing(pair -> !pair.topic.isEmpty())
          .thenComparing(NamedPair::fillers);

  /** Returns all pairs of a header, the clearest first. */
  public static List<NamedPair> in(List<String> header, boolean groups) {
    List<Heading> headings = header.stream().limit(MOST_COLUMNS).map(Heading::of).toList();
    List<List<String>> stems = headings.stream().map(Heading::stem).toList();
    List<NamedPair> pairs = new ArrayList<>();
    for (int i = 0; i < stems.size(); i++) {
      for (int j = 0; j < stems.size(); j++) {
        for (String one : i == j ? List.<String>of() : stems.get(i)) {
          for (String other : stems.get(j)) {
            Evidence evidence = evidenceOf(one, other, i < j, groups);
            if (evidence == null) {
              continue;
            }
            List<String> topic = without(stems.get(i), one);
            List<String> rest = without(headings.get(i).words(), one);
            boolean alike = topic.equals(without(stems.get(j), other));
            int fillers =
                !rest.equals(without(headings.get(j).words(), other))
                    ? 2
                    : rest.equals(topic) ? 0 : 1;
            // Names such as choice1 and choice2 are no pair if there is a choice3 too.
            boolean series =
                stems.stream()
                    .anyMatch(
                        stem ->
                            stem.size() > topic.size()
                                && without(without(stem, "3"), "c").equals(topic));
            if (evidence == Evidence.NUMBERED
                ? alike && !series
                : alike || evidence == Evidence.SURE) {
              pairs.add(new NamedPair(i, j, alike ? evidence : Evidence.LOOSE, topic, fillers));
            }
          }
        }
      }
    }
    pairs.sort(CLEAREST_FIRST);
    return pairs;
  }

  /**
   * Returns how surely two words name a source and a target. The order of the columns decides for
   * numbers and letters, and for head and tail, which different fields use in opposite ways.
   */
  private static @Nullable Evidence evidenceOf(
      String one, String other, boolean inOrder, boolean groups) {
    if (groups) {
      return one.matches("members?") && other.matches("groups?") ? Evidence.SURE : null;
    }
    if (SOURCES.contains(one) && TARGETS.contains(other)) {
      return Evidence.SURE;
    }
    String words = one + " " + other;
    if (LIKELY.contains(words) || (inOrder && List.of("head tail", "tail head").contains(words))) {
      return Evidence.LIKELY;
    }
    return inOrder && (NUMBERED.contains(words) || NUMBERED.contains(other + " " + one))
        ? Evidence.NUMBERED
        : null;
  }

  private static List<String> without(List<String> words, String word) {
    return words.stream().filter(each -> !each.equals(word)).toList();
  }

  /** Returns whether a row names a source and a target in words that mean nothing else. */
  public static boolean isPlainIn(List<String> row, boolean groups) {
    return in(row, groups).stream().anyMatch(NamedPair::isPlain);
  }

  /** Returns whether the words alone show that their row is a header. */
  boolean isPlain() {
    return topic.isEmpty() && (evidence == Evidence.SURE || evidence == Evidence.LIKELY);
  }
}
