package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The command on files that are easily misread. A row of {@code expected.tsv} has a file, a
 * command, the JSON that it must give, and the words of a refusal that would be right too. The
 * answers are model-labelled, and most were checked with NetworkX or scipy.
 */
class AwkwardInputsTest {
  private static final Path OWN = Path.of("src", "test", "resources", "awkward");

  /** These files lack what an answer needs. Every other file of our own must get its answer. */
  private static final List<String> UNANSWERABLE =
      List.of("formula-zero.xlsx", "cut-second-frame.csv.zst");

  private static Path shared() {
    return Path.of(System.getenv("CPGR_DATA"), "inputs");
  }

  private static Stream<String> rowsIn(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("expected.tsv")).stream().skip(1);
  }

  static Stream<String> ownRows() throws IOException {
    return rowsIn(OWN);
  }

  static Stream<String> sharedRows() throws IOException {
    return rowsIn(shared());
  }

  @ParameterizedTest
  @MethodSource("ownRows")
  void answersRightly(String row) {
    check(OWN, row, UNANSWERABLE.stream().anyMatch(row::startsWith));
  }

  @ParameterizedTest
  @MethodSource("sharedRows")
  @EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
  void answersRightlyOrRefusesWithTheCause(String row) {
    check(shared(), row, true);
  }

  private static void check(Path folder, String row, boolean mayRefuse) {
    String[] cells = row.split("\t", -1);
    List<Object> args = new ArrayList<>();
    for (String word : cells[1].split(" ")) {
      args.add(word.endsWith(".csv") ? folder.resolve(word) : word);
    }
    args.add(1, folder.resolve(cells[0]));
    args.add("--json");
    Run run = Run.of(args.toArray());
    if (run.exit() != 0 && mayRefuse && !cells[3].isEmpty()) {
      run.assertRefused(1, cells[3]);
      return;
    }
    Map<String, String> got = run.asJson();
    assertThat(new Run(0, cells[2], "").asJson())
        .isNotEmpty()
        .allSatisfy(
            (key, value) -> {
              if (value.matches("[\\d.]+")) {
                assertThat(new BigDecimal(got.get(key))).as(key).isEqualByComparingTo(value);
              } else {
                assertThat(got).containsEntry(key, value);
              }
            });
  }
}
