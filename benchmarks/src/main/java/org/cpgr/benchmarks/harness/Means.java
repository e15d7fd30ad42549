package org.cpgr.benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The figures that sum a contest up. All of them run over the same inputs. */
final class Means {
  /** A smaller gain from hubs is lost in the noise of the machine. */
  private static final double LEAST_GAIN = 1.25;

  private final List<Standing> rows;

  /** Takes those of the counted inputs on which both JGraphT and another peer have a time. */
  Means(List<Standing> standings, List<String> counted) {
    rows =
        standings.stream()
            .filter(row -> counted.contains(row.input()))
            .filter(row -> row.jgrapht().exists() && row.fastestOtherPeer().exists())
            .toList();
  }

  boolean exist() {
    return !rows.isEmpty();
  }

  /** Returns the note under the table. */
  String note() {
    return "Geometric means over %s. The drop-in against JGraphT: %s. Auto against the fastest other peer: %s."
        .formatted(
            rows.stream().map(Standing::input).collect(Collectors.joining(", ")),
            meanAndLeast(Standing::gainOverJGraphT),
            meanAndLeast(Standing::gainOverOtherPeers));
  }

  /** Returns the cells of the README's row that follow its title. */
  List<String> headline() {
    DoubleSummaryStatistics hubs = statistics(Standing::gainFromHubs);
    boolean hubsHelp = Double.isFinite(hubs.getMax()) && hubs.getMax() >= LEAST_GAIN;
    return List.of(
        String.valueOf(rows.size()),
        meanAndLeast(Standing::gainOverJGraphT),
        meanAndLeast(Standing::gainOverOtherPeers),
        hubsHelp ? twoDigits(hubs.getMin()) + " to " + twoDigits(hubs.getMax()) + "×" : "none");
  }

  private String meanAndLeast(ToDoubleFunction<Standing> ratio) {
    double mean = Math.exp(statistics(row -> Math.log(ratio.applyAsDouble(row))).getAverage());
    return twoDigits(mean) + "× (least " + twoDigits(statistics(ratio).getMin()) + "×)";
  }

  private DoubleSummaryStatistics statistics(ToDoubleFunction<Standing> value) {
    return rows.stream().mapToDouble(value).summaryStatistics();
  }

  /** Times vary too much for a third digit to mean anything. */
  private static String twoDigits(double ratio) {
    BigDecimal rounded = BigDecimal.valueOf(ratio).round(new MathContext(2));
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }
}
