package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.cpgr.cli.output.Report;
import org.cpgr.cli.output.TimeEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CentralityCommandTest {
  private static final String RANDOM = "gnp:4000:0.002";

  private static Run on(String input, String flags) {
    return Run.withInput(input, (Object[]) ("centrality - " + flags).split(" ", -1));
  }

  private static double score(Map<String, String> json, int rank) {
    return Double.parseDouble(json.getOrDefault("top/" + rank + "/score", "missing"));
  }

  @Test
  void pageRankConvergesWhereNoScoreChangesMuch() {
    String arcs = "%%MatrixMarket matrix coordinate pattern general\n20000 20000 2\n1 2\n2 3\n";
    Map<String, String> json = on(arcs, "--measure pagerank --json").asJson();

    assertThat(json).containsEntry("top/0/vertex", "3").containsKey("iterations");
    assertThat(score(json, 0)).isCloseTo(0.00012861, within(1e-8));
    assertThat(score(json, 1)).isCloseTo(0.00009249, within(1e-8));
    assertThat(score(on(arcs, "--measure pagerank --damping 0 --json").asJson(), 0))
        .isCloseTo(1.0 / 20000, within(1e-15));
  }

  @Test
  void pageRankSaysIfItFallsShort() {
    String path = "a b\nb c\n";

    assertThat(on(path, "--measure pagerank --undirected").err()).doesNotContain("tolerance");
    for (String flag : List.of("--damping 0.99999", "--damping 1", "--tolerance 1e-30")) {
      assertThat(on(path, "--measure pagerank --undirected " + flag).err())
          .contains("did not reach the tolerance");
    }
  }

  @Test
  void closenessWithinReachRanksIslands() {
    Run run = on("a b\nb c\nc d\nx y\n", "--measure closeness --undirected --within-reach --json");

    assertThat(run.err()).doesNotContain("closeness is 0");
    assertThat(score(run.asJson(), 0)).isCloseTo(0.45, within(1e-12));
    assertThat(score(run.asJson(), 2)).isCloseTo(0.3, within(1e-12));
    assertThat(score(run.asJson(), 4)).isCloseTo(0.2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"betweenness, 799400.1", "harmonic, 0.1"})
  void anEstimateSaysHowGoodItIs(String measure, double margin) {
    Map<String, String> exact = Run.json("centrality", RANDOM, "--measure", measure);
    Map<String, String> sampled =
        Run.json("centrality", RANDOM, "--measure", measure, "--error", 0.1);

    assertThat(exact).doesNotContainKeys("error", "samples");
    assertThat(sampled)
        .containsEntry("error", "0.1")
        .containsEntry("exact", "false")
        .containsKey("samples");
    assertThat(score(sampled, 0)).isCloseTo(score(exact, 0), within(margin));
    assertThat(Run.of("centrality", RANDOM, "--measure", measure, "--error", 0.1).out())
        .contains("estimate", "probability 0.99", "within " + Report.score(margin));
    assertThat(on("a b\nb c\n", "--error 0.01 --measure " + measure).out())
        .contains("the scores are exact");
  }

  @ParameterizedTest
  @CsvSource({
    "closeness --error 0.1, --error goes with betweenness and harmonic",
    "harmonic --error 0, --error must be",
    "harmonic --error NaN, --error must be",
    "harmonic --within-reach, --within-reach goes with closeness",
    "harmonic --damping 0.5, --damping goes with pagerank",
    "pagerank --damping 85, --damping must be",
    "pagerank --tolerance 0, --tolerance must be"
  })
  void badFlagsAreRefused(String flags, String cause) {
    on("a b\n", "--measure " + flags).assertRefused(2, cause);
  }

  @ParameterizedTest
  @CsvSource({"100,", "606, 10 minutes", "20000, 5 hours"})
  void longWorkIsAnnouncedEarlyAndOnce(long seconds, String words) {
    AtomicLong clock = new AtomicLong();
    List<String> said = new ArrayList<>();
    TimeEstimate forecast = new TimeEstimate((stage, done, total) -> {}, clock::get, said::add);

    for (int done = 1; done <= 10; done++) {
      clock.addAndGet(Duration.ofSeconds(1).toNanos());
      forecast.onProgress("betweenness", done, seconds);
    }

    assertThat(said).isEqualTo(words == null ? List.of() : List.of(words));
  }
}
