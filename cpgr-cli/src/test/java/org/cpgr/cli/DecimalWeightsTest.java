package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sums of weights outside shortest paths, which {@link ZonesTest} covers. */
class DecimalWeightsTest {
  private static final String GROUPS = "member,group,cost\na,g,0.1\nb,g,0.2\nc,g,1.1\nd,g,2.2\n";

  private static Run run(String input, String arguments) {
    return Run.withInput(input, (Object[]) arguments.split(" "));
  }

  @Test
  void anAssignmentHasADecimalTotal() {
    String costs = "left,right,cost\na,x,1.1\nb,y,2.2\na,y,7\n";
    assertThat(run(costs, "match - --weighted --json").asJson()).containsEntry("total", "3.3");
    assertThat(run(costs, "match - --weighted -o -").out()).contains("a,x,1.1\nb,y,2.2\n");
  }

  @Test
  void repeatedEdgesAndGroupsAddAsDecimals() {
    assertThat(run("a b 0.1\na b 0.2\n", "expand - --weighted --repeats sum -o -").out())
        .endsWith("a b 0.3\n");
    for (String command :
        new String[] {"expand", "expand --directed", "restructure --method none"}) {
      assertThat(run(GROUPS, command + " - --groups --weighted -o -").out())
          .contains("a b 0.3\n", "c d 3.3\n");
    }
  }

  @Test
  void aCycleThatAddsUpToZeroIsNotNegative() {
    Map<String, String> path =
        run("a b -0.1\nb c -0.2\nc a 0.3\n", "path - a c --weighted --json").asJson();
    assertThat(path).containsEntry("distance", "-0.3");
  }

  @Test
  void betweennessSaysWhenTiesMayBeLost() {
    String command = "centrality - --measure betweenness --invert";
    assertThat(run("a b 3\nb c 7\n", command).err()).contains("may not tie");
    assertThat(run("a b 4\nb c 5\n", command).err()).isEmpty();
  }
}
