package org.cpgr.alg.dropin;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Lets several threads query one instance. */
final class Threads {
  private Threads() {}

  /** Runs the same work on this thread and on new ones, and fails if any of them does. */
  static void runAtOnce(int threads, Runnable work) {
    List<CompletableFuture<Void>> others =
        Stream.generate(() -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
            .limit(threads - 1L)
            .toList();
    work.run();
    others.forEach(CompletableFuture::join);
  }
}
