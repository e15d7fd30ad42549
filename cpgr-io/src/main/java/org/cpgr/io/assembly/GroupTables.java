package org.cpgr.io.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.names.Names;
import org.cpgr.io.names.VertexNames;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/** Makes a graph from one or two tables of members and their groups. Each group becomes a hub. */
public final class GroupTables {
  private GroupTables() {}

  /** One table, which was read as a bipartite graph of members against groups. */
  private record Table(HubGraph graph, List<String> members, List<String> groups) {
    static Table of(GraphData data) {
      List<String> names = data.names().shown();
      int members = data.graph().leftCount();
      return new Table(
          data.graph(), names.subList(0, members), names.subList(members, names.size()));
    }

    /** Returns the members of each group of both tables, numbered from {@code firstVertex}. */
    Adjacency membersByGroup(NameTable all, NameTable.Ordered order, int firstVertex) {
      int[] places = groups.stream().mapToInt(group -> order.place(all.find(group))).toArray();
      WeightedEdgeBuffer memberships = new WeightedEdgeBuffer();
      for (int member = 0; member < members.size(); member++) {
        int[] own = graph.successors(member);
        double[] costs = graph.isWeighted() ? graph.successorWeights(member) : new double[0];
        for (int i = 0; i < own.length; i++) {
          int group = places[own[i] - members.size()];
          if (graph.isWeighted()) {
            memberships.add(group, firstVertex + member, costs[i]);
          } else {
            memberships.add(group, firstVertex + member);
          }
        }
      }
      return memberships.toLists(order.names().size(), false);
    }
  }

  /** Joins the members of a group, or with two tables those of the first to those of the second. */
  public static LoadedGraph join(
      LoadedGraph first, Optional<LoadedGraph> second, ReadSettings settings, Notes notes)
      throws BadInput {
    Table left = Table.of(first.data());
    Optional<Table> right = second.map(loaded -> Table.of(loaded.data()));
    if (settings.wantsWeights()) {
      long withCosts =
          Stream.concat(Stream.of(left), right.stream())
              .filter(table -> table.graph.isWeighted())
              .count();
      if (withCosts == 0) {
        throw new BadInput(
            "no column "
                + settings
                    .weightName()
                    .map(name -> "is called " + Printable.quoted(name))
                    .orElse("holds the costs of the memberships")
                + "; name one with "
                + Setting.WEIGHT
                + ", or read the groups without weights");
      }
      if (withCosts == 1 && right.isPresent()) {
        notes.add(
            "the "
                + (left.graph.isWeighted() ? "second" : "first")
                + " table has no costs, so its memberships cost 0");
      }
    }
    NameTable groups = new NameTable();
    left.groups.forEach(groups::add);
    right.ifPresent(table -> table.groups.forEach(groups::add));
    NameTable.Ordered order = groups.ordered(notes);
    Adjacency sources = left.membersByGroup(groups, order, 0);
    if (right.isEmpty()) {
      refuseIfNobodyMeets(first, sources);
    }
    GraphData data =
        right.isEmpty()
            ? cliques(left, sources, settings)
            : bicliques(
                left,
                sources,
                right.get(),
                right.get().membersByGroup(groups, order, left.members.size()));
    return new LoadedGraph(
        Reshaping.asAsked(settings, data),
        right.isEmpty()
            ? "members of a group are all adjacent"
            : "members of the two tables that share a group",
        first.layout() + second.map(loaded -> "; on the right, " + loaded.layout()).orElse(""),
        first.columns());
  }

  /**
   * A projection without edges mostly comes from the wrong columns, or from cells that are lists.
   */
  private static void refuseIfNobodyMeets(LoadedGraph table, Adjacency members) throws BadInput {
    if (IntStream.range(0, members.nodeCount()).anyMatch(group -> members.degree(group) > 1)) {
      return;
    }
    List<String> others = table.details().otherGroupings;
    throw new BadInput(
        "no two members share a group, so the graph has no edges (%s); %s"
            .formatted(
                table.layout(),
                others.isEmpty()
                    ? "check the columns and their spelling"
                    : "pass " + String.join(", or ", others)));
  }

  private static GraphData cliques(Table table, Adjacency members, ReadSettings settings) {
    int size = table.members.size();
    boolean directed = settings.kind.equals(Optional.of(GraphKind.DIRECTED));
    GroupGraphBuilder builder =
        directed ? GroupGraphBuilder.directed(size) : GroupGraphBuilder.undirected(size);
    for (int group = 0; group < members.nodeCount(); group++) {
      if (members.isWeighted()) {
        builder.addClique(members.copyOfList(group), costs(members, group));
      } else {
        builder.addClique(members.copyOfList(group));
      }
    }
    return new GraphData(
        builder.build(),
        new VertexNames(table.members, List.of(), 0),
        MatchingRule.TWO_COLORED,
        RestructuringMethod.NONE);
  }

  private static GraphData bicliques(Table left, Adjacency sources, Table right, Adjacency targets)
      throws BadInput {
    Limits.checkNodes((long) left.members.size() + right.members.size());
    GroupGraphBuilder builder =
        GroupGraphBuilder.bipartite(left.members.size(), right.members.size());
    boolean anyShared = false;
    for (int group = 0; group < sources.nodeCount(); group++) {
      anyShared |= sources.degree(group) > 0 && targets.degree(group) > 0;
      if (sources.isWeighted() || targets.isWeighted()) {
        builder.addBiclique(
            sources.copyOfList(group),
            costs(sources, group),
            targets.copyOfList(group),
            costs(targets, group));
      } else {
        builder.addBiclique(sources.copyOfList(group), targets.copyOfList(group));
      }
    }
    if (!anyShared) {
      throw new BadInput(
          "the two tables have no group in common, so the graph has no edges; check their columns"
              + " and spelling");
    }
    VertexNames names =
        new VertexNames(Names.concat(left.members, right.members), List.of(), left.members.size());
    return new GraphData(
        builder.build(), names, MatchingRule.ROWS_AGAINST_COLUMNS, RestructuringMethod.NONE);
  }

  private static double[] costs(Adjacency members, int group) {
    return members.isWeighted()
        ? Arrays.copyOfRange(
            members.weights(), members.offsets()[group], members.offsets()[group + 1])
        : new double[members.degree(group)];
  }
}
