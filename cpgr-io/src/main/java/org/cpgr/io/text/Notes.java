package org.cpgr.io.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should know about a file that was read or written. Each note is kept once. */
public final class Notes {
  private final Set<String> lines = new LinkedHashSet<>();

  /** Adds a note. */
  public void add(String note) {
    lines.add(Printable.of(note));
  }

  /** Returns the notes in the order in which they came. */
  public List<String> toList() {
    return List.copyOf(lines);
  }
}
