package org.cpgr.io.read.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cpgr.io.names.NameBatch;
import org.cpgr.io.names.NameTable;

/** The edges of one block of rows, with their ends still by name. */
final class EdgeBatch {
  final NameBatch sources;
  final NameBatch targets;
  final DoubleArrayList values = new DoubleArrayList();
  final BitSet undirected = new BitSet();

  /** What deserves a note, with the first line of the block that shows it. */
  final Map<String, Long> doubts = new LinkedHashMap<>();

  long lines;

  EdgeBatch(NameTable sources, NameTable targets) {
    this.sources = new NameBatch(sources);
    this.targets = new NameBatch(targets);
  }

  void clear() {
    sources.clear();
    targets.clear();
    values.clear();
    undirected.clear();
    doubts.clear();
  }

  /** Adds a vertex that is on no edge; the name for the other side is empty. */
  void addVertex(String source, String target) {
    sources.add(source);
    targets.add(target);
    values.add(0);
  }
}
