package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.cpgr.cli.output.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardOutputTest {
  private static final String PATH = "a b\nb c\n";

  @Test
  void aResultGoesToStandardOutputAndTheSummaryAside() {
    Run run = Run.withInput(PATH, "apsp", "-", "-o", "-");
    assertThat(run.out()).isEqualTo(",a,b,c\na,0,1,2\nb,,0,1\nc,,,0\n");
    assertThat(run.err()).contains("3 vertices").doesNotContain("written");
    assertThat(Run.withInput(PATH, "components", "-", "-o", "-", "--quiet"))
        .isEqualTo(new Run(0, "vertex,weak,strong\na,0,0\nb,0,1\nc,0,2\n", ""));
  }

  @Test
  void aGraphCanBePipedIntoAnotherCommand() {
    for (String format : List.of("txt", "mtx", "csv", "graphml")) {
      String graph = Run.of("generate", "gnp:6:1", "-o", "-", "--output-format", format).out();
      assertThat(Run.withInput(graph, "info", "-", "--json").asJson())
          .containsEntry("kind", "undirected")
          .containsEntry("edges", "15");
    }
  }

  @Test
  void standardOutputTakesOneThing() {
    Run.of("apsp", "gnp:3:1", "-o", "-", "--json").assertRefused(2, "one thing");
    Run.of("apsp", "gnp:3:1", "-o", "-", "--vertices", "-").assertRefused(2, "one thing");
    Run.of("apsp", "gnp:3:1", "--output-format", "tsv").assertRefused(2, "goes with -o -");
    Run.of("apsp", "gnp:3:1", "-o", "-", "--output-format", "dot").assertRefused(2, "csv, tsv");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 0", "No space left on device, 1"})
  void aReaderMayLeaveButADiskMayNotFill(String fault, int exit) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(fault);
          }
        };
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), failing, OutputStream.nullOutputStream(), () -> false);
    assertThat(Main.run(new String[] {"apsp", "gnp:400:0.1", "-o", "-"}, terminal)).isEqualTo(exit);
  }
}
