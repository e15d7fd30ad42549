package org.cpgr.io.rules;

/**
 * A stretch of a rule or of a cost.
 *
 * @param flag the flag that gave the source
 */
record Place(String flag, String source, int start, int end) {
  private static final int SHOWN_AROUND = 30;

  /** Returns the stretch from the start of this one to the end of the other. */
  Place through(Place last) {
    return new Place(flag, source, start, last.end);
  }

  String text() {
    return source.substring(start, end);
  }

  /** Returns a refusal that shows the source, with a mark before this stretch. */
  RuleException mistake(String problem) {
    int from = Math.max(0, start - SHOWN_AROUND);
    int to = Math.min(source.length(), start + SHOWN_AROUND);
    String shown =
        (from > 0 ? "..." : "")
            + (source.substring(from, start) + ">>>" + source.substring(start, to))
            + (to < source.length() ? "..." : "");
    return new RuleException(
        flag
            + ", character "
            + (start + 1)
            + " ("
            + shown.replaceAll("\\s+", " ")
            + "): "
            + problem);
  }
}
