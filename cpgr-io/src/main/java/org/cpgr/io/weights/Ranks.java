package org.cpgr.io.weights;

import java.util.List;
import java.util.Set;
import org.cpgr.io.text.Numbers;

/** Reads the rank in a heading or a cell such as "First choice", "2nd" or "Preference 3". */
public final class Ranks {
  /** Stands for words that give no rank. */
  public static final int NONE = -1;

  /** A larger number is more likely a year or an id. */
  public static final int LARGEST = 100;

  private static final List<String> ORDINALS =
      List.of("first second third fourth fifth sixth seventh eighth ninth tenth".split(" "));
  private static final List<String> GERMAN_ORDINALS =
      List.of("erstwunsch zweitwunsch drittwunsch viertwunsch".split(" "));
  private static final Set<String> SUFFIXES = Set.of("st", "nd", "rd", "th");
  private static final Set<String> CHOICES =
      Set.of(
          "choice choices preference preferences pref rank ranking priority wish pick wunsch wahl choix"
              .split(" "));

  private Ranks() {}

  /** Returns the rank that the words of a name give, or {@link #NONE}. */
  public static int inWords(List<String> words) {
    boolean namesChoice = namesChoice(words);
    int numbered = NONE;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String next = i + 1 < words.size() ? words.get(i + 1) : "";
      int ordinal = Math.max(ORDINALS.indexOf(word), GERMAN_ORDINALS.indexOf(word)) + 1;
      if ((ordinal > 0 && (namesChoice || words.size() == 1))
          || (word.equals("top") && CHOICES.contains(next))) {
        return Math.max(1, ordinal);
      }
      long number = Numbers.digits(word.toCharArray(), 0, word.length());
      if (number == Numbers.NONE || number > LARGEST) {
        continue;
      }
      if (SUFFIXES.contains(next) && (namesChoice || words.size() == 2)) {
        return (int) number;
      }
      // In "Q7 Choice 1" the rank is the number after the word. Only German puts it before.
      if (i > 0 ? namesChoice(words.subList(0, i)) : words.size() == 2 && namesChoice) {
        numbered = numbered == NONE ? (int) number : numbered;
      }
    }
    return numbered;
  }

  /** Returns whether the words speak of a choice or its rank. */
  public static boolean namesChoice(List<String> words) {
    return words.stream()
        .anyMatch(word -> CHOICES.contains(word) || GERMAN_ORDINALS.contains(word));
  }

  /** Returns whether the words could head a column of ranks, as "rank" and "choice_no" do. */
  public static boolean isNameOfRanks(List<String> words) {
    return namesChoice(words)
        && words.stream()
            .allMatch(
                word -> CHOICES.contains(word) || word.matches("ranks|no|nr|num|number|order"));
  }

  /** Returns the words of a name without its ranks and numbers. */
  public static List<String> topicOf(List<String> words) {
    return words.stream()
        .filter(word -> !ORDINALS.contains(word) && !SUFFIXES.contains(word))
        .filter(word -> !Character.isDigit(word.charAt(0)))
        .toList();
  }
}
