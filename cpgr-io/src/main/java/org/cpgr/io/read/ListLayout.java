package org.cpgr.io.read;

import java.util.List;
import java.util.Optional;
import org.cpgr.io.read.TableSample.Line;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Rows;

/**
 * Where lists of neighbours start, worked out from their first rows.
 *
 * @param body the rows below the titles
 * @param marked whether each row has a {@link ListHead}
 */
record ListLayout(TableSample body, boolean marked) {
  private static final int MOST_TITLES = 3;

  static ListLayout of(TableSample sample) {
    int rows = sample.lines().size();
    for (int titles = 0; titles <= MOST_TITLES && 2 * titles < rows; titles++) {
      TableSample body = sample.from(titles);
      if (body.all(line -> head(line, body).isPresent())) {
        return new ListLayout(startsWithCaption(body) ? body.from(1) : body, true);
      }
    }
    boolean titled =
        rows > 2
            && !Numbers.isNumber(sample.lines().get(0).cell(0))
            && sample.from(1).all(line -> line.cells().stream().allMatch(ColumnNames::isValue));
    return new ListLayout(titled ? sample.from(1) : sample, false);
  }

  private static Optional<ListHead> head(Line line, TableSample table) {
    return ListHead.of(line.cells(), table.separator());
  }

  /** "Adjacency list:" looks like a vertex without neighbours, but is the only one with a space. */
  private static boolean startsWithCaption(TableSample body) {
    Line line = body.lines().get(0);
    ListHead first = head(line, body).orElseThrow();
    return first.firstNeighbor().isEmpty()
        && first.nextField() == line.width()
        && first.vertex().contains(" ")
        && body.from(1).all(other -> !head(other, body).orElseThrow().vertex().contains(" "))
        && body.from(1).all(other -> !String.join(" ", other.cells()).contains(first.vertex()));
  }

  /** Returns whether the rows cannot well be edges, such as "a -> b 3" or "user: 1,item: 2". */
  boolean isEvident() {
    if (!marked) {
      return false;
    }
    if (body.all(line -> line.cell(0).endsWith(":"))) {
      return true;
    }
    if (body.separator() == Rows.SPACES) {
      // If no row has its colon right after the first word, it belongs to an attribute of an edge.
      return body.all(line -> line.cell(vertexHead(line).nextField() - 1).endsWith(":"))
          && body.lines().stream().anyMatch(line -> !vertexHead(line).vertex().contains(" "));
    }
    List<String> vertices = body.lines().stream().map(line -> vertexHead(line).vertex()).toList();
    return vertices.size() > 1 && vertices.stream().distinct().count() == vertices.size();
  }

  private ListHead vertexHead(Line line) {
    return head(line, body).orElseThrow();
  }
}
