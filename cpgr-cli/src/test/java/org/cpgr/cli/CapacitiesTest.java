package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of capacities as people keep them. A backslash stands for a line end. */
class CapacitiesTest {
  /** All three can be placed only if project 1 takes two. Both sides count from 1. */
  private static final String NUMBERED = "student,project\\1,1\\2,1\\3,2";

  private static final String NAMED = "student,project\\p,x\\q,x\\r,y";

  /** Its sheets are Bids, which holds {@link #NAMED}, Read me, and Places, in which x takes two. */
  private static final Path WORKBOOK = Path.of("src", "test", "resources", "bids-and-places.xlsx");

  @TempDir Path folder;

  private Run match(String graph, String capacities) throws IOException {
    Path file = Files.writeString(folder.resolve("places.csv"), capacities.replace('\\', '\n'));
    return Run.withInput(graph.replace('\\', '\n'), "match", "-", "--capacities", file, "--json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,2",
        "Places in May\\\\project;places\\x;2,0\\y;1",
        "Exported,2024-05-01\\\\project,places\\x,2",
        "supervisor,code,min,max students,year\\Ames,x,1,2,2024\\Bell,y,0,1,2024",
        "Capacity,Project\\2,x\\1,y",
        ",project,room\\0,x,2\\1,y,1",
        "project_id,title,capacity\\71,x,2\\72,y,1",
        "project,capacity\\ X ,2\\z,5\\Total,7",
        "project,capacity\\x,unlimited\\p,1"
      })
  void findsTheNamesAndTheCapacities(String capacities) throws IOException {
    assertThat(match(NAMED, capacities).asJson()).containsEntry("size", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          project,capacity\\1,2\\3,0               = 3
          Project ID,seats\\1.0,2                  = 3
          right,capacity\\1,2                      = 3
          right:1,2                                = 3
          student,capacity\\1,2                    = 2
          Students,capacity\\3,0                   = 1
          side,id,capacity\\right,1,2\\student,3,0 = 2
          """)
  void takesTheSideFromTheHeader(String capacities, String size) throws IOException {
    assertThat(match(NUMBERED, capacities).asJson()).containsEntry("size", size);
  }

  @Test
  void takesTheColumnsOfAGridForTheOtherKindOfThing() throws IOException {
    String choices = "student,choice 1,choice 2\\1,1,\\2,1,\\3,2,1";
    assertThat(match(choices, "project,capacity\\1,2").asJson()).containsEntry("size", "3");
  }

  @Test
  void namesWhatNobodyChose() throws IOException {
    assertThat(match(NAMED, "x,2\\z,1").err())
        .contains("places.csv: 1 row names nothing in the graph, and had no effect: 'z'");
  }

  @Test
  void refusesWhatCouldBeReadInTwoWays() throws IOException {
    assertThat(match(NUMBERED, "id,capacity\\1,2").err())
        .contains("line 2: both sides have a vertex '1'; title its column 'student' or 'project'");
    assertThat(match(NAMED, "project,rooms,desks\\x,2,4").err()).contains("'rooms', 'desks'");
    assertThat(match(NAMED, "project;capacity\\x;1.000").err()).contains("line 2", "'1.000'");
  }

  @Test
  void aTableOverrulesTheMarginOfAGrid() throws IOException {
    String grid = ",x,y\\p,1,\\q,1,\\r,1,\\s,,1\\t,,1\\Capacity,3,2";
    assertThat(match(grid, "x,1").asJson()).containsEntry("size", "3");
  }

  @Test
  void readsAnotherSheetOfTheWorkbook() {
    assertThat(Run.json("match", WORKBOOK)).containsEntry("size", "2");
    assertThat(Run.json("match", WORKBOOK, "--capacities", WORKBOOK)).containsEntry("size", "3");
    assertThat(Run.json("match", WORKBOOK, "--capacities-sheet", "places"))
        .containsEntry("size", "3");
    Run.of("match", "bipartite:3:1", "--capacities-sheet", "places")
        .assertRefused(1, "--capacities");
  }
}
