package org.cpgr.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.cpgr.core.GraphKind;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.GraphData;
import org.cpgr.io.model.Loaded;
import org.cpgr.io.model.Reshaping;
import org.cpgr.io.store.CpgrReader;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.HubMark;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Hands a source to the reader of its format. */
public final class GraphLoader {
  private GraphLoader() {}

  /** Reads a graph. */
  public static Loaded load(Source source, ReadOptions options, Notes notes)
      throws GraphFileException {
    if (options.groups()) {
      return GroupTableReader.read(source, options, notes);
    }
    return source.read(
        options.progress(),
        (in, start) -> {
          Optional<GraphFormat> named =
              options.format().or(() -> GraphFormat.ofFileName(source.name()));
          if (CpgrReader.recognizes(start) || named.equals(Optional.of(GraphFormat.CPGR))) {
            return loadStored(in, options, notes);
          }
          TextInput text = TextInput.of(in, options.encoding(), notes);
          GraphFormat format = FormatDetector.detect(text, source.name(), options);
          HubMark.noteIfPresent(text.head(), notes);
          Draft draft = new Draft(options, notes);
          return draft.finish(parse(format, text, draft));
        });
  }

  private static Loaded loadStored(InputStream in, ReadOptions options, Notes notes)
      throws IOException {
    refuseColumns(options, GraphFormat.CPGR);
    GraphData stored = CpgrReader.read(in);
    GraphKind kind = options.kind().orElse(stored.graph().kind());
    if (kind == stored.graph().kind()) {
      return new Loaded(stored, GraphFormat.CPGR, "as stored");
    }
    if (stored.graph().hubCount() > 0) {
      notes.add("the stored hubs belong to a graph of another kind, and were expanded");
    }
    return new Loaded(Reshaping.to(kind, stored), GraphFormat.CPGR, "as asked");
  }

  /** Returns the format that was read, which for a table depends on what it holds. */
  private static GraphFormat parse(GraphFormat format, TextInput text, Draft draft)
      throws IOException {
    switch (format) {
      case MATRIX_MARKET -> MatrixMarketReader.read(text, draft);
      case DIMACS -> DimacsReader.read(text, draft);
      case METIS -> MetisReader.read(text, draft);
      case PAJEK -> PajekReader.read(text, draft);
      case GRAPHML -> GraphMlReader.read(text, draft);
      case GEXF -> GexfReader.read(text, draft);
      case GML -> GmlReader.read(text, draft);
      case DOT -> DotReader.read(text, draft);
      case JSON -> JsonGraphReader.read(text, draft);
      case GRAPH6 -> Graph6Reader.read(text, draft);
      case TGF -> TgfReader.read(text, draft);
      case SIF -> {
        // The format's own rule: one tab anywhere makes spaces part of the names.
        char separator = text.head().indexOf('\t') >= 0 ? '\t' : Rows.SPACES;
        AdjacencyListReader.readInteractions(Rows.of(text, separator), draft);
      }
      default -> {
        return TableReader.read(format, text, draft);
      }
    }
    refuseColumns(draft.options(), format);
    return format;
  }

  static void refuseColumns(ReadOptions options, GraphFormat format) throws BadInput {
    if (options.sourceColumn().isPresent() || options.targetColumn().isPresent()) {
      throw new BadInput(
          "--source and --target pick columns of an edge table, but the format is " + format);
    }
  }
}
