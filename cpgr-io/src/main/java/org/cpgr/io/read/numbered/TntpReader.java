package org.cpgr.io.read.numbered;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.Weights;

/**
 * Reads a road network in the TNTP format of transport research. The nodes whose ids are below
 * {@code <FIRST THRU NODE>} are zones, which routes may not pass through.
 */
public final class TntpReader {
  private static final Pattern METADATA = Pattern.compile("<([A-Za-z ]++)>\\s*+(\\d{1,18}\\b)?");

  private final PendingGraph pending;
  private final int declaredNodes;

  /** The vertices that links name by the usual ids, which run from 1 to the number of nodes. */
  private final BitSet linked = new BitSet();

  /** Any other id has a number after those, until the vertices are renumbered at the end. */
  private final Long2IntMap numberOfOtherId = new Long2IntOpenHashMap();

  private TntpReader(PendingGraph pending, int declaredNodes) {
    this.pending = pending;
    this.declaredNodes = declaredNodes;
  }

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
    TntpReader reader = new TntpReader(pending, Limits.checkNodes(nodes));
    long links = reader.readLinks(rows, text.headLines());
    long promised = metadata.getOrDefault("NUMBER OF LINKS", 0L);
    if (links < promised) {
      throw BadInput.cutShort(promised, links, "links");
    }
    pending.declare(GraphKind.DIRECTED);
    reader.nameVertices(metadata.getOrDefault("FIRST THRU NODE", 1L));
  }

  /** Returns the number of links. */
  private long readLinks(RowCursor rows, List<String> firstLines) throws IOException {
    long links = 0;
    int column = -1;
    while (rows.next()) {
      if (rows.first(0) == '~' || rows.first(0) == ';') {
        continue;
      }
      if (links++ == 0) {
        int fields = rows.size() - (rows.first(rows.size() - 1) == ';' ? 1 : 0);
        column = weightColumn(TntpColumns.of(firstLines, fields, pending.notes()));
      }
      int source = number(rows.count(0, "the init node"));
      int target = number(rows.count(1, "the term node"));
      String value = column < 0 ? "" : rows.string(column).replace(";", "");
      pending.add(source, target, pending.weights().read(value, rows.line()));
    }
    return links;
  }

  private int number(long id) {
    if (id >= 1 && id <= declaredNodes) {
      linked.set((int) id - 1);
      return (int) id - 1;
    }
    return numberOfOtherId.computeIfAbsent(
        id, (long unused) -> declaredNodes + numberOfOtherId.size());
  }

  /** Returns -1 if the file has no lengths and weights are not asked for. */
  private int weightColumn(TntpColumns columns) throws BadInput {
    Weights weights = pending.weights();
    String name = weights.name().orElse("length");
    Optional<Integer> column = columns.find(name);
    if (column.isEmpty() && weights.wanted()) {
      throw columns.lacks(name);
    }
    column.ifPresent(i -> weights.setOrigin("column " + Printable.quoted(columns.names().get(i))));
    return column.orElse(-1);
  }

  /**
   * The ids usually run from 1 to the number of nodes, and then a node without links is a vertex
   * too. If they do not, the vertices are the ids that occur.
   */
  private void nameVertices(long firstThruNode) {
    long zoneCount = Math.min(firstThruNode - 1, declaredNodes);
    if (numberOfOtherId.isEmpty()) {
      pending.name(Names.counting(1, declaredNodes), List.of());
    } else {
      LongStream usualIds = linked.stream().mapToLong(vertex -> vertex + 1L);
      long[] ids =
          LongStream.concat(usualIds, numberOfOtherId.keySet().longStream()).sorted().toArray();
      nameVertices(ids);
      zoneCount = Arrays.stream(ids).filter(id -> id < firstThruNode).count();
    }
    if (firstThruNode > 1) {
      BitSet zones = new BitSet();
      zones.set(0, (int) zoneCount);
      pending.setZones(zones);
    }
  }

  private void nameVertices(long[] sortedIds) {
    Int2IntMap vertexOfNumber = new Int2IntOpenHashMap();
    for (int vertex = 0; vertex < sortedIds.length; vertex++) {
      vertexOfNumber.put(number(sortedIds[vertex]), vertex);
    }
    pending.renumber(vertexOfNumber, vertexOfNumber);
    pending.name(Names.of(sortedIds), List.of());
    if (sortedIds.length != declaredNodes) {
      pending.note(
          "the header promises %s, but the links name %s, which are the vertices"
              .formatted(
                  Printable.count(declaredNodes, "node", "nodes"),
                  Printable.number(sortedIds.length)));
    }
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
}
