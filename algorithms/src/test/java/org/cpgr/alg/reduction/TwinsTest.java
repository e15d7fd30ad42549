package org.cpgr.alg.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.storage.ListGraph;
import org.junit.jupiter.api.Test;

class TwinsTest {
  @Test
  void directedFalseTwinsWithArcsOutCountOnlyOnRequest() {
    ListGraph diamond =
        ListGraph.of(
            SparseGraphBuilder.directed(4)
                .addEdge(0, 1)
                .addEdge(0, 2)
                .addEdge(1, 3)
                .addEdge(2, 3)
                .build());

    assertEquals(2, new Twins(diamond, diamond.transpose(), v -> true).first(2));
    Twins all = Twins.includingFalseTwins(diamond, diamond.transpose());
    assertEquals(1, all.first(2));
    assertTrue(all.areApart(1));
  }
}
