package org.cpgr.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that keep the published figures honest. The times are made up. */
class FairnessTest {
  private final Entry entry = new Entry(() -> new EdgeFile(0, 0, false));

  @Test
  void aPeerThatDisagreesEndsTheRunUnlessItsFaultIsListed() {
    Peer peer = Peer.python("other", "m.f").faultOn("grid", "count overflow");
    Timing seven = new Timing(250, 7);

    assertThat(entry.judge(peer, "road", seven, 7)).hasToString("250");
    assertThat(entry.judge(peer, "grid", seven, 8)).hasToString("250 (count overflow)");
    assertThatIllegalStateException()
        .isThrownBy(() -> entry.judge(peer, "road", seven, 8))
        .withMessageContaining("on road, other answers 7.0, and we 8.0");
    assertThatIllegalStateException()
        .isThrownBy(() -> entry.judge(peer, "road", Timing.parse("250 nan"), 8));
  }

  @Test
  void aSampleIsCheckedByItselfAndScaledUp() {
    Peer peer = Peer.python("other", "m.f").sampling(4);
    entry.sampleAnswer(100, sources -> Arrays.stream(sources).sum());

    assertThat(entry.judge(peer, "road", new Timing(2, 25 + 50 + 75), -1).millis()).isEqualTo(50);
    assertThatIllegalStateException()
        .isThrownBy(() -> entry.judge(peer, "road", new Timing(2, -1), -1));
  }

  @Test
  void aJobThatNeedsANewerLibraryIsToldFromOneThatFails() {
    DoubleSupplier tooNew =
        () -> {
          throw new NoSuchMethodError("weightOf");
        };

    assertThatThrownBy(() -> Stopwatch.round(tooNew, 1)).isInstanceOf(NoSuchMethodError.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> Stopwatch.round(() -> Double.parseDouble("x"), 1));
  }

  /** The machine slows down steadily, and once it stalls. */
  private static Duel duel(double slowdown, double answer) {
    AtomicInteger turns = new AtomicInteger();
    DoubleSupplier millis = () -> turns.incrementAndGet() == 2 ? 900 : 100 + turns.get();
    return Duel.ofTurns(
        () -> new Timing(millis.getAsDouble(), 7),
        () -> new Timing(slowdown * millis.getAsDouble(), answer),
        "job");
  }

  @Test
  void aDuelTellsSlowerCodeFromASlowerMachine() {
    assertThat(duel(1.05, 7).isSlower()).isFalse();
    assertThat(duel(1.15, 7).isSlower()).isTrue();
    assertThatIllegalStateException().isThrownBy(() -> duel(1, 8));
  }

  private static Standing standing(String input, Timing jgrapht, double other, double onG) {
    return new Standing(
        input,
        List.of(jgrapht, new Timing(2 * other, 0), new Timing(other, 0), Timing.ABSENT),
        Map.of(
            Entry.ON_G, new Timing(onG, 0),
            Entry.TOTAL, new Timing(1, 0),
            Entry.DROP_IN, new Timing(2, 0)));
  }

  @Test
  void allMeansRunOverTheSameCountedInputs() {
    Means means =
        new Means(
            List.of(
                standing("a", new Timing(200, 0), 0.5, 1),
                standing("b", new Timing(80_000, 0), 8, 2.44),
                standing("too slow for JGraphT", Timing.none("over 30 s"), 900, 9),
                standing("synthetic", new Timing(1e9, 0), 900, 9)),
            List.of("a", "b", "too slow for JGraphT"));

    assertThat(means.note()).contains("over a, b.");
    assertThat(means.headline())
        .containsExactly("2", "2,000× (least 100×)", "2.0× (least 0.5×)", "1.0 to 2.4×");
  }

  @Test
  void publishingRewritesOneSuitesFiguresAndNeedsEveryPeer(@TempDir Path root) throws IOException {
    Path readme = Files.writeString(root.resolve("README.md"), "| One | 1 |\n| Two | 2 |\n");
    Path page = Files.createDirectory(root.resolve("docs")).resolve("performance.md");
    Files.writeString(page, "<!-- one -->\nkept<!-- end -->\n<!-- two -->\nstale<!-- end -->\n");
    Report report = new Report(root, true);

    report.addHeadline("Two", List.of("3", "4"));
    report.add("two", new Table("fresh"));

    assertThat(readme).hasContent("| One | 1 |\n| Two | 3 | 4 |");
    assertThat(page).content().contains("kept", "fresh").doesNotContain("stale");
    assertThatIllegalStateException().isThrownBy(() -> report.requirePeers(List.of(Timing.ABSENT)));
  }
}
