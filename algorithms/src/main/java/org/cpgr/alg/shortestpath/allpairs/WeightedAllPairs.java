package org.cpgr.alg.shortestpath.allpairs;

import java.util.Arrays;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.alg.util.SourceRanges;

/** Searches by weight from many sources, with the batched sweeps of a {@link WeightedEngine}. */
public record WeightedAllPairs(WeightedEngine engine) implements AllPairs {
  @Override
  public int vertexCount() {
    return engine.vertexCount();
  }

  @Override
  public WeightedSummary summary(int from, int to) {
    SourceRanges.check(from, to, vertexCount());
    engine.requireSummable();
    int[] sources = Arrays.copyOfRange(engine.sourceOrder(), from, to);
    return new WeightedSummary(engine.batches().sums(sources));
  }

  @Override
  public void forEachRow(int[] sources, RowConsumer consumer) {
    engine.batches().forEachRow(sources, (row, index) -> consumer.accept(sources[index], row));
  }
}
