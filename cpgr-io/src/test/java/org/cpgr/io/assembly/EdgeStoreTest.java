package org.cpgr.io.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

class EdgeStoreTest {
  @Property(seed = "1", tries = 150)
  void givesTheSameGraphWhetherOrNotItMovesToBits(@ForAll Random random, @ForAll GraphKind kind) {
    int size = 2 + random.nextInt(300);
    Shape shape = new Shape(kind, size, kind == GraphKind.BIPARTITE ? size / 2 : 0);
    EdgeStore store = new EdgeStore(1 + random.nextInt(200));
    EdgeBuffer reference = new EdgeBuffer();
    int entries = random.nextInt(4000);
    for (int i = 1; i <= entries; i++) {
      // The rectangle grows as the entries come.
      int row = random.nextInt(1 + (shape.sourceCount() - 1) * i / entries);
      int column = random.nextInt(1 + (shape.targetCount() - 1) * i / entries);
      store.add(row, column);
      reference.add(row, shape.firstTarget() + column);
    }
    HubGraph graph = graphOf(store, shape);
    HubGraph expected = reference.toGraph(shape, true);
    for (int v = 0; v < size; v++) {
      assertThat(graph.neighbors(v)).isEqualTo(expected.neighbors(v));
    }
    Statistics.collect(graph instanceof BitGraph);
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 15);
          coverage.check(false).percentage(share -> share > 15);
        });
  }

  @Example
  void holdsMoreEntriesThanListsCouldInTheHeapOfTheTests() {
    int side = 6000;
    EdgeStore store = new EdgeStore();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        store.add(row, column);
      }
    }
    assertThat(graphOf(store, Shape.bipartite(side, side)).arcCount()).isEqualTo(36_000_000);
  }

  @Example
  void keepsASparseGraphWithADenseCornerAsLists() {
    EdgeStore store = new EdgeStore(100);
    for (int entry = 0; entry < 2500; entry++) {
      store.add(entry / 50, entry % 50);
    }
    for (int v = 50; v < 500_000; v++) {
      store.add(v, v - 1);
    }
    assertThat(graphOf(store, Shape.directed(500_000))).isInstanceOf(ListGraph.class);
  }

  private static HubGraph graphOf(EdgeStore store, Shape shape) {
    return store.toGraph(shape, shape.kind() == GraphKind.UNDIRECTED, false, Math::min);
  }
}
