package org.cpgr.cli.job;

import static org.cpgr.io.text.Printable.count;
import static org.cpgr.io.text.Printable.number;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cpgr.cli.output.Report;
import org.cpgr.cli.output.TimeEstimate;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.assembly.ReadDetails;
import org.cpgr.io.output.Destination;
import org.cpgr.io.rules.RuleResult;
import org.cpgr.io.text.Notes;
import org.cpgr.io.weights.DecimalScale;

/** One run of a command on one graph: its state, its clock and what every command reports. */
public final class Job {
  private static final List<RestructuringMethod> USE_DELTA =
      List.of(RestructuringMethod.CPGR, RestructuringMethod.FM);

  private final String file;
  private final LoadedGraph input;
  private final CpgrOptions options;
  private final Map<Path, Destination> destinations;
  private final Duration reading;
  private final Consumer<String> noteAtOnce;
  private final long start = System.nanoTime();
  private final Report results = new Report();
  private final Notes notes = new Notes();
  private NamedGraph graph;
  private HubGraph hubGraph;
  private RestructuringMethod method;
  private String reason;
  private Duration restructuring = Duration.ZERO;

  /** Starts a job, and its clock, on a graph that has been loaded. */
  public Job(
      String file,
      LoadedGraph input,
      CpgrOptions options,
      Map<Path, Destination> destinations,
      Duration reading,
      Consumer<String> noteAtOnce) {
    this.noteAtOnce = noteAtOnce;
    this.destinations = destinations;
    this.file = file;
    this.input = input;
    this.options = options;
    this.reading = reading;
    this.graph = input.graph();
    this.hubGraph = graph.graph();
    this.method = graph.method();
    if (hubGraph.hubCount() == 0) {
      this.reason = "not restructured";
    } else if (input.ofRule().isPresent()) {
      this.reason = "the rule gives the hubs";
    } else {
      this.reason = method == RestructuringMethod.NONE ? "the groups are the hubs" : "as stored";
    }
  }

  /** Returns the graph with its names, restructured once that has been done. */
  public NamedGraph graph() {
    return graph;
  }

  /** Returns what the reader learned beyond the graph. */
  public ReadDetails details() {
    return input.details();
  }

  /** Returns how the rule was applied, if one made the graph. */
  public Optional<RuleResult> ofRule() {
    return input.ofRule();
  }

  /** Returns the options for restructuring and for the algorithms. */
  public CpgrOptions options() {
    return options;
  }

  /** Returns the options, with a note that gives this advice early if the work is to be long. */
  public CpgrOptions optionsAdvising(String advice) {
    return options.withProgress(
        new TimeEstimate(
            options.progress(),
            System::nanoTime,
            time -> noteAtOnce.accept("this is going to take about " + time + "; " + advice)));
  }

  /** Returns the report to which the command adds what it finds. */
  public Report results() {
    return results;
  }

  /** Returns the notes that are shown when the job ends. */
  public Notes notes() {
    return notes;
  }

  /** Returns where one of the command's outputs goes; for "-" that is standard output. */
  public Destination destination(Path output) {
    return Objects.requireNonNull(destinations.get(output), "an output that was not declared");
  }

  /** Returns a failure that names the file of this job. */
  public Failure failure(String problem) {
    return new Failure(file, problem, null);
  }

  /** Returns the vertex that an argument names. */
  public int vertex(String name) {
    try {
      return graph.vertex(name);
    } catch (IllegalArgumentException e) {
      boolean garbled = name.indexOf(0xFFFD) >= 0;
      throw failure(
          e.getMessage() + (garbled ? " (for names beyond ASCII set LC_ALL=C.UTF-8)" : ""));
    }
  }

  /** Returns the name of a vertex of a graph that was searched, in which zones may be split. */
  public String nameInSearch(int vertex) {
    int vertices = graph.graph().vertexCount();
    return graph.uniqueName(vertex < vertices ? vertex : graph.zones()[vertex - vertices]);
  }

  /** Returns the refusal of a question about paths that cannot honour the graph's zones. */
  public Failure cannotHonourZones(String question) {
    return failure(
        question + " would let routes pass through the zones; pass --through-zones to allow that");
  }

  /** Says, if the graph has zones, that an answer takes them for ordinary vertices. */
  public void noteThatZonesAreIgnored(String question) {
    if (graph.zones().length > 0) {
      notes.add("zones count as ordinary vertices for " + question);
    }
  }

  /** Returns G* for this work: the hubs that the graph came with, unless others are asked for. */
  public HubGraph restructure(Workload workload) {
    boolean asksForTheSame =
        options.method() == method
            && method != RestructuringMethod.NONE
            && options.delta().isEmpty();
    if (hubGraph.hubCount() > 0
        && (options.method() == RestructuringMethod.AUTO || asksForTheSame)) {
      return hubGraph;
    }
    if (options.delta().isPresent() && !USE_DELTA.contains(options.method())) {
      notes.add("--delta has an effect only with --method cpgr or fm");
    }
    long before = System.nanoTime();
    Restructuring result = Restructuring.of(withDecimalSums(), options, workload);
    record(result, Duration.ofNanos(System.nanoTime() - before));
    graph = graph.with(result);
    return hubGraph;
  }

  /** Returns G. The report then has its exact counts, beside the hubs that were read. */
  public NamedGraph expand() {
    CpgrOptions asItIs = options.withMethod(RestructuringMethod.NONE);
    graph = graph.with(Restructuring.of(DecimalScale.expand(hubGraph), asItIs));
    return graph;
  }

  /**
   * Returns the graph, expanded already if a method would add up its decimal weights as doubles.
   */
  private HubGraph withDecimalSums() {
    boolean wouldRound = hubGraph.hubCount() > 0 && DecimalScale.of(hubGraph).places() > 0;
    return wouldRound ? DecimalScale.expand(hubGraph) : hubGraph;
  }

  /** Takes note of a restructuring, which a kernel may have done for itself. */
  public void record(Restructuring result, Duration time) {
    hubGraph = result.graph();
    method = result.method();
    reason = result.reason();
    restructuring = restructuring.plus(time);
  }

  /** Stops the clock, and returns the whole report. */
  public Report finish() {
    Duration running = Duration.ofNanos(System.nanoTime() - start).minus(restructuring);
    Report report = new Report();
    report.put("format", input.format());
    report.put("rule", input.rule());
    report.line("input", file + " (" + input.format() + ")");
    if (!input.layout().isEmpty()) {
      report.put("layout", input.layout());
      report.line("layout", input.layout());
    }
    if (!input.columns().isEmpty()) {
      report.put("columns", input.columns());
    }
    describeGraph(report);
    ofRule().ifPresent(result -> describeRule(result, report));
    describeHubs(report);
    report.addAll(results);
    Map<String, Long> millis = new LinkedHashMap<>();
    millis.put("read", reading.toMillis());
    millis.put("restructure", restructuring.toMillis());
    millis.put("run", running.toMillis());
    report.put("millis", millis);
    report.line(
        "time",
        "read "
            + time(reading)
            + ", restructure "
            + time(restructuring)
            + ", run "
            + time(running));
    return report;
  }

  private static String time(Duration duration) {
    return number(duration.toMillis()) + " ms";
  }

  private void describeGraph(Report report) {
    HubGraph g = graph.graph();
    String kind = g.kind().name().toLowerCase(Locale.ROOT);
    report.put("kind", kind);
    report.put("weighted", g.isWeighted());
    report.put("vertices", g.vertexCount());
    report.put("edges", g.hasOverlaps() ? null : g.edgeCount());
    report.put("arcs", g.hasOverlaps() ? null : g.arcCount());
    if (g.hasOverlaps()) {
      report.put("edgesAtMost", g.edgeCount());
      report.put("arcsAtMost", g.arcCount());
    }
    String sides =
        g.kind() == GraphKind.BIPARTITE
            ? " (" + number(g.leftCount()) + " + " + number(g.vertexCount() - g.leftCount()) + ")"
            : "";
    String bound = g.hasOverlaps() ? "at most " : "";
    report.line("kind", kind + ": " + input.rule());
    report.line(
        "graph",
        String.join(
            ", ",
            count(g.vertexCount(), "vertex", "vertices") + sides,
            bound
                + count(
                    g.edgeCount(),
                    g.isWeighted() ? "weighted edge" : "edge",
                    g.isWeighted() ? "weighted edges" : "edges"),
            bound + count(g.arcCount(), "arc", "arcs")));
  }

  private static void describeRule(RuleResult result, Report report) {
    report.put("indexed", result.indexed());
    report.put("pairwise", result.pairwise());
    if (!result.indexed().isEmpty()) {
      boolean madeHubs = result.pairwise().isEmpty() && result.graph().graph().hubCount() > 0;
      report.line(madeHubs ? "as hubs" : "indexed", oneLine(result.indexed()));
    }
    if (!result.pairwise().isEmpty()) {
      report.line("pair by pair", oneLine(result.pairwise()));
    }
  }

  private static String oneLine(List<String> conditions) {
    return String.join("; ", conditions).replaceAll("\\s+", " ");
  }

  private void describeHubs(Report report) {
    report.put("arcsAfter", hubGraph.storedArcCount());
    report.put("hubs", hubGraph.hubCount());
    report.put("method", method.toString());
    report.put("reason", reason);
    report.line("method", method + ": " + reason);
    if (hubGraph.hubCount() > 0) {
      String ratio = Report.decimal((double) hubGraph.arcCount() / hubGraph.storedArcCount(), 2);
      report.line(
          "restructured",
          count(hubGraph.storedArcCount(), "arc", "arcs")
              + " with "
              + count(hubGraph.hubCount(), "hub", "hubs")
              + (hubGraph.hasOverlaps() ? "" : ", " + ratio + " times fewer"));
    }
  }
}
