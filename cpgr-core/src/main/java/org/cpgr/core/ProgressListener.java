package org.cpgr.core;

/**
 * Receives the progress of long work. The calls for one job never overlap, but may come from any
 * thread.
 */
@FunctionalInterface
public interface ProgressListener {
  /** Reports that {@code done} of {@code total} units of the named stage are finished. */
  void onProgress(String stage, long done, long total);
}
