package org.cpgr.benchmarks.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Our side of one row of a {@link Contest}: its columns, in the order in which they are added. It
 * must have {@link #TOTAL} and {@link #DROP_IN}.
 */
public final class Entry {
  /** Our kernel without hubs. Where it is given, the table says what hubs add. */
  public static final String ON_G = "on G";

  /** All that is done to a {@code HubGraph}; compared with the fastest peer but JGraphT. */
  public static final String TOTAL = "auto total";

  /** All that is done to a JGraphT graph; compared with JGraphT. */
  public static final String DROP_IN = "drop-in";

  private final Supplier<EdgeFile> edges;
  private final List<String> headings = new ArrayList<>();
  private final Map<String, DoubleSupplier> jobs = new LinkedHashMap<>();
  private final Set<String> steps = new HashSet<>();
  private final Map<String, Object> facts = new HashMap<>();
  private int vertexCount;
  private @Nullable ToDoubleFunction<int[]> sampleAnswer;

  /** Starts an entry; {@code edges} is the input as the native peers get it. */
  public Entry(Supplier<EdgeFile> edges) {
    this.edges = edges;
  }

  /** Adds a timed column. All jobs and all peers must return the same number. */
  public Entry job(String heading, DoubleSupplier job) {
    headings.add(heading);
    jobs.put(heading, job);
    return this;
  }

  /** Adds a timed column for a part of the work, which gives no answer. */
  public Entry step(String heading, Runnable step) {
    steps.add(heading);
    return job(
        heading,
        () -> {
          step.run();
          return 0;
        });
  }

  /** Adds a column that is not timed. */
  public Entry fact(String heading, Object value) {
    headings.add(heading);
    facts.put(heading, value);
    return this;
  }

  /** Says what a {@linkplain Peer#sampling sampling} peer must answer for its sources. */
  public Entry sampleAnswer(int vertexCount, ToDoubleFunction<int[]> answer) {
    this.vertexCount = vertexCount;
    this.sampleAnswer = answer;
    return this;
  }

  EdgeFile edges() {
    return edges.get();
  }

  List<String> headings() {
    return headings;
  }

  Map<String, DoubleSupplier> jobs() {
    return jobs;
  }

  @Nullable Object fact(String heading) {
    return facts.get(heading);
  }

  /** Times the jobs in turns, and ends the run unless they agree. */
  Map<String, Timing> time(Effort effort, String input) {
    List<String> names = List.copyOf(jobs.keySet());
    List<Timing> timings = Stopwatch.compare(effort, jobs.values().toArray(DoubleSupplier[]::new));
    double answer = timings.get(names.indexOf(TOTAL)).answer();
    Map<String, Timing> byHeading = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      double expected = steps.contains(name) ? 0 : answer;
      byHeading.put(name, timings.get(i).require(expected, input + ", " + name));
    }
    return byHeading;
  }

  /** Returns what a peer's timing stands for: it is checked, and scaled up from any sample. */
  Timing judge(Peer peer, String input, Timing timing, double answer) {
    if (!peer.samples()) {
      return peer.checked(input, timing, answer);
    }
    int[] sources = peer.question(input).sources(vertexCount);
    double expected = Objects.requireNonNull(sampleAnswer, "sampleAnswer").applyAsDouble(sources);
    return peer.checked(input, timing, expected).times((double) vertexCount / sources.length);
  }
}
