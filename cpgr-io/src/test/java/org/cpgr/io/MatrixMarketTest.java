package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.util.Arrays;
import org.cpgr.core.GraphKind;
import org.cpgr.core.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketTest {
  private static String file(String text) {
    return "%%MatrixMarket matrix " + text.replace('/', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          coordinate pattern general/2 2 2/1 2/2 2          = 1>2 2>2
          coordinate pattern general/2 3 2/1 3/2 1          = 1|3 2|1
          coordinate real symmetric/3 3 2/2 1 .5/3 3 0      = 1-2 3-3
          coordinate real general/2 2 2/1 2/2 1             = 1>2 2>1
          coordinate complex hermitian/2 2 1/2 1 0 1        = 1-2
          array real general/2 2/0/1e-3/0.0/-2              = 2>1 2>2
          array real symmetric/2 2/1 0 1                    = 1-1 2-2
          array integer skew-symmetric/3 3/0/1/1            = 1-3 2-3
          array complex general/1 2/0 0/0 1                 = 1|2
          """)
  void readsEveryForm(String text, String expected) throws IOException {
    assertThat(edges(read("-", file(text)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          coordinate pattern general/2 2 3/1 2/2 2     = promises 3 entries, but the file has 2
          coordinate pattern general/2 2 1/1 2/2 2     = line 4: the header promises 1 entry
          coordinate pattern general/2 2 1/1 3         = line 3: the column is 3
          coordinate pattern general/2 2 1/0 1         = line 3: the row is 0
          coordinate pattern general/2 2 1/1 x         = line 3: the column must be a whole number
          coordinate real general/2 2 2/1 2 5/2 1      = line 4: the entry lacks the value
          coordinate real general/2 2 2/1 2 5/2 1 1.5e = line 4: a number must stand
          coordinate pattern symmetric/2 3 0           = must be square
          coordinate pattern symetric/2 2 0            = unknown word 'symetric'
          array real general/2 2/1/1/1                 = promises 4 values
          array real general                           = cut short
          coordinate pattern general/9 9 99999999999/1 1 = but the file has 1
          """)
  void refusesWithTheCause(String text, String message) {
    assertThatThrownBy(() -> read("m.mtx", file(text)))
        .isInstanceOf(GraphFileException.class)
        .hasMessageStartingWith("m.mtx")
        .hasMessageContaining(message);
  }

  @Test
  void refusesASizePastTheLimit() {
    assertThatThrownBy(() -> read("-", file("coordinate pattern general/3000000000 5 0")))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void optionsOverruleTheFile() throws IOException {
    String symmetric = file("coordinate real symmetric/2 2 2/2 1 3/2 2 0");
    assertThat(edges(read("-", symmetric, DEFAULTS.withKind(GraphKind.DIRECTED))))
        .isEqualTo("1>2 2>1 2>2");
    assertThat(edges(read("-", symmetric, DEFAULTS.withForMatching(true))))
        .isEqualTo("1|2 2|1 2|2");
    assertThat(edges(read("-", symmetric, DEFAULTS.withDropZeros(true)))).isEqualTo("1-2");
    String wide = file("coordinate pattern general/1 2 1/1 1");
    assertThat(edges(read("-", wide, DEFAULTS.withKind(GraphKind.UNDIRECTED))))
        .isEqualTo("left:1-right:1");
  }

  @Test
  void notesRepeatsAndWeightsOnce() throws IOException {
    ReadResult result = read("-", file("coordinate real general/2 2 3/1 2 4/1 2 5/1 2 6"));
    assertThat(result.notes())
        .containsExactly(
            "2 repeated edges were merged",
            "weights were ignored: every edge has length 1; ReadOptions.withWeighted(true) uses the values of the edges");
  }

  @Test
  void readsGzipInSeveralMembersAndRefusesEveryCut() throws IOException {
    byte[] first =
        Packing.compressed("gz", file("coordinate pattern general/2 2 2/1 2/").getBytes(UTF_8));
    byte[] second = Packing.compressed("gz", "2 1\n".getBytes(UTF_8));
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    assertThat(edges(read("-", both, DEFAULTS))).isEqualTo("1>2 2>1");
    for (int length = 2; length < both.length; length++) {
      byte[] cut = Arrays.copyOf(both, length);
      assertThatThrownBy(() -> read("-", cut, DEFAULTS)).hasMessageContaining("cut short");
    }
  }

  @Test
  void survivesTheCpgrFile() throws IOException {
    NamedGraph graph = read("-", file("coordinate pattern general/2 3 2/1 3/2 1")).namedGraph();
    assertThat(edges(read("-", Graphs.bytes(graph, GraphFormat.CPGR), DEFAULTS)))
        .isEqualTo("1|3 2|1");
    assertThat(edges(read("-", "a b\nb 7\n"))).isEqualTo("a>b b>7");
  }
}
