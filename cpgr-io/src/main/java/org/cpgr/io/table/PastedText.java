package org.cpgr.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.TextInput;

/**
 * Removes what was copied with a table from a document or a console: a code fence with the prose
 * around it, the rule of a table from Markdown or psql, and the brackets of tuples. Lines keep
 * their numbers.
 */
final class PastedText {
  /** Further down, a fence or a rule is more likely to be someone's text in a cell. */
  private static final int FIRST_LINES = 8;

  private static final Pattern FENCE = Pattern.compile("\\s*+```\\w*+\\s*+");
  private static final Pattern RULE = Pattern.compile("(?=.*[|+])(?=.*--)[-|+: ]++");
  private static final Pattern ROW_COUNT = Pattern.compile("\\(\\d+ rows?\\)");
  private static final Pattern TUPLE = Pattern.compile("\\s*+\\(([^(),]++,[^()]++)\\),?\\s*+");

  private PastedText() {}

  /** Only a text that is short enough to be seen whole is changed. */
  static TextInput unwrap(TextInput text, Notes notes) {
    if (!text.isComplete()) {
      return text;
    }
    List<String> written = text.head().lines().toList();
    List<String> lines = new ArrayList<>(written);
    int fence = findAtStart(lines, FENCE);
    if (fence >= 0) {
      keepFenced(lines, fence);
      notes.add("only the lines of the first code fence were read");
    }
    int rule = findAtStart(lines, RULE);
    if (rule > 0) {
      lines.set(rule, "");
      lines.replaceAll(line -> ROW_COUNT.matcher(line).matches() ? "" : line);
    }
    if (lines.stream().allMatch(line -> line.isBlank() || TUPLE.matcher(line).matches())) {
      lines.replaceAll(line -> TUPLE.matcher(line).replaceFirst("$1"));
    }
    return lines.equals(written) ? text : text.withHead(String.join("\n", lines));
  }

  private static int findAtStart(List<String> lines, Pattern pattern) {
    for (int i = 0; i < Math.min(FIRST_LINES, lines.size()) && !lines.get(i).contains("\""); i++) {
      if (pattern.matcher(lines.get(i)).matches()) {
        return i;
      }
    }
    return -1;
  }

  private static void keepFenced(List<String> lines, int opening) {
    boolean closed = false;
    for (int i = 0; i < lines.size(); i++) {
      closed |= i > opening && FENCE.matcher(lines.get(i)).matches();
      if (i <= opening || closed) {
        lines.set(i, "");
      }
    }
  }
}
