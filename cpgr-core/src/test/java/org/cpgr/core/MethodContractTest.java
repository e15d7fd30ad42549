package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** What every method promises, under both aims. */
@StatisticsReport(onFailureOnly = true)
class MethodContractTest {
  @Property(seed = "1", tries = 200)
  void everyMethodKeepsTheGraph(@ForAll(supplier = Sample.Any.class) Sample sample) {
    Table table = sample.table();
    HubGraph graph = sample.graph();
    for (RestructuringMethod method : RestructuringMethod.values()) {
      for (Aim aim : Aim.values()) {
        CpgrOptions options = options(method, aim).withSeed(sample.seed());
        Restructuring result = Restructuring.of(graph, options);
        HubGraph restructured = result.graph();
        table.assertIsHeldBy(restructured);
        assertThat(restructured.hasOverlaps()).isFalse();
        assertThat(result.reason()).isNotBlank();
        if (restructured.hubCount() == 0) {
          assertThat(restructured).isSameAs(graph);
        } else {
          assertThat(restructured.storedArcCount()).isLessThan(graph.arcCount());
        }
        if (method == RestructuringMethod.AUTO) {
          assertThat(result.method() == RestructuringMethod.NONE).isEqualTo(restructured == graph);
          assertThat(result.method()).isNotEqualTo(method);
        } else {
          assertThat(result.method()).isEqualTo(method);
        }
        requireCoverage(method, aim, restructured, sample.family());
      }
    }
  }

  private static void requireCoverage(
      RestructuringMethod method, Aim aim, HubGraph restructured, Sample.Family family) {
    if (method == RestructuringMethod.NONE) {
      assertThat(restructured.hubCount()).isZero();
      return;
    }
    String name = method + " for " + aim;
    mustOccur(name + ": hubs", restructured.hubCount() > 0);
    if (method != RestructuringMethod.CPGR && method != RestructuringMethod.FM) {
      int vertices = restructured.vertexCount();
      boolean nested =
          IntStream.range(vertices, vertices + restructured.hubCount())
              .flatMap(hub -> Arrays.stream(restructured.successors(hub)))
              .anyMatch(head -> head >= vertices);
      boolean helperLoops = IntStream.range(0, vertices).anyMatch(restructured::hasHelperLoop);
      mustOccur(name + ": nested hubs", nested);
      mustOccur(name + ": helper loops", helperLoops);
      mustOccur(name + ": helper and real loops", helperLoops && restructured.loopCount() > 0);
      mustOccur(
          name + ": parallel arcs",
          restructured.hubCount() > 0 && family == Sample.Family.MULTI_ARC);
    }
  }

  private static void mustOccur(String label, boolean occurs) {
    Statistics.label(label)
        .collect(occurs)
        .coverage(coverage -> coverage.check(true).count(count -> count >= 10));
  }

  @Property(seed = "2", tries = 20)
  void threadCountChangesNothing(@ForAll(supplier = Sample.Any.class) Sample sample) {
    assertSameAtAnyThreadCount(sample.graph());
  }

  @Property(seed = "3", tries = 1)
  void threadCountChangesNothingOverManyBlocks(@ForAll long seed) {
    assertSameAtAnyThreadCount(Generators.gnp(330, 0.15, seed));
  }

  private static void assertSameAtAnyThreadCount(HubGraph graph) {
    for (RestructuringMethod method : RestructuringMethod.values()) {
      for (Aim aim : Aim.values()) {
        Restructuring one = Restructuring.of(graph, options(method, aim).withThreads(1));
        Restructuring many = Restructuring.of(graph, options(method, aim).withThreads(5));
        assertThat(many).hasToString(one.toString());
        assertThat(describe(many.graph())).isEqualTo(describe(one.graph()));
      }
    }
  }

  private static String describe(HubGraph restructured) {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < restructured.vertexCount() + restructured.hubCount(); node++) {
      text.append(Arrays.toString(restructured.successors(node)));
      text.append(node < restructured.vertexCount() && restructured.hasHelperLoop(node));
    }
    return text.toString();
  }

  private static CpgrOptions options(RestructuringMethod method, Aim aim) {
    return CpgrOptions.defaults().withMethod(method).withAim(aim);
  }
}
