package org.cpgr.io.output;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.TextSink;

/**
 * A result as rows of names and numbers, written as CSV, TSV or a JSON list of objects.
 *
 * @param row gives the cells of a row, when it is written
 */
public record ResultTable(List<String> columns, int rowCount, IntFunction<List<Object>> row) {
  /** The extensions that can be written. */
  public static final List<String> EXTENSIONS = List.of("csv", "tsv", "json");

  /** Writes the rows in the format that the extension names. */
  public void write(Destination destination, Notes notes) throws IOException {
    String extension = destination.extension();
    destination.write(
        stream -> {
          TextSink out = new TextSink(stream);
          if (extension.equals("json")) {
            writeJson(out);
          } else {
            writeCells(out, extension.equals("tsv") ? "\t" : ",", notes);
          }
          out.flush();
        });
  }

  private void writeCells(TextSink out, String separator, Notes notes) throws IOException {
    out.put(String.join(separator, columns)).put('\n');
    for (int i = 0; i < rowCount; i++) {
      String before = "";
      for (Object cell : row.apply(i)) {
        out.put(before);
        if (cell instanceof String name) {
          out.put(Cells.forSpreadsheet(name, notes));
        } else if (!(cell instanceof Double number) || Double.isFinite(number)) {
          out.put(cell.toString());
        }
        before = separator;
      }
      out.put('\n');
    }
  }

  private void writeJson(TextSink out) throws IOException {
    out.put('[');
    for (int i = 0; i < rowCount; i++) {
      out.put(i == 0 ? "\n" : ",\n").put(Json.of(asObject(i)));
    }
    out.put("\n]\n");
  }

  /** Returns a row by the names of its columns. */
  public Map<String, Object> asObject(int index) {
    List<Object> cells = row.apply(index);
    Map<String, Object> object = new LinkedHashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      object.put(columns.get(column), cells.get(column));
    }
    return object;
  }
}
