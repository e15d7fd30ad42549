package org.cpgr.io.text;

import java.util.regex.Pattern;

/**
 * Recognises a text file into which G* was written. Reading it gives the hubs as ordinary vertices,
 * and so not G.
 */
public final class HubMark {
  /** The writers put this in a comment, or make it the name of the graph. */
  public static final String TEXT = "restructured by cpgr";

  /** Matches the name of a hub, which is the only sign in a format without comments. */
  private static final Pattern FIRST_HUBS = Pattern.compile("[,\t\">]_*+hub:\\d");

  private HubMark() {}

  /** Adds a note if the start of a text shows hubs. */
  public static void noteIfPresent(String head, Notes notes) {
    if (head.contains(TEXT) || (head.contains("hub:") && FIRST_HUBS.matcher(head).find())) {
      notes.add("the file has hubs, which were read as vertices; only .cpgr keeps them as hubs");
    }
  }
}
