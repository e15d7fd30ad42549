package org.cpgr.core.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cpgr.core.CpgrOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelTest {
  private static final CpgrOptions FOUR = CpgrOptions.defaults().withThreads(4);

  @ParameterizedTest
  @CsvSource({"1, 100", "4, 0", "4, 1", "4, 5000"})
  void eachTaskRunsOnceAndIsReportedInOrder(int threads, int tasks) {
    List<Long> reports = new ArrayList<>();
    CpgrOptions options =
        FOUR.withThreads(threads).withProgress((stage, done, total) -> reports.add(done));
    List<List<Integer>> states = Parallel.of(options).run("test", tasks, ArrayList::new, List::add);
    assertThat(states).hasSizeLessThanOrEqualTo(threads);
    assertThat(states.stream().flatMap(List::stream).sorted().toList())
        .isEqualTo(IntStream.range(0, tasks).boxed().toList());
    assertThat(reports).isEqualTo(LongStream.rangeClosed(1, tasks).boxed().toList());
  }

  @Test
  void tasksRunSideBySide() {
    CompletableFuture<Integer> second = new CompletableFuture<>();
    Parallel.of(FOUR)
        .forEach(
            "test",
            2,
            task -> {
              if (task == 0) {
                assertThat(second).succeedsWithin(30, TimeUnit.SECONDS);
              } else {
                second.complete(task);
              }
            });
  }

  @Test
  void aJobMayUseMoreThreadsThanThereAreProcessors() {
    int threads = CpgrOptions.defaults().threads() + 3;
    CountDownLatch begun = new CountDownLatch(threads);
    Parallel.of(FOUR.withThreads(threads)).forEach("test", threads, task -> meet(begun));
    assertThat(begun.getCount()).isZero();
  }

  private static void meet(CountDownLatch others) {
    others.countDown();
    assertThatCode(() -> assertThat(others.await(30, TimeUnit.SECONDS)).isTrue())
        .doesNotThrowAnyException();
  }

  @Test
  void manyCallersWithNestedJobsShareFewWorkers() throws InterruptedException {
    int callers = 100 + 2 * CpgrOptions.defaults().threads();
    CountDownLatch begun = new CountDownLatch(callers);
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    LongAdder tasks = new LongAdder();
    IntConsumer inner =
        task -> {
          LockSupport.parkNanos(1_000_000);
          workers.add(Thread.currentThread());
          tasks.increment();
        };
    Parallel job = Parallel.of(FOUR);
    Runnable call =
        () -> {
          meet(begun);
          job.forEach("outer", 4, task -> job.forEach("inner", 4, inner));
        };
    List<Thread> threads = Stream.generate(() -> new Thread(call)).limit(callers).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(tasks.sum()).isEqualTo(16L * callers);
    threads.forEach(workers::remove);
    assertThat(workers).isNotEmpty().hasSizeLessThan(callers / 2);
  }

  @Test
  void aFailureEndsTheJobAndReachesTheCaller() {
    IllegalStateException failure = new IllegalStateException();
    assertThatThrownBy(
            () ->
                Parallel.of(FOUR)
                    .forEach(
                        "test",
                        Integer.MAX_VALUE,
                        task -> {
                          if (task == 50) {
                            throw failure;
                          }
                        }))
        .isSameAs(failure);
  }

  /** A listener or a graph written in Kotlin or Scala may throw one without declaring it. */
  @Test
  void aCheckedExceptionOfAWorkerReachesTheCaller() {
    IOException failure = new IOException();
    Thread caller = Thread.currentThread();
    CountDownLatch begun = new CountDownLatch(2);
    IntConsumer task =
        index -> {
          meet(begun);
          if (!Thread.currentThread().equals(caller)) {
            ParallelTest.<RuntimeException>throwUndeclared(failure);
          }
        };
    assertThatThrownBy(() -> Parallel.of(FOUR).forEach("test", 2, task)).isSameAs(failure);
  }

  @SuppressWarnings("unchecked")
  private static <X extends Throwable> void throwUndeclared(Throwable failure) throws X {
    throw (X) failure;
  }

  @Test
  void anInterruptEndsTheJobAndStaysSet() {
    Thread caller = Thread.currentThread();
    try {
      assertThatThrownBy(
              () ->
                  Parallel.of(FOUR).forEach("test", Integer.MAX_VALUE, task -> caller.interrupt()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
