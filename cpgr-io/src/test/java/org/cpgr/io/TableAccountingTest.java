package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.names;
import static org.cpgr.io.Tables.options;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cpgr.io.assembly.ReadDetails;
import org.cpgr.io.text.TextLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * What a reading must not pass over: directions, margins, lists in a cell, ranks and the like. The
 * cases are in {@code resources/tables}, where a backslash stands for a line end.
 */
class TableAccountingTest {
  private static ReadResult read(String table, String options) throws IOException {
    return Tables.read("-", table.replace('\\', '\n'), options(options));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/tables/graphs.txt", delimiter = '=', quoteCharacter = '`')
  void readsTheGraphThatIsMeant(String table, String options, String expected) throws IOException {
    assertThat(edges(read(table, options))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/tables/notes.txt", delimiter = '=', quoteCharacter = '`')
  void saysWhatItLeftOut(String table, String options, String note) throws IOException {
    assertThat(read(table, options).notes()).anyMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/tables/refusals.txt", delimiter = '=', quoteCharacter = '`')
  void refusesWithTheCause(String table, String options, String cause) {
    assertThatThrownBy(() -> read(table, options))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void keepsTheVerticesOfRowsThatGiveNoEdge() throws IOException {
    assertThat(names(read("from,to,km\\1,2,5\\3,4,", "weighted").namedGraph())).hasSize(4);
    assertThat(names(read("u,v,cost,reverse_cost\\a,b,1,1\\c,d,-1,-1", "-").namedGraph()))
        .hasSize(4);
    ReadResult choices = read("Name,1st choice,2nd choice\\p,j,k\\q,,", "match");
    assertThat(names(choices.namedGraph())).containsExactly("p", "q", "j", "k");
  }

  @Test
  void dropsTheNameOfAnIndexOnlyWhereItIsPlain() throws IOException {
    String pivot = "job,x,y,z\\worker,,,\\Ann,4,1,3\\Bob,2,9,5";
    assertThat(names(read(pivot, "match").namedGraph()))
        .containsExactly("Ann", "Bob", "x", "y", "z");
    assertThat(names(read(pivot, "match no-margins").namedGraph())).contains("worker");
    for (String first : List.of("Cy", "Nurse", "cy")) {
      assertThat(names(read(pivot.replace("worker", first), "match").namedGraph())).contains(first);
    }
    assertThat(names(read(pivot.replace("Ann", "cook"), "match").namedGraph())).contains("worker");
  }

  @Test
  void keepsRanksAndCapacitiesForTheCommand() throws IOException {
    assertThat(ReadDetails.of(read("Name,1st choice,2nd choice\\p,j,k", "match")).ranked).isTrue();
    assertThat(ReadDetails.of(read("who,rank,what\\p,1,x\\p,2,y", "match weighted")).ranked)
        .isTrue();
    assertThat(ReadDetails.of(read("who,what,cost\\p,x,1\\p,y,2", "match weighted")).ranked)
        .isFalse();
    ReadDetails grid = ReadDetails.of(read(",x,y,Max jobs\\p,1,5,2\\q,3,4,\\Places,3,0,", "match"));
    assertThat(grid.left.capacities).isEqualTo(Map.of("p", 2));
    assertThat(grid.right.capacities).isEqualTo(Map.of("x", 3, "y", 0));
  }

  @Test
  void accountsForEveryBlockOfALargeTable() throws IOException {
    int rows = 60_000;
    StringBuilder table = new StringBuilder("source,target,oneway,km");
    for (int row = 0; row < rows; row++) {
      table.append("\\" + row + "," + (row + 1) + (row % 3 == 0 ? ",yes," : ",no,"));
      table.append(row % 2 == 0 ? "1" : "NA");
    }
    ReadResult result = read(table.toString(), "weighted");
    assertThat(result.graph().vertexCount()).isEqualTo(rows + 1);
    assertThat(result.graph().arcCount()).isEqualTo(rows / 6 + 2 * (rows / 3));
    assertThat(result.notes()).anyMatch(note -> note.startsWith("30,000 rows have an empty"));
    assertThatThrownBy(() -> read(table + "\\a,b,often,1", "weighted"))
        .hasMessageContaining("line 60002")
        .hasMessageContaining("--no-directions");
  }

  @Test
  void theLimitOnACellHoldsWithoutQuotes() {
    for (String separator : List.of(",", " ")) {
      String table = "a,b\\b,c\\".replace(",", separator) + "x".repeat(TextLimits.MAX_FIELD + 1);
      assertThatThrownBy(() -> read(table + separator + "b", "-"))
          .hasMessageContaining("line 3: a cell passes the limit of 16,777,216");
    }
  }
}
