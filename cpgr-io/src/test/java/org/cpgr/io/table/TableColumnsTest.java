package org.cpgr.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.cpgr.io.file.Source;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as typed columns. A backslash stands for a line end. */
class TableColumnsTest {
  private static Table read(Source source) throws IOException {
    return Table.read(source, new ReadSettings(), row -> false, new Notes());
  }

  private static Table read(String text) throws IOException {
    return read(Source.of(new ByteArrayInputStream(text.replace('\\', '\n').getBytes(UTF_8)), "-"));
  }

  private static Table withCells(String cells) throws IOException {
    return read("id;value\\r;" + cells.replace("\\", "\\r;"));
  }

  private static String values(Table table, String column) throws BadInput {
    return table.values(table.column(column).orElseThrow()).stream()
        .map(value -> value == null ? "-" : value.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  /** The seconds of the dates are those that GNU date gives in UTC. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          0.1\\-2e3\\NA\\12345678901234567890.123  = NUMBER   = 0.1 -2000 - 12345678901234567890.123
          1.200,5\\0,25\\\\1.000                   = NUMBER   = 1200.5 0.25 - 1000
          0:05:30\\25:10\\0\\-0:00:01.5            = DURATION = 330 90600 0 -1.5
          12:15 am\\8:30 PM\\PT1H30S               = DURATION = 900 73800 3630
          1 days 02:00:00\\2 days, 0:00:01         = DURATION = 93600 172801
          2014-01-01 00:14\\1954-04-13             = DATE     = 1388535240 -496108800
          2024-01-31T08:30:00.25+01:00\\1871-05-04 = DATE     = 1706686200.25 -3113510400
          13/01/2024\\01/02/2024 8:30              = DATE     = 1705104000 1706776200
          1/13/24\\1/2/2024\\2.1.2024              = DATE     =
          1/13/24\\1/2/2024                        = DATE     = 1705104000 1704153600
          2.1.2024\\6 Apr 2004\\April 6, 2004      = DATE     = 1704153600 1081209600 1081209600
          yes\\No\\TRUE\\n/a                       = YES_NO   = 1 0 1 -
          NA\\-                                    = MISSING  = - -
          """)
  void givesTheExactValues(String cells, CellType type, String expected) throws IOException {
    Table table = withCells(cells);
    assertThat(table.column("value").orElseThrow().type).isEqualTo(type);
    if (expected == null) {
      assertThatThrownBy(() -> values(table, "value")).hasMessageContaining("could be two");
    } else {
      assertThat(values(table, "value")).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          1\\two                 = 3 = 'two' in column 'value' must be a finite number
          5\\1.000               = 3 = part the thousands
          0:05:30\\12            = 3 = must be a duration
          01/02/2024             = 2 = could be two
          2024-01-31\\2023-02-30 = 3 = is no date
          yes\\no\\maybe         = 4 = must be yes or no
          """)
  void blamesTheCellThatHasNoValue(String cells, long line, String problem) {
    assertThatThrownBy(() -> values(withCells(cells), "value"))
        .hasMessageContaining(problem)
        .isInstanceOfSatisfying(BadInput.class, e -> assertThat(e.line()).isEqualTo(line));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,Seats\\a,1\\b,2",
        "Rooms in May\\\\name;seats\\a;1\\;\\b;2",
        "Exported,2024-01-31\\\\name,seats\\a,1\\b,2",
        "sep=;\\name;seats\\a;1\\name;seats\\b;2;a remark",
        "\"name\" \"seats\"\\\"1\" \"a\" 1\\\"2\" \"b\" 2",
        "| name | seats |\\|--|--|\\| a | 1 |\\| b | 2 |",
        "name::seats\\a::1\\b::2"
      })
  void findsTheHeaderOfAMessyTable(String text) throws IOException {
    Table table = read(text);
    assertThat(table.column("name").orElseThrow().cells).containsExactly("a", "b");
    assertThat(values(table, "seats")).isEqualTo("1 2");
  }

  @Test
  void refusesANumberThatMayHaveBeenSplit() {
    assertThatThrownBy(() -> read("name,km\\a,2\\b,1,5")).hasMessageContaining("has 3 cells");
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
  @CsvSource({
    "subway-trips, NAME DURATION NAME DURATION NAME",
    "bike-trips-january, NUMBER DATE NUMBER DATE NUMBER",
    "bike-times, NUMBER NUMBER DURATION",
    "careers, NAME DATE DATE",
    "patients, NAME NUMBER NUMBER NAME NUMBER NUMBER NUMBER"
  })
  void typesEveryCellOfAPublicTable(String name, String types) throws IOException {
    Table table = read(Source.of(Path.of(System.getenv("CPGR_DATA"), "tables", name + ".csv.gz")));
    assertThat(table.columns().stream().map(column -> column.type.name()))
        .containsExactly(types.split(" "));
    for (Column column : table.columns()) {
      if (column.type != CellType.NAME) {
        assertThat(table.values(column)).hasSize(table.size()).doesNotContainNull();
      }
    }
  }
}
