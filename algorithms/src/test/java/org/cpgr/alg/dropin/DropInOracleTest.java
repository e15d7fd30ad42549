package org.cpgr.alg.dropin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cpgr.alg.dropin.DropIn.Query;
import org.cpgr.alg.dropin.Sample.Form;
import org.cpgr.alg.dropin.Sample.Kind;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.RestructuredGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every drop-in gives its oracle's answers, on every form of a graph and after edits. */
class DropInOracleTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();
  private static final int[] SMALL_SIZES = {0, 1, 2, 4, 7, 9, 14, 40, 70};

  /** At 32 vertices, one more on a side ends the method for tiny bipartite graphs. */
  private static final int[] MODEL_SIZES = {8, 32, 70};

  /** More vertices than a batch of the distance kernels has sources. */
  private static final int LARGE_SIZE = 270;

  @ParameterizedTest
  @MethodSource("org.cpgr.alg.dropin.DropIns#all")
  void answersAreThoseOfTheOracle(DropIn dropIn) {
    long seed = 0;
    for (boolean weighted : new boolean[] {false, true}) {
      for (Kind kind : dropIn.kinds()) {
        for (int size : SMALL_SIZES) {
          compareAllForms(dropIn, new Sample(kind, size, weighted, seed++));
        }
      }
      Kind kind = dropIn.kinds().get(weighted ? dropIn.kinds().size() - 1 : 0);
      compareAllForms(dropIn, new Sample(kind, LARGE_SIZE, weighted, weighted ? 2 : 6));
    }
  }

  private static void compareAllForms(DropIn dropIn, Sample sample) {
    List<Query> queries = dropIn.queries(sample, 4, new Random(1));
    List<Object> expected = meanings(dropIn, dropIn.newOracle(sample.plain, sample), queries);
    for (Form form : Form.values()) {
      Object ours = dropIn.newInstance(sample.as(form), sample, OPTIONS);
      assertAnswers(dropIn, ours, queries, expected, form + ", " + sample);
    }
  }

  private static List<Object> meanings(DropIn dropIn, Object instance, List<Query> queries) {
    return queries.stream().map(query -> dropIn.meaning(instance, query)).toList();
  }

  private static void assertAnswers(
      DropIn dropIn, Object ours, List<Query> queries, List<Object> expected, String where) {
    for (int i = 0; i < queries.size(); i++) {
      Object actual = dropIn.meaning(ours, queries.get(i));
      Answers.assertAgree(expected.get(i), actual, dropIn + "." + queries.get(i) + ", " + where);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSamplesHaveHubsAndOverlaps(Kind kind) {
    for (boolean weighted : new boolean[] {false, true}) {
      Sample sample = new Sample(kind, LARGE_SIZE, weighted, weighted ? 2 : 6);
      assertThat(hubGraphOf(sample.as(Form.RESTRUCTURED)).hubCount()).isPositive();
      assertThat(hubGraphOf(sample.as(Form.OVERLAPPING_RESTRUCTURED)).hasOverlaps()).isTrue();
      assertThat(Cpgr.restructure(sample.compact()).hubGraph().hubCount()).isPositive();
    }
  }

  private static HubGraph hubGraphOf(Object restructured) {
    return ((RestructuredGraph<?, ?>) restructured).hubGraph();
  }

  /** Its type says that it has no weights, but JGraphT's algorithms ask for them all the same. */
  private static final class OverriddenWeights
      extends AbstractBaseGraph<Integer, DefaultWeightedEdge> {
    OverriddenWeights(Graph<Integer, DefaultWeightedEdge> content) {
      super(content.getVertexSupplier(), null, content.getType());
      Graphs.addGraph(this, content);
    }

    @Override
    public double getEdgeWeight(DefaultWeightedEdge edge) {
      return 1 + (getEdgeSource(edge) * getEdgeTarget(edge)) % 5;
    }
  }

  @ParameterizedTest
  @MethodSource("org.cpgr.alg.dropin.DropIns#all")
  void anEdgeWeighsWhatGetEdgeWeightSays(DropIn dropIn) {
    Sample sample = new Sample(dropIn.kinds().get(0), 20, false, 4);
    OverriddenWeights subclass = new OverriddenWeights(sample.plain);
    List<Query> queries = dropIn.queries(sample, 6, new Random(1));
    List<Object> expected = meanings(dropIn, dropIn.newOracle(subclass, sample), queries);

    for (Object graph : List.of(subclass, new MaskSubgraph<>(subclass, v -> false, e -> false))) {
      Object ours = dropIn.newInstance(graph, sample, OPTIONS);
      assertAnswers(dropIn, ours, queries, expected, graph.getClass().getSimpleName());
    }
  }

  /** A stateful model: kept instances must answer as a new oracle does, between any edits. */
  @ParameterizedTest
  @MethodSource("org.cpgr.alg.dropin.DropIns#live")
  void keptInstancesFollowEdits(DropIn dropIn) {
    Random random = new Random(1);
    for (int run = 0; run < 2 * MODEL_SIZES.length; run++) {
      Kind kind = dropIn.kinds().get(run % dropIn.kinds().size());
      Sample sample = new Sample(kind, MODEL_SIZES[run / 2], run % 3 > 0, run);
      Graph<Integer, ?> compact = sample.compact();
      List<Object> kept = new ArrayList<>();
      for (Object graph : List.of(sample.plain, sample.view(), compact)) {
        kept.add(dropIn.newInstance(graph, sample, OPTIONS));
      }
      for (int step = 0; step < 25; step++) {
        // A long run of queries lets an instance prepare itself for more of them.
        List<Query> queries = dropIn.queries(sample, step % 8 == 3 ? 40 : 1, random);
        List<Object> expected = meanings(dropIn, dropIn.newOracle(sample.plain, sample), queries);
        String where = "step " + step + ", " + sample;
        for (Object ours : kept) {
          Threads.runAtOnce(
              step % 5 == 3 ? 3 : 1, () -> assertAnswers(dropIn, ours, queries, expected, where));
        }
        sample.edit(List.of(compact));
      }
    }
  }
}
