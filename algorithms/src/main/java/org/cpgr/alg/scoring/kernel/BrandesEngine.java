package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.parallel.ExactSums;

/** Brandes' method from all sources, cut into batches that do not depend on each other. */
public interface BrandesEngine {
  /** Adds up batches on one thread. */
  @FunctionalInterface
  interface Worker {
    /** Adds the dependencies of a batch's sources, each at the {@link #indexOf} its vertex. */
    void addBatch(int batch, ExactSums scores);
  }

  /** Returns the number of batches. */
  int batchCount();

  /** Returns where the score of a vertex is kept. */
  int indexOf(int vertex);

  /** Returns a worker for one thread. */
  Worker newWorker();

  /** Returns what a worker takes at the least; it refuses for itself to outgrow the heap. */
  long leastBytesPerWorker();

  /** Returns what a worker may come to take. */
  long mostBytesPerWorker();
}
