package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs from rules through the command: the flags, the types, the messages and the outputs. */
class RulesTest {
  private static final String TRIPS = "../examples/trips.csv";
  private static final String DRIVE = "drive=../examples/drive-times.csv";
  private static final String PATIENTS = "../examples/patients.csv";
  private static final String SIDES = "a.treated = 1 and b.treated = 0";
  private static final String MIXED =
      """
      id,x,day,clock,ok,drug,typo,my col
      p,0.3,2024-01-31,23:50,yes,none,1,1
      q,0.4,2024-02-01,24:05,no,none,2,0
      r,0,2024-02-08,25:00,no,NA,3o,2
      """;

  @TempDir Path folder;

  private static Run onMixed(String command, Object... flags) {
    return Run.withInput(MIXED, Stream.concat(Stream.of(command, "-"), Stream.of(flags)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          abs(a.x - b.x) <= 0.1                            ; pq qp
          a.x / 3 * 3 = 0.4 and b.x = 0                    ; qr
          b.day - a.day between 0 and 1d                   ; pq
          b.day - a.day not between -7d and 7D             ; pr rp
          a.day >= '2024-02-01' and b.clock < '24:00'      ; qp rp
          a.clock + 0.25h = b.clock                        ; pq
          a.clock + a."my col" * 900s = b.Clock            ; pq
          a.ok = 'yes' and b.ok = 0                        ; pq pr
          a.drug = b.drug                                  ; pq qp
          a.drug = 'NA' and b.id <> 'it''s'                ; rp rq
          a.id < b.id and not b.id = 'q'                   ; pr qr
          b.x / a.x > 1                                    ; pq
          not b.x / a.x > 1                                ; pr qp qr
          a.x = 0 or b.x / a.x > 1                         ; pq rp rq
          sqrt(a.x * a.x + b.x * b.x) = 0.5                ; pq qp
          power(a.x, -1) < 3 and power(4, b.x + 0.5) = 2   ; qr
          -a.x - -b.x * 2 = 1 - 0.25 - 0.25                ; pq
          """)
  void joinsThePairsThatTheRuleMeans(String rule, String pairs) {
    Run run = onMixed("expand", "--rule", rule, "-o", "-", "--output-format", "csv");
    assertThat(
            run.out()
                .lines()
                .filter(line -> line.matches(".,."))
                .map(line -> line.replace(",", "")))
        .as(run.err())
        .containsExactlyInAnyOrder(pairs.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.x < b.clok           | 1 | character 7 (a.x < >>>b.clok): standard input has no column 'clok'; the nearest is 'clock'
          a.clock + 3 <= b.clock | 1 | + >>>3 <= b.clock): a bare number stands beside a time; give it a unit (s, min, h or d
          a.x < b.clock          | 1 | (>>>a.x < b.clock): a bare number
          a.day > '8:00'         | 1 | a date is compared with a time that has no date
          a.typo < b.typo        | 1 | line 4: '3o' in column 'typo' must be a finite number
          a.ok = 'maybe'         | 1 | expected a number, yes, no
          a.drug = ''            | 1 | an empty cell joins nothing
          ab(a.x) < 1            | 1 | no function or --lookup 'ab'; the nearest is 'abs'
          power(9, 999 + a.x) > 1| 1 | a power is too large
          a.x < 3weeks           | 2 | there is no unit 'weeks'
          a.x == b.x             | 2 | write =
          a.x < b.x < 3          | 2 | join two comparisons with and
          a.x < (b.x             | 2 | expected ')' but found the end
          x < b.x                | 2 | write a column as a.NAME or b.NAME
          a.drug = 'none         | 2 | this quote is never closed
          a.ok and b.x > 0       | 2 | a condition is needed here
          a.x < b.x -- 1         | 2 | found '--'
          abs(a.x, b.x) < 1      | 2 | abs takes one argument
          """)
  void showsAMistakeAtItsPlace(String rule, int exit, String message) {
    onMixed("info", "--rule", rule).assertRefused(exit, message);
  }

  @Test
  void answersTheLongestRuleAndRefusesALongerOrDeeperOne() {
    String longest = "a.x-b.x" + "+1".repeat(993) + " > 993 ";
    assertThat(onMixed("info", "--json", "--rule", longest).asJson()).containsEntry("edges", "3");
    onMixed("info", "--rule", longest + " ").assertRefused(2, "at most 2000 characters");
    String deepest = "(".repeat(50) + "a.x > b.x" + ")".repeat(50);
    assertThat(onMixed("info", "--json", "--rule", deepest).asJson()).containsEntry("edges", "3");
    onMixed("info", "--rule", "not " + deepest).assertRefused(2, "at most 50 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --cost a.x                                     | 2 | --cost needs --rule
          --rule a.x<b.x --groups                        | 2 | --groups does not go with --rule
          --rule a.x<b.x --weight x                      | 2 | give the weight as --cost
          --rule a.x<b.x --bipartite                     | 2 | --bipartite needs --with
          --rule a.x<b.x --with t.csv --undirected       | 2 | --undirected does not go with --with
          --rule a.x<b.x --with t.csv --chains           | 2 | --chains does not go with --with
          --rule a.x<b.x --chains --left-capacity 2      | 2 | does not go with --chains
          --rule a.x<b.x --lookup t.csv                  | 2 | NAME=FILE
          --rule a.x<b.x --lookup abs=t.csv              | 2 | 'abs' is taken
          --rule a.x<b.x --lookup f=t.csv -o t.csv       | 2 | is an input
          --rule a.x<b.x --cost a.x<b.x                  | 2 | a value is needed here
          --rule a.x<b.x --with absent.csv               | 1 | absent.csv: no such file
          --rule a.x<b.x --id di                         | 1 | --id: standard input has no column 'di'
          --rule a.x<b.x --id ok                         | 1 | line 4: column 'ok' repeats 'no'
          --rule a.x<b.x --maximize                      | 1 | pass --cost
          --rule a.x<b.x --cost b.x/a.x                  | 1 | divides by zero
          --rule a.x-b.x>0.3 --cost 1e999*a.x*b.x+1e999  | 1 | infinite: q -> r
          --rule a.ok=b.ok --chains                      | 1 | follows the last: r, q
          """)
  void refusesWhatDoesNotGoTogether(String flags, int exit, String message) {
    onMixed("match", (Object[]) flags.split(" ", -1)).assertRefused(exit, message);
  }

  @Test
  void aCostNeedsAValueOnlyForTheEdges() {
    Run run = onMixed("match", "--json", "--rule", "a.x < b.x and a.x > 0", "--cost", "0.6 / a.x");
    assertThat(run.asJson()).containsEntry("total", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.t - a.t", "abs(a.t - b.t)"})
  void theDifferenceOfLongTimestampsIsExact(String cost) {
    String table = "t\n1700000000000000001\n1700000000000000004\n1700000000000000008\n";
    Run run = Run.withInput(table, "match", "-", "--rule", "a.t < b.t", "--cost", cost, "--json");
    assertThat(run.asJson()).containsEntry("total", "7");
  }

  @Test
  void anEdgeThatHoldsBothWaysHasTheLesserCostEvenWhenMaximizing() {
    String table = "x\n" + "1\n5\n".repeat(20);
    Run run =
        Run.withInput(
            table,
            "match",
            "-",
            "--rule",
            "a.x <> b.x",
            "--cost",
            "a.x",
            "--undirected",
            "--maximize",
            "--json");
    assertThat(run.asJson()).containsEntry("size", "20").containsEntry("total", "20");
  }

  @Test
  void writesEachChainInOrder() {
    String drive = "drive(a.destination, b.origin)";
    String rule = "a.end + 5min + " + drive + " <= b.start";
    Run run =
        Run.of(
            "match",
            TRIPS,
            "--rule",
            rule,
            "--lookup",
            DRIVE,
            "--cost",
            drive,
            "--chains",
            "-o",
            "-");
    assertThat(run.out().lines())
        .containsExactly(
            "chain,position,vertex,cost",
            "1,1,t1,0",
            "1,2,t4,0",
            "1,3,t8,0",
            "2,1,t2,0",
            "2,2,t3,0",
            "2,3,t6,0",
            "3,1,t5,0",
            "3,2,t7,600");
    assertThat(run.err()).contains("chains       3").doesNotContain("shortfall");
  }

  @Test
  void coversTheArcsOfAFileWithChainsUnlessOneIsALoop() {
    String arcs = "from,to\nwash,dry\ndry,fold\nwash,iron\n";
    assertThat(Run.withInput(arcs, "match", "-", "--chains", "--json").asJson())
        .containsEntry("chains", "2");
    Run.withInput(arcs + "iron,iron\n", "match", "-", "--chains")
        .assertRefused(1, "the last: iron");
  }

  @Test
  void conditionsOnOneRowMakeTheSidesAndTheShortfallNamesWhoIsLeft() {
    String rule = SIDES + " and a.sex = b.sex and abs(a.score - b.score) <= 0.1";
    Map<String, String> json =
        Run.json("match", PATIENTS, "--rule", rule, "--cost", "abs(a.score - b.score)");
    assertThat(json)
        .containsEntry("left", "4")
        .containsEntry("right", "6")
        .containsEntry("onBothSides", "0")
        .containsEntry("total", "0.06")
        .containsEntry("shortfall/left/vertices/0", "p4");
    assertThat(
            Run.json(
                "match",
                PATIENTS,
                "--rule",
                SIDES + " and a.sex = b.sex and a.age < b.age + 9",
                "--largest-component"))
        .containsEntry("left", "2")
        .containsEntry("right", "3");
    assertThat(Run.of("match", PATIENTS, "--rule", "a.treated = 1 and a.sex = b.sex").out())
        .contains("both sides   4 rows");
  }

  @Test
  void countsTheRowsThatLackANeededCellAndNamesRowsByNumber() {
    String table = "treated,age,limit\n1,30,5\n1,,5\n0,31,\n,32,5\n";
    Run run =
        Run.withInput(
            table, "match", "-", "--rule", SIDES + " and b.age - a.age < a.limit", "-o", "-");
    assertThat(run.out()).isEqualTo("left,right\n1,3\n");
    assertThat(run.err()).contains("2 rows have an empty cell", "'2', '4'");
  }

  @Test
  void refusesALookupThatContradictsItselfOrHasOtherKeys() throws IOException {
    String lookup = "f=" + Files.writeString(folder.resolve("f.csv"), "key,value\n0.30,1\n0.3,2\n");
    onMixed("info", "--rule", "f(a.x) > 0", "--lookup", lookup).assertRefused(1, "f.csv, line 3");
    onMixed("info", "--rule", "f(a.x, b.x) > 0", "--lookup", lookup)
        .assertRefused(1, "3 in all, but has 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.x - b.x = 3                                  ; a.y - 2 * b.y      ;
          2 * (b.x - a.x) / 3 between a.y and 50         ; abs(a.x - b.x) / 7 ;
          not (abs(a.x - b.x) + abs(a.y - b.y) > 40)     ; 1                  ;
          greatest(a.x, b.x) <= least(a.y, b.y)          ; 1                  ;
          a.g <> b.g and a.x < b.x                       ; a.g * b.g          ;
          a.x < b.x and a.x * b.y > 9                    ; 1                  ; a.x * b.y > 9
          a.x < b.x                                      ; a.x * b.y          ; a.x * b.y
          """)
  void saysWhatIsAppliedPairByPair(String rule, String cost, String pairwise) {
    String table =
        IntStream.range(0, 100)
            .mapToObj(i -> i + "," + i * 37 % 101 + "," + i % 3)
            .collect(Collectors.joining("\n", "x,y,g\n", "\n"));
    Map<String, String> json =
        Run.withInput(table, "info", "-", "--rule", rule, "--cost", cost, "--json").asJson();
    assertThat(json).containsKey("indexed/0");
    assertThat(json.get("pairwise/0")).isEqualTo(pairwise);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"caliper", "two-calipers", "squared-cost", "mothers", "subway", "careers"})
  @EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
  void givesTheIndependentAnswersOnRealTables(String name) throws IOException {
    Path tables = Path.of(System.getenv("CPGR_DATA"), "tables");
    List<String> lines = Files.readAllLines(tables.resolve("expected.tsv"));
    String[] row =
        lines.stream()
            .filter(line -> line.startsWith(name + "\t"))
            .findFirst()
            .orElseThrow()
            .split("\t", -1);
    Stream<String> words =
        Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+")
            .matcher(row[2])
            .results()
            .map(word -> word.group().replaceAll("^(['\"])(.*)\\1$", "$2"))
            .map(
                word ->
                    word.startsWith("drive=")
                        ? "drive=" + tables.resolve(word.substring(6))
                        : word);
    Map<String, String> json =
        Run.json(Stream.concat(words, Stream.of(tables.resolve(row[1]))).toArray());
    assertThat(json).containsAllEntriesOf(new Run(0, row[3], "").asJson());
    assertThat(json.get("edges")).isIn(row[4], null);
  }
}
