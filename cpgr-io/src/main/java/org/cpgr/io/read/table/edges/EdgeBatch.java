package org.cpgr.io.read.table.edges;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cpgr.io.names.NameBatch;
import org.cpgr.io.names.NameTable;

/** The edges of one block of rows, with their ends still given by name. */
final class EdgeBatch {
  final NameBatch sources;
  final NameBatch targets;
  final DoubleArrayList values = new DoubleArrayList();

  /** The entries that can be used in both directions. */
  final BitSet twoWay = new BitSet();

  /** The entries that are no edge, and only name vertices. */
  final BitSet absent = new BitSet();

  /** The notes that the rows call for, each with the first line of the block that does. */
  final Map<String, Long> doubts = new LinkedHashMap<>();

  /** The rows whose weight is missing or infinite. */
  long rowsWithoutWeight;

  /** The rows that can be used in neither direction. */
  long closedRows;

  long lines;

  EdgeBatch(NameTable sources, NameTable targets) {
    this.sources = new NameBatch(sources);
    this.targets = new NameBatch(targets);
  }

  void clear() {
    sources.clear();
    targets.clear();
    values.clear();
    twoWay.clear();
    absent.clear();
    doubts.clear();
    rowsWithoutWeight = 0;
    closedRows = 0;
  }

  /** Adds an entry by its names. An empty name stands for no vertex, so that there is no edge. */
  void add(String source, String target, double value) {
    sources.add(source);
    targets.add(target);
    values.add(value);
  }
}
