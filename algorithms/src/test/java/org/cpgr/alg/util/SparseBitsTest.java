package org.cpgr.alg.util;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseBitsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 4096, 300_000})
  void agreesWithABitSet(int size) {
    Random random = new Random(size);
    SparseBits bits = new SparseBits(size);
    BitSet expected = new BitSet();
    for (int step = 0; step < 5000; step++) {
      int node = random.nextInt(size);
      int next = expected.nextSetBit(node);
      assertEquals(next < 0 ? SparseBits.NONE : next, bits.next(node));
      if (next >= 0 && random.nextBoolean()) {
        bits.remove(next);
        expected.clear(next);
      } else {
        bits.add(node);
        expected.set(node);
      }
    }
    bits.clear();
    assertEquals(SparseBits.NONE, bits.next(0));
  }
}
