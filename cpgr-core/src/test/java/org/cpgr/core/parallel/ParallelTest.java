package org.cpgr.core.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
