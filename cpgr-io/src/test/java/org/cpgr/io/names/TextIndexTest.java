package org.cpgr.io.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextIndexTest {
  @Property(seed = "1", tries = 20)
  void agreesWithAHashMap(@ForAll long seed) {
    Random random = new Random(seed);
    TextIndex index = new TextIndex();
    Map<String, Integer> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      String padding =
          "水".repeat(random.nextInt(2000) == 0 ? 65_520 + random.nextInt(30) : random.nextInt(3));
      String text = random.nextInt(500) == 0 ? "" : padding + random.nextInt(9000);
      assertThat(index.get(text)).isEqualTo(expected.getOrDefault(text, -1));
      if (expected.putIfAbsent(text, 100_000 * i) == null) {
        index.put(text, 100_000 * i);
      }
    }
    List<String> asked = IntStream.range(0, 10_000).mapToObj(Integer::toString).toList();
    assertThat(index.getAll(asked, text -> "水" + text))
        .isEqualTo(
            asked.stream().mapToInt(text -> expected.getOrDefault("水" + text, -1)).toArray());
  }
}
