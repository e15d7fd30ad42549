package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;

/**
 * One graph's row beside the peers, the first of which is JGraphT. G* is the one that {@code auto}
 * makes, or where that leaves G alone the one that {@code blocks} makes.
 */
record Comparison(
    List<Timing> peers,
    Timing onG,
    Timing onStar,
    Timing restructuring,
    Timing total,
    Timing dropIn,
    RestructuringMethod chosen) {

  static final List<String> HEADINGS =
      List.of("on G", "on G*", "restructure", "auto picks", "**auto total**", "drop-in");

  /** {@code dropIn} runs the wrapper on a JGraphT graph. */
  static Comparison measure(
      Task task,
      String name,
      HubGraph graph,
      List<Timing> peers,
      DoubleSupplier dropIn,
      Effort effort) {
    RestructuringMethod chosen = task.choice(graph, OPTIONS);
    CpgrOptions forStar =
        chosen == RestructuringMethod.NONE || task == Task.MATCHING
            ? OPTIONS.withMethod(RestructuringMethod.BLOCKS)
            : OPTIONS;
    HubGraph star = Restructuring.of(graph, forStar, task.workload).graph();
    List<Timing> ours =
        Stopwatch.compare(
            effort,
            () -> task.kernel(graph, OPTIONS),
            () -> task.kernel(star, OPTIONS),
            () -> Restructuring.of(graph, forStar, task.workload).graph().hubCount(),
            () -> task.total(graph, OPTIONS),
            dropIn);
    double answer = ours.get(0).answer();
    List<Timing> checked = peers.stream().map(peer -> peer.unlessWrong(answer)).toList();
    if (peers.stream().anyMatch(Timing::exists) && checked.stream().noneMatch(Timing::exists)) {
      throw new IllegalStateException("no peer confirms our answer on " + name);
    }
    return new Comparison(
        checked,
        ours.get(0),
        ours.get(1).require(answer, name + " on G*"),
        ours.get(2),
        ours.get(3).require(answer, name + " under auto"),
        ours.get(4).require(answer, name + " as a drop-in"),
        chosen);
  }

  static List<Timing> runPeers(
      Processes processes, List<String> peers, Task task, String name, HubGraph graph)
      throws IOException {
    List<Timing> timings = new ArrayList<>();
    for (String peer : peers) {
      timings.add(processes.peer(peer, task, name, graph));
    }
    return timings;
  }

  List<Object> cells() {
    List<Object> cells = new ArrayList<>(peers);
    cells.addAll(List.of(onG, onStar, restructuring, chosen, "**" + total + "**", dropIn));
    return cells;
  }

  Timing fastestOtherPeer() {
    return peers.stream().skip(1).min(Comparator.comparingDouble(Timing::millis)).orElseThrow();
  }

  double gainOverOtherPeers() {
    return fastestOtherPeer().millis() / total.millis();
  }

  double gainOverJGraphT() {
    return peers.get(0).millis() / dropIn.millis();
  }

  double gainFromHubs() {
    return onG.millis() / total.millis();
  }

  void plot(TimeChart chart, String name) {
    chart.add(name, peers.get(0), fastestOtherPeer(), onG, total);
  }
}
