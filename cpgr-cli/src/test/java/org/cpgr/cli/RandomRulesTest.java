package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random rules on random tables, through the command, against a double loop in exact arithmetic.
 */
class RandomRulesTest {
  private static final List<String> COLUMNS = List.of("x", "y", "fine", "g", "k", "t");
  private static final List<String> PLACES = List.of("Dock", "Mill", "Gate", "Park");

  private record Ratio(BigInteger above, BigInteger below) implements Comparable<Ratio> {
    static Ratio of(String decimal) {
      return new Ratio(
          new BigDecimal(decimal).movePointRight(20).toBigIntegerExact(), BigInteger.TEN.pow(20));
    }

    Ratio plus(Ratio o) {
      return new Ratio(
          above.multiply(o.below).add(o.above.multiply(below)), below.multiply(o.below));
    }

    Ratio minus(Ratio o) {
      return plus(new Ratio(o.above.negate(), o.below));
    }

    Ratio times(Ratio o) {
      return new Ratio(above.multiply(o.above), below.multiply(o.below));
    }

    Ratio overPositive(Ratio o) {
      return times(new Ratio(o.below, o.above));
    }

    Ratio abs() {
      return new Ratio(above.abs(), below);
    }

    double toDouble() {
      return new BigDecimal(above)
          .divide(new BigDecimal(below), MathContext.DECIMAL128)
          .doubleValue();
    }

    @Override
    public int compareTo(Ratio o) {
      return minus(o).above.signum();
    }
  }

  private record Row(String id, Map<String, String> cells) {}

  private record Term(String text, BiFunction<Row, Row, Ratio> value) {}

  private record Condition(String text, BiPredicate<Row, Row> holds) {}

  @TempDir Path folder;
  private Random random = new Random(0);
  private final Map<String, String> drive = new TreeMap<>();

  /** That the cells and look-ups which the rule or the cost reads are there. */
  private final List<BiPredicate<Row, Row>> needs = new ArrayList<>();

  static IntStream seeds() {
    return IntStream.range(0, 250);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesTheEdgesAndWeightsOfTheDoubleLoop(int seed) throws IOException {
    random = new Random(31L * seed * seed + seed);
    boolean isUndirected = seed % 4 == 1;
    boolean hasTwoTables = seed % 4 == 2;
    List<Row> left = table("l");
    List<Row> right = hasTwoTables ? table("r") : left;
    Condition rule = condition(2);
    for (int more = random.nextInt(3); more > 0; more--) {
      rule = both(rule, condition(1));
    }
    Term cost = random.nextInt(3) == 0 ? null : cost();
    List<Object> flags = new ArrayList<>(List.of(folder.resolve("l.csv"), "--rule", rule.text));
    flags.addAll(List.of("--lookup", "drive=" + lookup()));
    flags.addAll(cost == null ? List.of() : List.of("--cost", cost.text));
    flags.addAll(isUndirected ? List.of("--undirected") : List.of());
    flags.addAll(hasTwoTables ? List.of("--with", folder.resolve("r.csv")) : List.of());

    Map<String, Double> expected = new TreeMap<>();
    for (Row a : left) {
      for (Row b : right) {
        if (!a.equals(b)
            && needs.stream().allMatch(need -> need.test(a, b))
            && rule.holds.test(a, b)) {
          double weight = cost == null ? 1 : cost.value.apply(a, b).toDouble();
          expected.merge(edge(a.id, b.id, isUndirected), weight, Math::min);
        }
      }
    }

    Run listed = run("expand", flags, "-o", "-", "--output-format", "csv");
    assertThat(listed.exit()).as(flags + listed.err()).isZero();
    Map<String, Double> found = new TreeMap<>();
    for (String line : listed.out().lines().filter(l -> l.matches("l\\d+,[lr]\\d.*")).toList()) {
      String[] cells = line.split(",", -1);
      double weight = cost == null ? 1 : Double.parseDouble(cells[2]);
      assertThat(found.put(edge(cells[0], cells[1], isUndirected), weight)).isNull();
    }
    assertThat(found.keySet()).as("%s", flags).isEqualTo(expected.keySet());
    boolean isDecimal = cost == null || !cost.text.matches(".*(fine|/).*");
    expected.forEach(
        (edge, weight) ->
            assertThat(found.get(edge))
                .as("%s %s", flags, edge)
                .isCloseTo(weight, within(isDecimal ? 0 : 1e-9)));
    if (isDecimal && seed % 3 == 0) {
      assertSameAnswersAsOnTheListedPairs(flags, isUndirected);
    }
  }

  private void assertSameAnswersAsOnTheListedPairs(List<Object> flags, boolean isUndirected) {
    Path listed = folder.resolve("listed.cpgr");
    assertThat(run("expand", flags, "-o", listed).exit()).isZero();
    for (String command : isUndirected ? List.of("apsp") : List.of("apsp", "match")) {
      Run byRule = run(command, flags, "--json");
      Run byList = Run.of(command, listed, "--json");
      assertThat(byRule.exit()).as(flags + byRule.err() + byList.err()).isEqualTo(byList.exit());
      if (byList.exit() == 0) {
        for (String key : List.of("size", "total", "reachablePairs", "distanceSum")) {
          assertThat(byRule.asJson().get(key))
              .as("%s %s", flags, key)
              .isEqualTo(byList.asJson().get(key));
        }
      }
    }
  }

  private static Run run(String command, List<Object> flags, Object... more) {
    return Run.of(
        Stream.of(Stream.of(command), flags.stream(), Stream.of(more)).flatMap(s -> s).toArray());
  }

  private static String edge(String from, String to, boolean isUndirected) {
    return isUndirected && from.compareTo(to) > 0 ? to + " " + from : from + " " + to;
  }

  /** The values lie close together, so that many are tied or at the very edge of a range. */
  private List<Row> table(String name) throws IOException {
    List<Row> rows = new ArrayList<>();
    StringBuilder text = new StringBuilder("id," + String.join(",", COLUMNS) + "\n");
    for (int size = 1 + random.nextInt(70); rows.size() < size; ) {
      Map<String, String> cells = new HashMap<>();
      cells.put("x", tenths(30));
      cells.put("y", tenths(30));
      cells.put("fine", "0." + random.nextInt(10) + "000000000000000000" + random.nextInt(3));
      cells.put("g", "" + random.nextInt(3));
      cells.put("k", pick(PLACES));
      cells.put("t", "%d:%02d".formatted(23 + random.nextInt(3), 5 * random.nextInt(12)));
      if (!rows.isEmpty() && random.nextInt(12) == 0) {
        cells.put(pick(COLUMNS), "");
      }
      Row row =
          new Row(
              name + rows.size(),
              !rows.isEmpty() && random.nextInt(5) == 0 ? pick(rows).cells : cells);
      rows.add(row);
      text.append(row.id);
      COLUMNS.forEach(column -> text.append(',').append(row.cells.get(column)));
      text.append('\n');
    }
    Files.writeString(folder.resolve(name + ".csv"), text);
    return rows;
  }

  private Path lookup() throws IOException {
    StringBuilder text = new StringBuilder("from,to,value\n");
    for (String from : PLACES) {
      for (String to : PLACES) {
        if (drive.isEmpty() || random.nextInt(8) > 0) {
          drive.put(from + "," + to, tenths(12));
        }
      }
    }
    drive.forEach((keys, value) -> text.append(keys + "," + value + "\n"));
    return Files.writeString(folder.resolve("drive.csv"), text);
  }

  private String tenths(int count) {
    return BigDecimal.valueOf(random.nextInt(count) - 3, 1).toPlainString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private BiFunction<Row, Row, String> cell(String side, String column) {
    BiFunction<Row, Row, String> cell = (a, b) -> (side.equals("a") ? a : b).cells.get(column);
    needs.add((a, b) -> !cell.apply(a, b).isEmpty());
    return cell;
  }

  private Term column(String side) {
    String name = pick(List.of("x", "x", "x", "y", "y", "fine", "g", "t"));
    BiFunction<Row, Row, String> cell = cell(side, name);
    if (!name.equals("t")) {
      return new Term(side + "." + name, cell.andThen(Ratio::of));
    }
    return new Term(
        "((" + side + ".t - 1d) / 50min)",
        cell.andThen(
            clock -> {
              int minutes =
                  60 * Integer.parseInt(clock.substring(0, 2))
                      + Integer.parseInt(clock.substring(3));
              return Ratio.of("" + (minutes - 1440)).overPositive(Ratio.of("50"));
            }));
  }

  private static Term constant(String text) {
    return new Term(text, (a, b) -> Ratio.of(text));
  }

  private Term call() {
    String first = pick(List.of("a", "a", "b"));
    String second = pick(List.of("b", "b", "a"));
    BiFunction<Row, Row, String> from = cell(first, "k");
    BiFunction<Row, Row, String> to = cell(second, "k");
    BiFunction<Row, Row, String> value =
        (a, b) -> drive.get(from.apply(a, b) + "," + to.apply(a, b));
    needs.add((a, b) -> value.apply(a, b) != null);
    return new Term("Drive(" + first + ".k, " + second + ".k)", value.andThen(Ratio::of));
  }

  private static Term join(String form, Term x, Term y, BinaryOperator<Ratio> operator) {
    return new Term(
        form.formatted(x.text, y.text),
        (a, b) -> operator.apply(x.value.apply(a, b), y.value.apply(a, b)));
  }

  private Term distance() {
    return join("abs(%s - %s)", column("a"), column("b"), (x, y) -> x.minus(y).abs());
  }

  private Term term(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 17)) {
      case 0 -> column("a");
      case 1 -> column("b");
      case 2 -> constant(tenths(15));
      case 3 -> distance();
      case 4 -> call();
      case 5, 6 -> join("(%s + %s)", term(depth - 1), term(depth - 1), Ratio::plus);
      case 7, 8 -> join("(%s - %s)", term(depth - 1), term(depth - 1), Ratio::minus);
      case 9 -> join("%s * %s", constant(tenths(9)), term(depth - 1), Ratio::times);
      case 10 -> join("(%s / %s)", term(depth - 1), constant("3"), Ratio::overPositive);
      case 11 -> join("%s * %s", term(depth - 1), term(depth - 1), Ratio::times);
      case 12 ->
          join(
              "least(%s, %s)",
              term(depth - 1), term(depth - 1), (x, y) -> x.compareTo(y) < 0 ? x : y);
      case 13 ->
          join(
              "GREATEST(%s, %s)",
              term(depth - 1), term(depth - 1), (x, y) -> x.compareTo(y) > 0 ? x : y);
      case 14 -> join("power(%s, %s)", term(depth - 1), constant("2"), (x, y) -> x.times(x));
      case 15 -> join("sqrt(power(%s, %s))", term(0), constant("2"), (x, y) -> x.abs());
      default ->
          join(
              "(%s / (1 + abs(%s)))",
              term(depth - 1),
              term(depth - 1),
              (x, y) -> x.overPositive(y.abs().plus(Ratio.of("1"))));
    };
  }

  private Term cost() {
    return random.nextBoolean() ? term(2) : join("%s + %s", distance(), term(1), Ratio::plus);
  }

  private Condition compare(Term x, Term y) {
    return compare(x.text, y.text, (a, b) -> x.value.apply(a, b).compareTo(y.value.apply(a, b)));
  }

  private Condition compare(String x, String y, BiFunction<Row, Row, Integer> order) {
    String sign = pick(List.of("<=", "<=", "<", ">", ">=", "=", "<>"));
    IntPredicate holds = c -> sign.contains(c < 0 ? "<" : c > 0 ? ">" : "=");
    return new Condition(x + " " + sign + " " + y, (a, b) -> holds.test(order.apply(a, b)));
  }

  private static Condition both(Condition p, Condition q) {
    return new Condition(p.text + " AND " + q.text, p.holds.and(q.holds));
  }

  private Condition condition(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0 -> compare(column("a"), column("b"));
      case 1 -> compare(distance(), constant(tenths(15)));
      case 2 -> compare(join("%s + %s", column("a"), call(), Ratio::plus), column("b"));
      case 3, 4 -> compare(term(2), term(1));
      case 5 -> {
        BiFunction<Row, Row, String> own = cell("a", "k");
        boolean isLiteral = random.nextInt(3) == 0;
        BiFunction<Row, Row, String> other = isLiteral ? (a, b) -> "Mill" : cell("b", "k");
        yield compare(
            "a.k",
            isLiteral ? "'Mill'" : "b.\"k\"",
            (a, b) -> own.apply(a, b).compareTo(other.apply(a, b)));
      }
      case 6 -> {
        Term x = term(1);
        Term low = term(0);
        Term high = term(1);
        yield new Condition(
            x.text + " between " + low.text + " and " + high.text,
            (a, b) ->
                low.value.apply(a, b).compareTo(x.value.apply(a, b)) <= 0
                    && x.value.apply(a, b).compareTo(high.value.apply(a, b)) <= 0);
      }
      case 7 -> both(condition(depth - 1), condition(depth - 1));
      case 8 -> {
        Condition p = condition(depth - 1);
        Condition q = condition(depth - 1);
        yield new Condition("(" + p.text + " or " + q.text + ")", p.holds.or(q.holds));
      }
      default -> {
        Condition p = condition(depth - 1);
        yield new Condition("not (" + p.text + ")", p.holds.negate());
      }
    };
  }
}
