package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command on files that are easily misread, against the answers that come with them. */
@EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
class AwkwardInputsTest {
  private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\": ([\\d.]+)");

  private static Path folder() {
    return Path.of(System.getenv("CPGR_DATA"), "inputs");
  }

  static Stream<String> rows() throws IOException {
    return Files.readAllLines(folder().resolve("expected.tsv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void answersRightlyOrRefusesWithTheCause(String row) {
    String[] cells = row.split("\t", -1);
    List<Object> args = new ArrayList<>(List.of(cells[1].split(" ")));
    args.add(1, folder().resolve(cells[0]));
    args.add("--json");
    Run run = Run.of(args.toArray());
    if (run.exit() != 0 && !cells[3].isEmpty()) {
      run.assertRefused(1, cells[3]);
      return;
    }
    Map<String, String> got = run.asJson();
    assertThat(MEMBER.matcher(cells[2]).results())
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(new BigDecimal(got.get(member.group(1))))
                    .as(member.group(1))
                    .isEqualByComparingTo(member.group(2)));
  }
}
