package org.cpgr.io.text;

import java.util.regex.Pattern;

/**
 * Shows that a file in another tool's format holds G*, which is not the graph that it stands for.
 */
public final class HubMark {
  /** Stands in a comment, or as the name of the graph. */
  public static final String TEXT = "restructured by cpgr";

  /** Stands in formats without comments, whose hubs show only by name. */
  private static final Pattern FIRST_HUBS = Pattern.compile("[,\t\">]_*+hub:\\d");

  private HubMark() {}

  /** Notes it if the start of a text has the mark. */
  public static void noteIfPresent(String head, Notes notes) {
    if (head.contains(TEXT) || (head.contains("hub:") && FIRST_HUBS.matcher(head).find())) {
      notes.add("the file has hubs, which were read as vertices; only .cpgr keeps them as hubs");
    }
  }
}
