package org.cpgr.io.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cpgr.io.ReadOptions;
import org.junit.jupiter.api.Test;

/** Whatever is typed as a rule or a cost gives a graph, or a refusal that shows a place. */
class RuleFuzzTest {
  private static final byte[] TABLE =
      "x,t,day,k,gap\n0.5,8:00,2024-01-31,Mill,\n0,9:30,2024-02-01,Dock,\n-2,,2024-02-01,,\n"
          .getBytes(UTF_8);
  private static final List<String> RULES =
      List.of(
          "abs ( a.x - b.x ) <= 1 and not a.k = 'Mill'",
          "a.t + 5min * b.x between b.t and '9:00' or a.day < b.day",
          "power ( a.x , 2 ) / sqrt ( b.x ) <> least ( a.x , b.x , 3 )");
  private static final List<String> WORDS =
      List.of(
          ("a.x b.x a.t b.t a.day b.k a.gap b.\"x\" a. b .5 0 2 1e999 1e-999 1e99999 3h 3x 'Mill' '' ' \""
                  + " '2024-02-30' ( ) , + - * / = <> < >= ! and or not between abs power sqrt greatest f"
                  + " \n \0 é \uD83D \uD83D\uDE00 İ ٣")
              .split(" ", -1));

  @Test
  void aDamagedRuleIsAnsweredOrRefusedWithItsPlace() throws IOException {
    Random random = new Random(1);
    int answered = 0;
    for (int round = 0; round < 10_000; round++) {
      String rule = damaged(RULES.get(round % RULES.size()), random);
      String cost = round % 4 == 0 ? damaged("abs ( a.x - b.x ) + 1", random) : null;
      try {
        new TableRule(rule, cost, null, List.of(), null)
            .read(new ByteArrayInputStream(TABLE), "table", ReadOptions.defaults());
        answered++;
      } catch (RuleException e) {
        assertThat(e.getMessage()).matches("(?s)--(rule|cost), character \\d+ \\(.*>>>.*\\): .+");
      } catch (RuntimeException e) {
        assertThat(e)
            .as("%s at %s", rule, cost)
            .hasMessageMatching("a power is too.*|a cost is infinite.*");
      }
    }
    assertThat(answered).isBetween(300, 5000);
  }

  private static String damaged(String text, Random random) {
    List<String> words = new ArrayList<>(List.of(text.split(" ", -1)));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      String word = WORDS.get(random.nextInt(WORDS.size()));
      switch (random.nextInt(5)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, word);
        default -> words.set(at, word);
      }
    }
    return String.join(random.nextInt(10) == 0 ? "" : " ", words);
  }
}
