package org.cpgr.io.text;

import java.io.IOException;

/**
 * A way to read a file, as a message or a note names it. A user of the library sees a method of
 * {@code ReadOptions}, and a user of the command sees a flag.
 *
 * <pre>{@code
 * notes.add("the first row was read as data; if it names the columns, use " + Setting.HEADER);
 * }</pre>
 *
 * <p>The words are chosen while the message is put together, and no message is ever searched or
 * rewritten, so a vertex that is named like a flag keeps its name. For the same reason, a text that
 * names a setting must not be kept in a static field.
 */
public enum Setting {
  DIRECTED("--directed", "withKind(DIRECTED)"),
  UNDIRECTED("--undirected", "withKind(UNDIRECTED)"),
  BIPARTITE("--bipartite", "withKind(BIPARTITE)"),
  FORMAT("--format", "withFormat"),
  FORMAT_EDGES("--format edges", "withFormat(EDGE_LIST)"),
  FORMAT_MATRIX("--format matrix", "withFormat(ADJACENCY_MATRIX)"),
  FORMAT_ADJACENCY("--format adjacency", "withFormat(ADJACENCY_LIST)"),
  SOURCE("--source", "withSourceColumn"),
  TARGET("--target", "withTargetColumn"),
  HEADER("--header", "withHeader(true)"),
  NO_HEADER("--no-header", "withHeader(false)"),
  ENCODING("--encoding", "withEncoding"),
  SHEET("--sheet", "withSheet"),
  WEIGHTED("--weighted", "withWeighted(true)"),
  WEIGHT("--weight", "withWeight"),
  INVERT("--invert", "withInverted(true)"),
  REPEATS("--repeats", "withRepeats"),

  DROP_ZEROS("--drop-zeros", "withDropZeros(true)"),
  THROUGH_ZONES("--through-zones", "withThroughZones(true)"),
  GROUPS("--groups", "withGroups(true)"),
  SPLIT("--split", "withSplit"),
  NO_SPLIT("--split none", "withSplit(\"\")"),
  NO_MARGINS("--no-margins", "withMargins(false)"),
  NO_DIRECTIONS("--no-directions", "withDirectionColumns(false)");

  private static final ThreadLocal<Boolean> AS_FLAGS = ThreadLocal.withInitial(() -> false);

  /** Work whose messages and notes are shown to a user of the command. */
  @FunctionalInterface
  public interface Work {
    /** Does the work. */
    void run() throws IOException;
  }

  private final String flag;
  private final String method;

  Setting(String flag, String method) {
    this.flag = flag;
    this.method = "ReadOptions." + method;
  }

  /** Runs the work with settings named as flags. Other threads are not affected. */
  public static void nameAsFlagsDuring(Work work) throws IOException {
    boolean before = AS_FLAGS.get();
    AS_FLAGS.set(true);
    try {
      work.run();
    } finally {
      AS_FLAGS.set(before);
    }
  }

  static boolean namesFlags() {
    return AS_FLAGS.get();
  }

  /** Returns the first text for the command and the second for the library. */
  public static String either(String forCommand, String forLibrary) {
    return AS_FLAGS.get() ? forCommand : forLibrary;
  }

  /** Returns a setting that takes a column, an attribute or a sheet, with this one as its value. */
  public String with(String value) {
    String literal = Printable.of(value.replace("\\", "\\\\").replace("\"", "\\\""));
    return either(flag + " " + Printable.forShell(value), method + "(\"" + literal + "\")");
  }

  /** Returns the flag or the method. */
  @Override
  public String toString() {
    return either(flag, method);
  }
}
