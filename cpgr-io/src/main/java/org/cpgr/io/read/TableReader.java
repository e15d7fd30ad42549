package org.cpgr.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.model.Draft;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Tells whether a table holds edges, a matrix or lists of neighbours, and has it read. */
final class TableReader {
  private TableReader() {}

  static GraphFormat read(GraphFormat format, TextInput pasted, Draft draft) throws IOException {
    ReadOptions options = draft.options();
    TextInput text = PastedText.unwrap(pasted, draft.notes());
    TableSample sample = TableSample.of(text, format);
    Rows rows = Rows.of(text, sample.separator());
    boolean mustBeEdges =
        options.format().equals(Optional.of(GraphFormat.EDGE_LIST))
            || options.sourceColumn().isPresent()
            || options.targetColumn().isPresent()
            || EdgeListHeader.of(sample.comments()).kind().isPresent()
            || !TableStart.commentedHeader(sample, options).isEmpty()
            || TableStart.namedHeaderRow(sample, options) >= 0;
    if (format == GraphFormat.ADJACENCY_LIST
        || (!mustBeEdges && ListLayout.of(sample).isEvident())) {
      GraphLoader.refuseColumns(options, format);
      AdjacencyListReader.read(rows, sample, draft);
      return GraphFormat.ADJACENCY_LIST;
    }
    TableSample table = sample.withoutTitles();
    List<Integer> columns = options.header().orElse(true) ? MatrixColumns.find(table) : List.of();
    if (format == GraphFormat.ADJACENCY_MATRIX
        || (!mustBeEdges && MatrixLayout.looksLikeMatrix(table.select(columns)))) {
      GraphLoader.refuseColumns(options, format);
      AdjacencyMatrixReader.read(rows, sample, columns, draft);
      return GraphFormat.ADJACENCY_MATRIX;
    }
    EdgeTableReader.read(rows, sample, draft);
    return formatOf(sample);
  }

  static GraphFormat formatOf(TableSample sample) {
    return switch (sample.separator()) {
      case Rows.SPACES -> GraphFormat.EDGE_LIST;
      case '\t' -> GraphFormat.TSV;
      default -> GraphFormat.CSV;
    };
  }
}
