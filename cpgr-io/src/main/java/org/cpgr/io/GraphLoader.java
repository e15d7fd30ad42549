package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.io.assembly.GroupTables;
import org.cpgr.io.assembly.LoadedGraph;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.assembly.Reshaping;
import org.cpgr.io.file.IoProblems;
import org.cpgr.io.file.Source;
import org.cpgr.io.read.ForeignFormats;
import org.cpgr.io.read.markup.DotReader;
import org.cpgr.io.read.markup.GexfReader;
import org.cpgr.io.read.markup.GmlReader;
import org.cpgr.io.read.markup.GraphMlReader;
import org.cpgr.io.read.markup.JsonGraphReader;
import org.cpgr.io.read.named.SifReader;
import org.cpgr.io.read.named.TgfReader;
import org.cpgr.io.read.numbered.DimacsReader;
import org.cpgr.io.read.numbered.Graph6Reader;
import org.cpgr.io.read.numbered.MatrixMarketReader;
import org.cpgr.io.read.numbered.MetisReader;
import org.cpgr.io.read.numbered.PajekReader;
import org.cpgr.io.read.numbered.TntpReader;
import org.cpgr.io.read.table.TableReader;
import org.cpgr.io.read.table.TableReader.Arrangement;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.store.CpgrReader;
import org.cpgr.io.table.Separators;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.FileNames;
import org.cpgr.io.text.HubMark;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;

/** Hands a source to the reader of its format. */
final class GraphLoader {
  private static final Set<GraphFormat> TABLES =
      Set.of(
          GraphFormat.EDGE_LIST,
          GraphFormat.CSV,
          GraphFormat.TSV,
          GraphFormat.XLSX,
          GraphFormat.ADJACENCY_MATRIX,
          GraphFormat.ADJACENCY_LIST);
  private static final Set<GraphFormat> NAME_THEIR_VALUES =
      Set.of(
          GraphFormat.GRAPHML,
          GraphFormat.GEXF,
          GraphFormat.GML,
          GraphFormat.DOT,
          GraphFormat.JSON,
          GraphFormat.TNTP);

  private final ReadOptions options;
  private final ReadSettings settings;
  private final Notes notes = new Notes();
  private boolean hasSheet;

  private record Parsed(LoadedGraph loaded, GraphFormat format) {}

  private GraphLoader(ReadOptions options) {
    this.options = options;
    this.settings = options.settings();
  }

  static ReadResult load(Source source, ReadOptions options) throws GraphFileException {
    GraphLoader loader = new GraphLoader(options);
    Parsed parsed = loader.read(source);
    Optional<LoadedGraph> right = Optional.empty();
    if (options.rightGroups().isPresent()) {
      right = Optional.of(loader.read(Source.of(options.rightGroups().get())).loaded);
    }
    try {
      if (options.sheet().isPresent() && !loader.hasSheet) {
        throw new BadInput(
            Setting.SHEET + " names a sheet of a workbook, but the format is " + parsed.format);
      }
      LoadedGraph loaded =
          options.groups()
              ? GroupTables.join(parsed.loaded, right, loader.settings, loader.notes)
              : parsed.loaded;
      return new ReadResult(loaded, parsed.format, loader.notes.toList());
    } catch (BadInput e) {
      throw refusal(source, e);
    }
  }

  private static GraphFileException refusal(Source source, IOException e) {
    Parallel.checkInterrupt();
    long line = e instanceof BadInput bad ? bad.line() : 0;
    return new GraphFileException(source.name(), line, IoProblems.describe(e), e);
  }

  private Parsed read(Source source) throws GraphFileException {
    Source.Screen screen =
        (start, name) ->
            ForeignFormats.refuseBinary(start, options.format().isPresent() ? "" : name);
    Predicate<String> isGraphName =
        name ->
            !FileNames.extensionWhenUnpacked(name).equals("txt")
                && GraphFormat.ofFileName(name).isPresent();
    try {
      Parsed parsed =
          source.read(
              new Source.Opening(options.sheet(), screen, isGraphName, options.progress(), notes),
              this::parse);
      source.refuseUncalculated(parsed.loaded.data().names().shown());
      return parsed;
    } catch (IOException e) {
      throw refusal(source, e);
    }
  }

  private Parsed parse(Source.Content content) throws IOException {
    hasSheet |= content.isSheet();
    Optional<GraphFormat> named = options.format().or(() -> GraphFormat.ofFileName(content.name()));
    if (CpgrReader.recognizes(content.start()) || named.equals(Optional.of(GraphFormat.CPGR))) {
      refuseTableSettings(GraphFormat.CPGR);
      return new Parsed(
          Reshaping.ofStored(CpgrReader.read(content.in()), settings, notes), GraphFormat.CPGR);
    }
    TextInput text =
        TextInput.of(
            content.in(), content.isSheet() ? Optional.of(UTF_8) : options.encoding(), notes);
    GraphFormat format = options.format().orElse(GraphFormat.XLSX);
    if (options.format().isEmpty() && !content.isSheet()) {
      format = FormatDetector.detect(text, content.name());
    }
    HubMark.noteIfPresent(text.head(), notes);
    PendingGraph pending = new PendingGraph(settings, notes);
    if (TABLES.contains(format)) {
      format = readTable(format, text, content.isSheet(), pending);
    } else {
      refuseTableSettings(format);
      readOther(format, text, pending);
    }
    return new Parsed(pending.finish(), format);
  }

  private static void readOther(GraphFormat format, TextInput text, PendingGraph pending)
      throws IOException {
    switch (format) {
      case MATRIX_MARKET -> MatrixMarketReader.read(text, pending);
      case DIMACS -> DimacsReader.read(text, pending);
      case METIS -> MetisReader.read(text, pending);
      case PAJEK -> PajekReader.read(text, pending);
      case TNTP -> TntpReader.read(text, pending);
      case GRAPH6 -> Graph6Reader.read(text, pending);
      case GRAPHML -> GraphMlReader.read(text, pending);
      case GEXF -> GexfReader.read(text, pending);
      case GML -> GmlReader.read(text, pending);
      case DOT -> DotReader.read(text, pending);
      case JSON -> JsonGraphReader.read(text, pending);
      case TGF -> TgfReader.read(text, pending);
      case SIF -> SifReader.read(text, pending);
      default -> throw new IllegalArgumentException(format + " has no reader of its own");
    }
  }

  /** Returns the format that was read, which for a table depends on what it holds. */
  private GraphFormat readTable(
      GraphFormat format, TextInput written, boolean isSheet, PendingGraph pending)
      throws IOException {
    Optional<Arrangement> asked =
        switch (format) {
          case ADJACENCY_MATRIX -> Optional.of(Arrangement.GRID);
          case ADJACENCY_LIST -> Optional.of(Arrangement.LISTS);
          case EDGE_LIST -> options.format().map(given -> Arrangement.EDGES);
          default -> Optional.empty();
        };
    Separators.Expected expected =
        format == GraphFormat.ADJACENCY_LIST
            ? Separators.Expected.RAGGED
            : format == GraphFormat.EDGE_LIST || asked.isPresent()
                ? Separators.Expected.ANYTHING
                : Separators.Expected.DELIMITED;
    TableText table = TableText.of(written, isSheet, expected, notes);
    Arrangement arrangement = TableReader.read(table, asked, pending);
    Dialect dialect = table.dialect();
    GraphFormat delimited =
        isSheet
            ? GraphFormat.XLSX
            : dialect.separator() == '\t' ? GraphFormat.TSV : GraphFormat.CSV;
    return switch (arrangement) {
      case GRID -> GraphFormat.ADJACENCY_MATRIX;
      case LISTS -> GraphFormat.ADJACENCY_LIST;
      case EDGES -> dialect.isWords() ? GraphFormat.EDGE_LIST : delimited;
    };
  }

  private void refuseTableSettings(GraphFormat format) throws BadInput {
    if (options.groups()) {
      throw new BadInput(
          format == GraphFormat.CPGR
              ? "a .cpgr file holds its groups already; leave out " + Setting.GROUPS
              : Setting.GROUPS
                  + " needs a table of member,group rows, but the format is "
                  + format);
    }
    if (settings.namesEnds()) {
      throw new BadInput(
          Setting.SOURCE
              + " and "
              + Setting.TARGET
              + " pick columns of an edge table, but the format is "
              + format);
    }
    if (settings.split.isPresent()) {
      throw new BadInput(
          Setting.SPLIT + " splits the cells of a table, but the format is " + format);
    }
    if (!NAME_THEIR_VALUES.contains(format)
        && options.weight().filter(name -> !name.matches("(?i)weight|value|3")).isPresent()) {
      throw new BadInput(
          Setting.WEIGHT
              + " picks a column or attribute, but the format "
              + format
              + " names none; pass "
              + Setting.WEIGHTED);
    }
  }
}
