package org.cpgr.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.cpgr.alg.scoring.sampling.Estimator;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.jspecify.annotations.Nullable;

/** The command line of {@link CpgrSparkJob}. */
final class JobArguments {
  static final String USAGE =
      """
      usage: spark-submit cpgr-spark-job.jar RESULT[,RESULT...] INPUT OUTPUT [OPTION...]
        RESULT  closeness, harmonic, eccentricity, betweenness, histogram or distances
        INPUT   a .cpgr file, or edges in columns src and dst: Parquet, or CSV with a header;
                a file, a folder of parts or a glob
        OUTPUT  a folder; each result is written as Parquet to OUTPUT/RESULT
        --undirected    read edges as undirected; a .cpgr file has its kind already
        --weight NAME   the column with the lengths of edges; a .cpgr file has its weights already
        --within-reach  closeness counts only the vertices in reach
        --error E       estimate betweenness and harmonic, each normalised score to within E
        --seed N        for that sample\
      """;

  /** In the order of writing; a histogram is first as it may be refused. */
  static final List<String> RESULTS =
      List.of("histogram", "betweenness", "closeness", "harmonic", "eccentricity", "distances");

  final List<String> results;
  final String input;
  final String output;
  GraphKind kind = GraphKind.DIRECTED;
  CpgrOptions options = CpgrOptions.defaults();
  @Nullable String weightColumn;
  @Nullable Double error;
  boolean withinReach;

  /** Throws an {@link IllegalArgumentException} for bad usage. */
  JobArguments(List<String> args) {
    List<String> words = new ArrayList<>();
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--undirected" -> kind = GraphKind.UNDIRECTED;
        case "--within-reach" -> withinReach = true;
        case "--weight" -> weightColumn = valueOf(word, rest);
        case "--error" -> error = Estimator.checkError(Double.parseDouble(valueOf(word, rest)));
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
    require(!withinReach || results.contains("closeness"), "--within-reach goes with closeness");
    require(
        error == null || results.contains("betweenness") || results.contains("harmonic"),
        "--error goes with betweenness and harmonic");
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
