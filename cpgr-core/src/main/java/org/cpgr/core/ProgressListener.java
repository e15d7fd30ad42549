package org.cpgr.core;

/** Hears how far long work has come. One job's calls never overlap, but come from any thread. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports that {@code done} of {@code total} units of the named stage are finished. */
  void onProgress(String stage, long done, long total);
}
