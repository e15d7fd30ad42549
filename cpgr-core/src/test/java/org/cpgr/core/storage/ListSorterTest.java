package org.cpgr.core.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListSorterTest {
  @Property(seed = "1", tries = 200)
  void sortsShortAndLongListsAsTheLibraryDoes(@ForAll long seed, @ForAll boolean dropRepeats) {
    Random random = new Random(seed);
    int[][] lists = new int[1 + random.nextInt(20)][];
    int[] offsets = new int[lists.length + 1];
    for (int node = 0; node < lists.length; node++) {
      int length = random.nextInt(1 << random.nextInt(10));
      lists[node] = random.ints(length, 0, 1 << random.nextInt(31)).toArray();
      Arrays.sort(lists[node], 0, random.nextInt(length + 1));
      offsets[node + 1] = offsets[node] + length;
    }
    int[] heads = Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray();
    Adjacency sorted = ListSorter.sort(new Adjacency(offsets, heads), dropRepeats);
    for (int node = 0; node < lists.length; node++) {
      IntStream expected = Arrays.stream(lists[node]).sorted();
      assertThat(sorted.copyOfList(node))
          .isEqualTo((dropRepeats ? expected.distinct() : expected).toArray());
    }
  }
}
