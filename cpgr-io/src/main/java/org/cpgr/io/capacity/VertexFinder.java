package org.cpgr.io.capacity;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.assembly.ReadDetails;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.names.Names;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.weights.Heading;

/** Finds the vertices that a second table names, on the side that its header speaks of. */
final class VertexFinder {
  /** Stands for a name that no vertex has. */
  static final int NONE = -1;

  /** The side of a bipartite graph on which a name is looked for. */
  enum Side {
    LEFT,
    RIGHT,
    EITHER
  }

  /**
   * Failing to find an id takes linear time, so a graph that seems to have no ids is given up on.
   */
  private static final int MOST_TRIALS_AS_ID = 50;

  /** The vertices of one side by their names, and by the names without case and spaces. */
  private record Index(Object2IntMap<String> exact, Object2IntMap<String> folded) {
    static Index of(NamedGraph graph, int from, int to) {
      Index index = new Index(new Object2IntOpenHashMap<>(), new Object2IntOpenHashMap<>());
      for (int vertex = from; vertex < to; vertex++) {
        index.exact.put(Names.key(graph.name(vertex)), vertex);
        index.folded.mergeInt(DoubtfulNames.folded(graph.name(vertex)), vertex, (a, b) -> NONE);
      }
      return index;
    }
  }

  private final NamedGraph graph;
  private final ReadDetails details;
  private final Index left;
  private final Index right;
  private int failedTrials;
  private boolean hasIds;

  VertexFinder(NamedGraph graph, ReadDetails details) {
    this.graph = graph;
    this.details = details;
    int leftCount = graph.graph().leftCount();
    this.left = Index.of(graph, 0, leftCount);
    this.right = Index.of(graph, leftCount, graph.graph().vertexCount());
  }

  /** Returns the side that a title such as "project" or "right" speaks of. */
  Side sideCalled(String title) {
    String topic = topicOf(title);
    String leftTopic = topicOf(details.left.heading);
    String rightTopic = topicOf(details.right.heading);
    if (topic.isEmpty() || graph.graph().kind() != GraphKind.BIPARTITE) {
      return Side.EITHER;
    }
    if (topic.equals(leftTopic) != topic.equals(rightTopic)) {
      return topic.equals(leftTopic) ? Side.LEFT : Side.RIGHT;
    }
    if (topic.matches("left|row|source")) {
      return Side.LEFT;
    }
    return topic.matches("right|column|target|choice") ? Side.RIGHT : Side.EITHER;
  }

  /**
   * Returns the side of a column of names. A grid or a sheet of choices has a title for its rows
   * only, so there a title that names another kind of thing speaks of the right side.
   */
  Side sideOf(Column names) {
    Side called = sideCalled(names.title);
    boolean isOtherKind =
        details.right.heading.isEmpty()
            && Stream.of(names.title, details.left.heading)
                .allMatch(title -> Heading.of(title).isNoun() && !topicOf(title).isEmpty());
    return called == Side.EITHER && isOtherKind ? Side.RIGHT : called;
  }

  /** Returns "project" for "Projects" and for "project_id", and nothing for "name". */
  private static String topicOf(String title) {
    return ColumnNames.words(title).stream()
        .filter(word -> !word.matches("id|name|label|node|vertex|code|no|nr|number"))
        .map(word -> word.replaceFirst("s$", ""))
        .collect(Collectors.joining(" "));
  }

  /** Returns whether some vertex shows this name. */
  boolean isName(String name) {
    return left.exact.containsKey(Names.key(name)) || right.exact.containsKey(Names.key(name));
  }

  /**
   * Returns the vertex with this name or id, or {@link #NONE}. A word that the given side lacks is
   * looked for on the other, but a number is not, since both sides may count from 1.
   */
  int find(String name, Side side, long line) throws BadInput {
    long number = Numbers.whole(name);
    String key = number == Numbers.NONE || isName(name) ? Names.key(name) : Long.toString(number);
    int onLeft = left.exact.getOrDefault(key, NONE);
    int onRight = right.exact.getOrDefault(key, NONE);
    int onSide = side == Side.LEFT ? onLeft : onRight;
    if (side != Side.EITHER && (onSide != NONE || (number != Numbers.NONE && isName(key)))) {
      return onSide;
    }
    if (onLeft != NONE && onRight != NONE) {
      throw new BadInput(
          line,
          "both sides have a vertex %s; title its column %s or %s, or write %s or %s"
              .formatted(
                  Printable.quoted(name),
                  titleFor(details.left, "left"),
                  titleFor(details.right, "right"),
                  Printable.quoted("left:" + name),
                  Printable.quoted("right:" + name)));
    }
    return onLeft != NONE || onRight != NONE ? Math.max(onLeft, onRight) : findById(name);
  }

  private String titleFor(ReadDetails.Side side, String otherwise) {
    return Printable.quoted(sideCalled(side.heading) == Side.EITHER ? otherwise : side.heading);
  }

  /** Finds an id, or a name with "left:" or "right:" before it. */
  private int findById(String name) {
    if (hasIds || failedTrials < MOST_TRIALS_AS_ID || name.matches("(?s)(?:left|right):.*")) {
      try {
        int vertex = graph.vertex(name);
        hasIds = true;
        return vertex;
      } catch (IllegalArgumentException noSuchVertex) {
        failedTrials++;
      }
    }
    return NONE;
  }

  /** Returns the one vertex whose name differs only in case or spaces, or {@link #NONE}. */
  int findAlike(String name, Side side) {
    String folded = DoubtfulNames.folded(name);
    int onLeft = side == Side.RIGHT ? NONE : left.folded.getOrDefault(folded, NONE);
    int onRight = side == Side.LEFT ? NONE : right.folded.getOrDefault(folded, NONE);
    return onLeft != NONE && onRight != NONE ? NONE : Math.max(onLeft, onRight);
  }

  /** Returns the vertex of one side with exactly this name, or {@link #NONE}. */
  int findOn(Side side, String name) {
    return (side == Side.LEFT ? left : right).exact.getOrDefault(Names.key(name), NONE);
  }
}
