package org.cpgr.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.jgrapht.GroupsBuilder;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Matches two sides whose members are each in three random groups, and adjacent where they share
 * one: handed over as groups, and expanded into JGraphT first. One cold call each, building
 * counted.
 */
final class GroupsSuite implements Suite {
  private static final int MEMBERSHIPS = 3;
  private static final int LIMIT_SECONDS = 135;

  /** JGraphT takes minutes beyond it. */
  private static final int LARGEST_EXPANDED = 4_000;

  private record Size(int side, int groups, String heap) {}

  private static final List<Size> SIZES =
      List.of(
          new Size(1_000, 20, "2g"),
          new Size(4_000, 20, "2g"),
          new Size(100_000, 20, "512m"),
          new Size(1_000_000, 1_000, "2g"));

  private final Setup setup;
  private final Processes processes;

  GroupsSuite(Setup setup) {
    this.setup = setup;
    this.processes = new Processes(setup);
  }

  @Override
  public void run(Report report) throws IOException {
    Table table =
        new Table(
            "members a side", "groups", "edges, about", "heap", "expanded, ms", "as groups, ms");
    for (String row : ownRows()) {
      Size size = sizeOf(row);
      Timing expanded = size.side() <= LARGEST_EXPANDED ? time(size, true) : Timing.none("not run");
      // So many edges leave room for a perfect matching.
      Timing grouped = time(size, false).require(size.side(), "groups");
      double sharingNone = Math.pow(1 - 1.0 / size.groups(), MEMBERSHIPS * MEMBERSHIPS);
      double millions = (1 - sharingNone) * size.side() * size.side() / 1e6;
      table.row(
          size.side(),
          size.groups(),
          Table.number(millions) + " million",
          size.heap(),
          expanded.exists() ? expanded.require(size.side(), "JGraphT") : expanded,
          grouped);
    }
    report.add("groups", table);
  }

  @Override
  public List<String> ownRows() {
    return setup.select(SIZES.stream().map(size -> String.valueOf(size.side())).toList());
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    Size size = sizeOf(row);
    return Map.of("as groups, warm", job(size.side(), size.groups(), false));
  }

  private static Size sizeOf(String row) {
    return SIZES.stream().filter(s -> s.side() == Integer.parseInt(row)).findAny().orElseThrow();
  }

  private Timing time(Size size, boolean expand) throws IOException {
    return processes.java(
        size.heap(), LIMIT_SECONDS, GroupsSuite.class, size.side(), size.groups(), expand);
  }

  /** The child process: {@code SIDE GROUPS EXPAND}. */
  public static void main(String[] arguments) {
    int side = Integer.parseInt(arguments[0]);
    int groups = Integer.parseInt(arguments[1]);
    DoubleSupplier job = job(side, groups, Boolean.parseBoolean(arguments[2]));
    long start = System.nanoTime();
    double size = job.getAsDouble();
    Processes.reply(new Timing((double) (System.nanoTime() - start) / 1e6, size));
  }

  private static DoubleSupplier job(int side, int groups, boolean expand) {
    Random random = new Random(1);
    Side left = Side.random(Inputs.range(0, side), groups, random);
    Side right = Side.random(Inputs.range(side, 2 * side), groups, random);
    return () -> expand ? matchExpanded(left, right) : matchGroups(left, right);
  }

  private record Side(Set<Integer> members, List<List<Integer>> groups) {
    static Side random(Set<Integer> members, int groupCount, Random random) {
      List<List<Integer>> groups =
          Stream.<List<Integer>>generate(ArrayList::new).limit(groupCount).toList();
      for (Integer member : members) {
        random.ints(MEMBERSHIPS, 0, groupCount).forEach(group -> groups.get(group).add(member));
      }
      return new Side(members, groups);
    }
  }

  private static double matchGroups(Side left, Side right) {
    GroupsBuilder<Integer> builder = GroupsBuilder.bipartite(left.members(), right.members());
    for (int group = 0; group < left.groups().size(); group++) {
      builder.addBiclique(left.groups().get(group), right.groups().get(group));
    }
    return new CpgrBipartiteMatching<>(builder.build()).getMatching().getWeight();
  }

  private static double matchExpanded(Side left, Side right) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addAllVertices(graph, left.members());
    Graphs.addAllVertices(graph, right.members());
    for (int group = 0; group < left.groups().size(); group++) {
      for (Integer member : left.groups().get(group)) {
        right.groups().get(group).forEach(other -> graph.addEdge(member, other));
      }
    }
    return new HopcroftKarpMaximumCardinalityBipartiteMatching<>(
            graph, left.members(), right.members())
        .getMatching()
        .getWeight();
  }
}
