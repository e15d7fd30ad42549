package org.cpgr.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cpgr.alg.scoring.measure.Arguments;
import org.cpgr.alg.scoring.measure.Measure;
import org.cpgr.alg.scoring.measure.Parameter;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.jspecify.annotations.Nullable;

/** The command line of {@link CpgrSparkJob}. */
final class JobArguments {
  /** The measures that can run on Spark, by name, in alphabetical order. */
  static final Map<String, Measure> MEASURES =
      new TreeMap<>(
          Arrays.stream(Measure.values())
              .filter(Measure::canBeShared)
              .collect(Collectors.toMap(Measure::toString, measure -> measure)));

  /**
   * All results in the order of writing. The histogram is first, as weights rule it out at once.
   */
  static final List<String> RESULTS =
      Stream.of(List.of("histogram"), MEASURES.keySet(), List.of("eccentricity", "distances"))
          .flatMap(Collection::stream)
          .toList();

  static final String USAGE =
      """
      usage: spark-submit cpgr-spark-job.jar RESULT[,RESULT...] INPUT OUTPUT [OPTION...]
        RESULT  one of %s
        INPUT   a .cpgr file, or edges in columns src and dst: Parquet, or CSV with a header;
                a file, a folder of parts or a glob
        OUTPUT  a folder; each result is written as Parquet to OUTPUT/RESULT
        --undirected    read edges as undirected; a .cpgr file has its kind already
        --weight NAME   the column with the lengths of edges; a .cpgr file has its weights already
        --within-reach  closeness counts only the vertices in reach
        --error E       estimate betweenness and harmonic, each normalised score to within E
        --seed N        for that sample\
      """
          .formatted(String.join(", ", RESULTS));

  final List<String> results;
  final String input;
  final String output;
  GraphKind kind = GraphKind.DIRECTED;
  CpgrOptions options = CpgrOptions.defaults();
  @Nullable String weightColumn;
  Arguments arguments = Arguments.DEFAULTS;

  /** Throws an {@link IllegalArgumentException} for bad usage. */
  JobArguments(List<String> args) {
    List<String> words = new ArrayList<>();
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--undirected" -> kind = GraphKind.UNDIRECTED;
        case "--within-reach" -> arguments = arguments.with(Parameter.WITHIN_REACH);
        case "--weight" -> weightColumn = valueOf(word, rest);
        case "--error" -> {
          double error = Parameter.ERROR.check(Double.parseDouble(valueOf(word, rest)));
          arguments = arguments.with(Parameter.ERROR, error);
        }
        case "--seed" -> options = options.withSeed(Long.parseLong(valueOf(word, rest)));
        default -> {
          require(!word.startsWith("--"), "there is no option " + word);
          words.add(word);
        }
      }
    }
    require(words.size() == 3, "three arguments are needed");
    results = List.of(words.get(0).split(",", -1));
    input = words.get(1);
    output = words.get(2);
    require(RESULTS.containsAll(results), "there is no such result");
    require(
        !readsCpgrFile() || (kind == GraphKind.DIRECTED && weightColumn == null),
        "--undirected and --weight are for edges, not for a .cpgr file");
    requireUse(Parameter.WITHIN_REACH);
    requireUse(Parameter.ERROR);
  }

  /** Refuses a flag that none of the chosen results takes. */
  private void requireUse(Parameter parameter) {
    List<String> takers =
        MEASURES.values().stream()
            .filter(measure -> measure.parameters().contains(parameter))
            .map(Measure::toString)
            .toList();
    require(
        !arguments.has(parameter) || takers.stream().anyMatch(results::contains),
        parameter.flag() + " goes with " + String.join(" and ", takers));
  }

  boolean readsCpgrFile() {
    return input.toLowerCase(Locale.ROOT).matches(".*\\.cpgr(\\.gz)?/?");
  }

  private static String valueOf(String option, Iterator<String> rest) {
    require(rest.hasNext(), option + " needs a value");
    return rest.next();
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }
}
