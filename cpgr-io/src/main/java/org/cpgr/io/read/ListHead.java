package org.cpgr.io.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.text.Rows;

/**
 * The start of a row of neighbours whose vertex is set off by a colon or an arrow.
 *
 * @param firstNeighbor what follows the mark within its cell; may be empty
 * @param nextField the field after the one with the mark
 */
record ListHead(String vertex, String firstNeighbor, int nextField) {
  private static final Pattern MARK = Pattern.compile(":(?: |$)|(?:^| )->(?: |$)");

  /** Split at spaces, the name before the mark may take several cells. */
  static Optional<ListHead> of(List<String> cells, char separator) {
    int last = separator == Rows.SPACES ? cells.size() - 1 : 0;
    for (int field = 0; field <= last; field++) {
      String cell = cells.get(field);
      Matcher mark = MARK.matcher(cell);
      if (mark.find()) {
        String before = String.join(" ", cells.subList(0, field));
        String vertex = (before + " " + cell.substring(0, mark.start())).strip();
        return Optional.of(new ListHead(vertex, cell.substring(mark.end()).strip(), field + 1))
            .filter(head -> !vertex.isEmpty());
      }
    }
    return Optional.empty();
  }
}
