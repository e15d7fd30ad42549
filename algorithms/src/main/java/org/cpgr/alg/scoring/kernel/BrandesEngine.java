package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.parallel.ExactSums;

/** Brandes' algorithm from all sources, cut into batches that do not depend on each other. */
public interface BrandesEngine {
  /** Runs batches on one thread. */
  @FunctionalInterface
  interface Worker {
    /** Adds the dependencies of a batch's sources. Those of a vertex go to its {@link #indexOf}. */
    void addBatch(int batch, ExactSums scores);
  }

  /** Returns the number of batches. */
  int batchCount();

  /** Returns the index at which the score of a vertex is kept. Twins may share one. */
  int indexOf(int vertex);

  /** Returns a worker for one thread. */
  Worker newWorker();

  /** Returns the memory that a worker starts with. It checks the heap itself before it grows. */
  long leastBytesPerWorker();

  /** Returns the most memory that a worker can grow to. */
  long mostBytesPerWorker();
}
