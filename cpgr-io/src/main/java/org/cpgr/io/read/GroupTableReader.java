package org.cpgr.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Limits;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.model.GraphData;
import org.cpgr.io.model.Loaded;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.model.Names;
import org.cpgr.io.model.Reshaping;
import org.cpgr.io.model.VertexNames;
import org.cpgr.io.store.CpgrReader;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Reads one or two tables of {@code member,group} rows. Each group becomes a hub. */
final class GroupTableReader {
  private static final List<GraphFormat> TABLES =
      List.of(GraphFormat.EDGE_LIST, GraphFormat.CSV, GraphFormat.TSV);

  private final ReadOptions options;
  private final Notes notes;
  private final NameTable groups = new NameTable();

  /** The rows of one table, as pairs of a group and a member. */
  private record Table(GraphFormat format, NameTable.Ordered members, EdgeBuffer rows) {
    int size() {
      return members.names().size();
    }

    Adjacency membersByGroup(NameTable.Ordered groups, int firstVertex) {
      EdgeBuffer placed = new EdgeBuffer();
      rows.forEach(
          (group, member) -> placed.add(groups.place(group), firstVertex + members.place(member)));
      return placed.toLists(groups.names().size(), false);
    }
  }

  private GroupTableReader(ReadOptions options, Notes notes) {
    this.options = options;
    this.notes = notes;
  }

  static Loaded read(Source source, ReadOptions options, Notes notes) throws GraphFileException {
    GroupTableReader reader = new GroupTableReader(options, notes);
    Table left = reader.readTable(source);
    GraphData data;
    String rule;
    if (options.rightGroups().isPresent()) {
      data = reader.bicliques(left, reader.readTable(Source.of(options.rightGroups().get())));
      rule = "members of the two tables that share a group";
    } else {
      data = reader.cliques(left);
      rule = "members of a group are all adjacent";
    }
    try {
      GraphKind kind = options.kind().orElse(data.graph().kind());
      return new Loaded(Reshaping.to(kind, data), left.format(), rule);
    } catch (BadInput e) {
      throw new GraphFileException(source.name(), 0, String.valueOf(e.getMessage()), e);
    }
  }

  private Table readTable(Source source) throws GraphFileException {
    return source.read(options.progress(), (in, start) -> parse(source.name(), in, start));
  }

  private Table parse(String name, InputStream in, String start) throws IOException {
    if (CpgrReader.recognizes(start)) {
      throw new BadInput("a .cpgr file holds its groups already; leave out --groups");
    }
    TextInput text = TextInput.of(in, options.encoding(), notes);
    GraphFormat format = FormatDetector.detect(text, name, options);
    if (!TABLES.contains(format)) {
      throw new BadInput(
          "--groups needs a table of member,group rows, but the format is " + format);
    }
    TableSample sample = TableSample.of(text, format);
    EdgeColumns columns = EdgeColumns.detect(sample, options, notes);
    RowShapes shapes = new RowShapes(columns, sample.separator(), options, notes);
    NameTable members = new NameTable();
    EdgeBuffer pairs = new EdgeBuffer();
    for (Rows rows = Rows.of(text, sample.separator()); rows.nextLine(); ) {
      if (hasEmptyGroupCell(rows, columns)) {
        members.add(rows, columns.source());
        notes.add("a member with an empty group cell was kept, without a group");
      } else if (columns.holdsPair(rows)) {
        shapes.check(rows);
        pairs.add(groups.add(rows, columns.target()), members.add(rows, columns.source()));
      } else {
        shapes.noteComment(rows);
      }
    }
    if (pairs.size() == 0) {
      throw new BadInput("the file has no member,group rows; check the export");
    }
    return new Table(TableReader.formatOf(sample), members.ordered(notes), pairs);
  }

  private static boolean hasEmptyGroupCell(Rows row, EdgeColumns columns) {
    return row.line() >= columns.firstLine()
        && !row.isEmpty(columns.source())
        && row.isEmpty(columns.target())
        && row.writtenSize() > columns.target();
  }

  private GraphData cliques(Table table) {
    boolean directed = options.kind().equals(Optional.of(GraphKind.DIRECTED));
    GroupGraphBuilder builder =
        directed
            ? GroupGraphBuilder.directed(table.size())
            : GroupGraphBuilder.undirected(table.size());
    Adjacency members = table.membersByGroup(groups.ordered(notes), 0);
    for (int group = 0; group < members.nodeCount(); group++) {
      builder.addClique(members.copyOfList(group));
    }
    return new GraphData(
        builder.build(),
        new VertexNames(table.members().names(), List.of(), 0),
        MatchingRule.TWO_COLORED,
        RestructuringMethod.NONE);
  }

  private GraphData bicliques(Table left, Table right) {
    Limits.checkNodes((long) left.size() + right.size());
    GroupGraphBuilder builder = GroupGraphBuilder.bipartite(left.size(), right.size());
    NameTable.Ordered ordered = groups.ordered(notes);
    Adjacency sources = left.membersByGroup(ordered, 0);
    Adjacency targets = right.membersByGroup(ordered, left.size());
    boolean anyShared = false;
    for (int group = 0; group < sources.nodeCount(); group++) {
      anyShared |= sources.degree(group) > 0 && targets.degree(group) > 0;
      builder.addBiclique(sources.copyOfList(group), targets.copyOfList(group));
    }
    if (!anyShared) {
      notes.add("the two tables have no group in common; check their columns and spelling");
    }
    List<String> names = Names.concat(left.members().names(), right.members().names());
    return new GraphData(
        builder.build(),
        new VertexNames(names, List.of(), left.size()),
        MatchingRule.ROWS_AGAINST_COLUMNS,
        RestructuringMethod.NONE);
  }
}
