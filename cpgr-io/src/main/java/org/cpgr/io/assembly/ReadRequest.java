package org.cpgr.io.assembly;

import java.util.Optional;
import org.cpgr.core.GraphKind;
import org.cpgr.io.weights.WeightRequest;

/** What the caller asks of a reader. The public ReadOptions explains each part. */
public record ReadRequest(
    Optional<GraphKind> kind,
    Optional<String> source,
    Optional<String> target,
    Optional<Boolean> header,
    boolean forMatching,
    boolean groups,
    WeightRequest weights,
    int threads) {

  /** Returns whether a matrix or a plain edge list is to have two sides. */
  public boolean wantsSides() {
    return groups || kind.map(GraphKind.BIPARTITE::equals).orElse(forMatching);
  }

  /** Returns whether a column of ends is named. */
  public boolean namesEnds() {
    return source.isPresent() || target.isPresent();
  }
}
