package org.cpgr.io.read.numbered;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.Heading;
import org.cpgr.io.weights.Weights;

/** Reads a road network in the TNTP format of transport research. */
public final class TntpReader {
  private static final Pattern METADATA = Pattern.compile("<([A-Za-z ]++)>\\s*+(\\d{1,18}\\b)?");

  /** The order is fixed, but files spell the names in several ways. */
  private static final List<String> COLUMNS =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "free_flow_time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");

  private TntpReader() {}

  /** Returns whether the text starts with the format's metadata. */
  public static boolean recognizes(String head) {
    return head.stripLeading().regionMatches(true, 0, "<NUMBER OF ", 0, 11);
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    RowCursor rows = RowCursor.of(text, Dialect.WORDS);
    Map<String, Long> metadata = readMetadata(rows);
    Long nodes = metadata.get("NUMBER OF NODES");
    if (nodes == null) {
      throw new BadInput(
          "this TNTP file has no <NUMBER OF NODES>, so it is no network; name the file that ends in _net.tntp");
    }
    int vertices = Limits.checkNodes(nodes);
    int column = weightColumn(pending.weights());
    long links = 0;
    while (rows.next()) {
      if (rows.first(0) != '~' && rows.first(0) != ';') {
        int source = rows.index(0, vertices, "the init node");
        int target = rows.index(1, vertices, "the term node");
        pending.add(
            source,
            target,
            pending.weights().read(rows.string(column).replace(";", ""), rows.line()));
        links++;
      }
    }
    if (links < metadata.getOrDefault("NUMBER OF LINKS", 0L)) {
      throw BadInput.cutShort(metadata.getOrDefault("NUMBER OF LINKS", 0L), links, "links");
    }
    if (metadata.getOrDefault("FIRST THRU NODE", 1L) > 1) {
      pending
          .notes()
          .add("paths may pass through the zones, although <FIRST THRU NODE> forbids it");
    }
    pending.declare(GraphKind.DIRECTED);
    pending.name(Names.counting(1, vertices), List.of());
  }

  private static Map<String, Long> readMetadata(RowCursor rows) throws IOException {
    Map<String, Long> metadata = new HashMap<>();
    while (rows.next()) {
      Matcher entry = METADATA.matcher(String.join(" ", rows.strings()).toUpperCase(Locale.ROOT));
      if (entry.lookingAt() && entry.group(1).equals("END OF METADATA")) {
        break;
      }
      if (entry.lookingAt() && entry.group(2) != null) {
        metadata.put(entry.group(1), Long.parseLong(entry.group(2)));
      }
    }
    return metadata;
  }

  private static int weightColumn(Weights weights) throws BadInput {
    String name = weights.name().orElse("length");
    long column = Math.max(Heading.find(COLUMNS, name), Numbers.plain(name) - 1);
    if (column < 2 || column >= COLUMNS.size()) {
      throw new BadInput(
          "--weight: TNTP has the values " + Printable.quoted(COLUMNS.subList(2, COLUMNS.size())));
    }
    weights.setOrigin("column " + Printable.quoted(COLUMNS.get((int) column)));
    return (int) column;
  }
}
