package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finer rules of DOT, JSON and TGF. The results for DOT are those of Graphviz's gvpr. */
class SpecificationsTest {
  private static final ReadOptions WEIGHTED = DEFAULTS.withWeighted(true);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          strict graph { a--b [weight=1]; b--a [weight=5] }                                  | a-b:5
          strict graph { a--b; a--b [weight=5]; a--b [color=red] }                           | a-b:5
          strict digraph { edge [weight=2]; a->b; edge [weight=3]; a->b; b->a }              | a>b:2 b>a:3
          graph { subgraph s { edge [weight=7] } edge [weight=2]; subgraph s { a--b } c--d } | a-b:7 c-d:2
          graph { edge [weight=1]; subgraph s { a } edge [weight=2]; subgraph s { a--b } }   | a-b:2
          digraph { edge [weight=1]; subgraph s { { a } } c -> subgraph s { b } }            | c>a:1 c>b:1
          digraph { edge [weight=1]; subgraph t { subgraph s { a } } c -> subgraph s { b } } | c>b:1
          """)
  void readsDotAsGraphvizDoes(String text, String edges) throws IOException {
    assertThat(edges(read("-", text, WEIGHTED))).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [[0,2,0,0],[0,0,null,0],[0,0,0,1.5],[Infinity,0,0,0]] ; 1>2:2 3>4:1.5
          [[0,2,3],[4,0,0],[0,0,0]]                             ; 1>2:2 1>3:3 2>1:4
          [[0,1,5],[1,2,3],[0,2,9]]                             ; 0>1:5 0>2:9 1>2:3
          [[0,1,0,0],[0,0,0,1]]                                 ; 1|2:1 2|4:1
          {"matrix": [[4,0],[2,3]]}                             ; 1>1:4 2>1:2 2>2:3
          """)
  void tellsAJsonMatrixFromAListOfEdges(String text, String edges) throws IOException {
    assertThat(edges(read("-", text, WEIGHTED))).isEqualTo(edges);
  }

  @Test
  void refusesAStrictEdgeThatNeverGetsAWeight() {
    assertThatThrownBy(() -> read("-", "strict graph { a--b [weight=1]\nb--c\n}", WEIGHTED))
        .hasMessageContaining("line 2");
  }

  @Test
  void refusesJsonListsThatAreNeitherEdgesNorASquare() {
    assertThatThrownBy(() -> read("-", "[[1,2,5,2020],[2,3,4,2021]]"))
        .hasMessageContaining("{\"matrix\"");
    assertThatThrownBy(() -> read("-", "[[0,1,0,1],\n[1,0,1]]"))
        .hasMessageContaining("line 2: this row of the matrix has 3 cells");
  }

  @Test
  void aQuoteInATgfLabelIsText() throws IOException {
    String text = "1 \"3/4 tee\n2 6\" pipe\n3 \"Old Mill\"\n# a remark\n#\n1 2 4 \"long\n2 3 5\n";
    assertThat(edges(read("g.tgf", text, WEIGHTED)))
        .isEqualTo("\"3/4 tee>6\" pipe:4 6\" pipe>Old Mill:5");
  }
}
