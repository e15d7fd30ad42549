package org.cpgr.benchmarks.harness;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Measures something, and reports it as tables. One that has peers is a {@link ContestSuite}. */
public interface Suite {
  /** Measures, and hands the tables and charts to the report. */
  void run(Report report) throws IOException;

  /** Returns the rows that can be timed beside an earlier commit. */
  default List<String> ownRows() {
    return List.of();
  }

  /**
   * Prepares the jobs of our own code in one of {@link #ownRows}, by column. Each returns an answer
   * that an earlier commit must give too, or 0 where several are right.
   */
  default Map<String, DoubleSupplier> ownJobs(String row) {
    return Map.of();
  }
}
