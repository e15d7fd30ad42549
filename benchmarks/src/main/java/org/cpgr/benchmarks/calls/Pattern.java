package org.cpgr.benchmarks.calls;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cpgr.benchmarks.calls.Subject.Question;
import org.jgrapht.Graph;

/** The ways in which programs call an algorithm. Each is a column of the table. */
enum Pattern {
  TINY("tiny graph"),
  ONE("one question"),
  LOCAL("one local question"),
  FIVE("five questions"),
  MANY("many questions"),
  KEPT("kept instance"),
  EDITS("edit, then ask"),
  PARALLEL("parallel callers");

  private static final int TINY_SIDE = 3;
  private static final int LARGE_SIDE = 201;
  private static final int FEW_CALLS = 20;
  private static final int MANY_CALLS = 200;

  /** What one library does in one timed run, and how many calls that is. */
  record Job(int calls, DoubleSupplier run) {}

  final String heading;

  Pattern(String heading) {
    this.heading = heading;
  }

  /** Returns the microseconds that a call may take beyond its multiple of JGraphT's time. */
  double allowance() {
    // A look-up takes nanoseconds, so a few microseconds would excuse anything.
    return this == KEPT ? 0.05 : 3;
  }

  /** Prepares the job of one library, on a graph of its own. Its answer is the sum of all. */
  Job prepare(Subject subject, Function<Input, Question> newInstance) {
    int side = this == TINY ? TINY_SIDE : this == LOCAL ? LARGE_SIDE : subject.side();
    Input input = subject.family().of(side);
    int last = input.size() - 1;
    return switch (this) {
      case TINY -> repeated(MANY_CALLS, () -> newInstance.apply(input).ask(0, last));
      case ONE -> new Job(1, () -> newInstance.apply(input).ask(0, last));
      case LOCAL -> repeated(FEW_CALLS, () -> newInstance.apply(input).ask(1, 3));
      case FIVE -> new Job(5, () -> askRandomPairs(newInstance.apply(input), input, 5));
      case MANY ->
          new Job(MANY_CALLS, () -> askRandomPairs(newInstance.apply(input), input, MANY_CALLS));
      case KEPT -> {
        Question kept = newInstance.apply(input);
        yield new Job(MANY_CALLS, () -> askRandomPairs(kept, input, MANY_CALLS));
      }
      case EDITS -> new Job(FEW_CALLS, () -> editAndAsk(newInstance.apply(input), input.graph()));
      case PARALLEL ->
          new Job(
              8,
              () ->
                  IntStream.range(0, 8)
                      .parallel()
                      .mapToDouble(v -> newInstance.apply(input).ask(v, last - v))
                      .sum());
    };
  }

  private static Job repeated(int calls, DoubleSupplier call) {
    return new Job(
        calls,
        () -> {
          double sum = 0;
          for (int i = 0; i < calls; i++) {
            sum += call.getAsDouble();
          }
          return sum;
        });
  }

  static double askRandomPairs(Question question, Input input, int count) {
    Random random = new Random(1);
    int size = input.size();
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += question.ask(random.nextInt(size), random.nextInt(size));
    }
    return sum;
  }

  /** Before each question an edge gets another weight, or is removed if there are no weights. */
  private static <E> double editAndAsk(Question question, Graph<Integer, E> graph) {
    int size = graph.vertexSet().size();
    Random random = new Random(1);
    double sum = 0;
    for (int i = 0; i < FEW_CALLS; i++) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      E edge = graph.getEdge(u, u + 1);
      if (edge == null) {
        sum += question.ask(u, v);
      } else if (graph.getType().isWeighted()) {
        double weight = graph.getEdgeWeight(edge);
        graph.setEdgeWeight(edge, 1);
        sum += question.ask(u, v);
        graph.setEdgeWeight(edge, weight);
      } else {
        // JGraphT takes an edge back only with the very objects that were its ends.
        Integer source = graph.getEdgeSource(edge);
        Integer target = graph.getEdgeTarget(edge);
        graph.removeEdge(edge);
        sum += question.ask(u, v);
        graph.addEdge(source, target, edge);
      }
    }
    return sum;
  }
}
