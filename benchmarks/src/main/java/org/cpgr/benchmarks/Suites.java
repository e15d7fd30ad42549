package org.cpgr.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cpgr.benchmarks.calls.CallsSuite;
import org.cpgr.benchmarks.compact.CompactSuite;
import org.cpgr.benchmarks.compact.StreamsSuite;
import org.cpgr.benchmarks.harness.Contest;
import org.cpgr.benchmarks.harness.ContestSuite;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Suite;

/** Every suite, by name. A new one needs a line here, and its section in docs/performance.md. */
public final class Suites {
  private static final Map<String, Function<Setup, Suite>> BY_NAME = new LinkedHashMap<>();

  static {
    contest("distances", UnweightedContests::distances);
    contest("betweenness", UnweightedContests::betweenness);
    contest("matching", UnweightedContests::matching);
    contest("weighted-distances", WeightedContests::distances);
    contest("weighted-betweenness", WeightedContests::betweenness);
    contest("routes", WeightedContests::routes);
    contest("assignment", AssignmentContest::contest);
    BY_NAME.put("flows", FlowSuite::new);
    contest("cuts", CutContest::contest);
    for (OneQuestionSuite.Asked asked : OneQuestionSuite.Asked.values()) {
      BY_NAME.put(asked.section(), setup -> new OneQuestionSuite(asked, setup));
    }
    BY_NAME.put("calls", CallsSuite::new);
    BY_NAME.put("restructuring", RestructuringSuite::new);
    BY_NAME.put("harm", HarmSuite::new);
    BY_NAME.put("scale", ScaleSuite::new);
    BY_NAME.put("sampled", SampledSuite::new);
    BY_NAME.put("millions", MillionsSuite::new);
    BY_NAME.put("groups", GroupsSuite::new);
    BY_NAME.put("compact", CompactSuite::new);
    BY_NAME.put("streams", StreamsSuite::new);
    BY_NAME.put("command", setup -> new CommandSuite(setup.effort(), setup.root())::run);
    BY_NAME.put("paper", PaperSuite::new);
  }

  private Suites() {}

  private static void contest(String name, Supplier<Contest> contest) {
    BY_NAME.put(name, setup -> new ContestSuite(name, contest.get(), setup, Suites.class));
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  static Suite named(String name, Setup setup) {
    return Objects.requireNonNull(BY_NAME.get(name), name).apply(setup);
  }

  /** Returns {@link Suite#ownJobs}, for a caller in another class loader. */
  public static Map<String, DoubleSupplier> ownJobs(String suite, String row) {
    return named(suite, plain(Effort.FULL)).ownJobs(row);
  }

  /** The process of a Java peer: {@code CONTEST PEER INPUT EFFORT}. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Suite suite = named(arguments[0], plain(Effort.valueOf(arguments[3])));
    ((ContestSuite) suite).replyAsPeer(arguments[1], arguments[2]);
  }

  private static Setup plain(Effort effort) {
    return new Setup(Path.of("."), effort, Set.of(), false);
  }
}
