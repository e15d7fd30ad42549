package org.cpgr.io.read;

import java.util.List;
import java.util.Optional;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.text.TextInput;

/** Finds the format of a text: by a mark in its content, else by its name, else by its look. */
final class FormatDetector {
  private FormatDetector() {}

  static GraphFormat detect(TextInput text, Optional<GraphFormat> byName) {
    List<String> lines = text.headLines().stream().map(String::strip).toList();
    if (lines.stream()
        .takeWhile(line -> line.isEmpty() || line.startsWith("%"))
        .anyMatch(MatrixMarketReader::isBanner)) {
      return GraphFormat.MATRIX_MARKET;
    }
    return byName.orElse(GraphFormat.EDGE_LIST);
  }
}
