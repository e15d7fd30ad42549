package org.cpgr.benchmarks.compact;

import org.jgrapht.Graph;

/** The classes that may hold a graph, in the order of their columns. */
enum Holder {
  SIMPLE,
  FASTUTIL,
  SPARSE,
  AS_BUILT,
  COMPACTED;

  Graph<Integer, ?> build(EdgeList list) {
    return switch (this) {
      case SIMPLE -> list.simple();
      case FASTUTIL -> list.fastutil();
      case SPARSE -> list.sparse();
      case AS_BUILT -> list.asBuilt();
      case COMPACTED -> list.compacted();
    };
  }
}
