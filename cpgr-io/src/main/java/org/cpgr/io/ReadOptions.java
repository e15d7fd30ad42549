package org.cpgr.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.ProgressListener;
import org.cpgr.io.settings.ReadSettings;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for reading a graph. By default everything is taken from the file, and the
 * {@link ReadResult} says what was assumed.
 *
 * <pre>{@code
 * ReadOptions options =
 *     ReadOptions.defaults().withKind(GraphKind.UNDIRECTED).withSourceColumn("from");
 * }</pre>
 */
public final class ReadOptions {
  private final ReadSettings settings;
  private final @Nullable GraphFormat format;
  private final @Nullable RepeatRule repeats;

  private ReadOptions(
      ReadSettings settings, @Nullable GraphFormat format, @Nullable RepeatRule repeats) {
    this.settings = settings;
    this.format = format;
    this.repeats = repeats;
  }

  /** Returns the defaults, which each {@code with} method states. */
  public static ReadOptions defaults() {
    return new ReadOptions(new ReadSettings(), null, null);
  }

  private ReadOptions with(Consumer<ReadSettings> change) {
    return new ReadOptions(settings.with(change), format, repeats);
  }

  private static <T> Optional<T> given(T value, String name) {
    return Optional.of(Objects.requireNonNull(value, name));
  }

  /** Returns a copy that reads this format. Default: found from the content and the name. */
  public ReadOptions withFormat(GraphFormat format) {
    return new ReadOptions(settings, Objects.requireNonNull(format, "format"), repeats);
  }

  /** Returns a copy that reads the graph as this kind. Default: the kind that the file implies. */
  public ReadOptions withKind(GraphKind kind) {
    return with(s -> s.kind = given(kind, "kind"));
  }

  /**
   * Returns a copy that decodes text in this encoding. Default: the one that the file marks or
   * declares, else UTF-8 with Windows-1252 for bytes that are not UTF-8.
   */
  public ReadOptions withEncoding(Charset encoding) {
    return with(s -> s.encoding = given(encoding, "encoding"));
  }

  /**
   * Returns a copy that takes sources, or members, from the column with this name or this number,
   * counted from 1. Default: found from the header and from what the columns hold.
   */
  public ReadOptions withSourceColumn(String column) {
    return with(s -> s.source = given(column, "column"));
  }

  /**
   * Returns a copy that takes targets, or groups, from the column with this name or this number,
   * counted from 1. Default: found like the source.
   */
  public ReadOptions withTargetColumn(String column) {
    return with(s -> s.target = given(column, "column"));
  }

  /** Returns a copy that says whether a table starts with column names. Default: detected. */
  public ReadOptions withHeader(boolean header) {
    return with(s -> s.header = Optional.of(header));
  }

  /**
   * Returns a copy that reads the sheet of a workbook with this name, or this number from 1.
   * Default: the first that is not hidden.
   */
  public ReadOptions withSheet(String sheet) {
    return with(s -> s.sheet = given(sheet, "sheet"));
  }

  /**
   * Returns a copy that reads weights: the format's own value, or the one evident column or
   * attribute. In a table, an empty, missing or infinite weight then means no edge; elsewhere it is
   * refused, like one that is no number. Default: false, but a .cpgr file always has the weights
   * that it was stored with.
   */
  public ReadOptions withWeighted(boolean weighted) {
    return with(s -> s.weighted = weighted);
  }

  /**
   * Returns a copy that reads weights from this attribute, or the column with this name or number
   * from 1. Default: the evident one.
   */
  public ReadOptions withWeight(String name) {
    return withWeighted(true).with(s -> s.weight = given(name, "name"));
  }

  /**
   * Returns a copy that reads the values as strengths above 0, so that an edge weighs 1 / value.
   * True implies {@link #withWeighted}. Default: false.
   */
  public ReadOptions withInverted(boolean inverted) {
    return with(s -> s.inverted = inverted);
  }

  /**
   * Returns a copy that merges the values of repeated edges by this rule, before they are inverted.
   * Default: the edge gets its least weight, with a note.
   */
  public ReadOptions withRepeats(RepeatRule rule) {
    Objects.requireNonNull(rule, "rule");
    return new ReadOptions(settings.with(s -> s.repeats = Optional.of(rule::merge)), format, rule);
  }

  /**
   * Returns a copy that parses a large table on at most this many threads. The graph does not
   * depend on it. Default: one a processor.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public ReadOptions withThreads(int threads) {
    return with(s -> s.threads = CpgrOptions.defaults().withThreads(threads).threads());
  }

  /** Returns a copy that leaves out edges whose value is zero. Default: a listed edge counts. */
  public ReadOptions withDropZeros(boolean dropZeros) {
    return with(s -> s.dropZeros = dropZeros);
  }

  /**
   * Returns a copy that reads the {@linkplain NamedGraph#zones zones} of a road network as ordinary
   * vertices, which routes may pass through. Default: false.
   *
   * @since 0.2.0
   */
  public ReadOptions withThroughZones(boolean throughZones) {
    return with(s -> s.throughZones = throughZones);
  }

  /**
   * Returns a copy that reads for a matching: a matrix, or an edge list that declares nothing,
   * becomes bipartite unless {@link #withKind} says otherwise. Default: false.
   */
  public ReadOptions withForMatching(boolean forMatching) {
    return with(s -> s.forMatching = forMatching);
  }

  /**
   * Returns a copy that reads a table of {@code member,group} rows, in which the members of a group
   * are all adjacent. Each group becomes a hub, so memory is linear in the rows. Default: false.
   */
  public ReadOptions withGroups(boolean groups) {
    return with(s -> s.groups = groups);
  }

  /**
   * Returns a copy that reads two tables of groups as a bipartite graph: a member of the first is
   * adjacent to each member of this one that shares a group with it. Default: none.
   */
  public ReadOptions withRightGroups(Path table) {
    return withGroups(true).with(s -> s.rightGroups = given(table, "table"));
  }

  /**
   * Returns a copy that splits the cells of the targets or groups at this text, so that "Chess,
   * Choir" gives two edges. If only the sources or members hold the text, they are split. The empty
   * string keeps every cell whole. Default: cells are split where the table shows that they are
   * lists.
   *
   * @since 0.2.0
   */
  public ReadOptions withSplit(String separator) {
    return with(s -> s.split = given(separator, "separator"));
  }

  /**
   * Returns a copy that says whether the first and last rows and columns of a grid may be totals or
   * capacities. If not, they are vertices whatever their labels. Default: true.
   *
   * @since 0.2.0
   */
  public ReadOptions withMargins(boolean margins) {
    return with(s -> s.margins = margins);
  }

  /**
   * Returns a copy that says whether columns such as {@code oneway} and {@code reverse_cost} give
   * the directions. If not, each row is one edge from its source to its target. Default: true.
   *
   * @since 0.2.0
   */
  public ReadOptions withDirectionColumns(boolean directionColumns) {
    return with(s -> s.directionColumns = directionColumns);
  }

  /** Returns a copy that reports the bytes read of a file to this listener. Default: no reports. */
  public ReadOptions withProgress(ProgressListener progress) {
    return with(s -> s.progress = Objects.requireNonNull(progress, "progress"));
  }

  /** Returns the format, or nothing if it is to be detected. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(format);
  }

  /** Returns the kind, or nothing if the file decides. */
  public Optional<GraphKind> kind() {
    return settings.kind;
  }

  /** Returns the encoding, or nothing if it is to be detected. */
  public Optional<Charset> encoding() {
    return settings.encoding;
  }

  /** Returns the name or number of the source column, or nothing if it is to be detected. */
  public Optional<String> sourceColumn() {
    return settings.source;
  }

  /** Returns the name or number of the target column, or nothing if it is to be detected. */
  public Optional<String> targetColumn() {
    return settings.target;
  }

  /** Returns whether a table starts with column names, or nothing if that is to be detected. */
  public Optional<Boolean> header() {
    return settings.header;
  }

  /** Returns the name or number of the sheet, or nothing for the first. */
  public Optional<String> sheet() {
    return settings.sheet;
  }

  /** Returns whether weights are asked for. */
  public boolean weighted() {
    return settings.wantsWeights();
  }

  /** Returns the column or attribute of the weights, or nothing for the evident one. */
  public Optional<String> weight() {
    return settings.weightName();
  }

  /** Returns whether the values are strengths. */
  public boolean inverted() {
    return settings.inverted;
  }

  /** Returns the rule for repeated edges, or nothing for the least weight. */
  public Optional<RepeatRule> repeats() {
    return Optional.ofNullable(repeats);
  }

  /** Returns the most threads to use. */
  public int threads() {
    return settings.threads;
  }

  /** Returns whether edges whose value is zero are left out. */
  public boolean dropZeros() {
    return settings.dropZeros;
  }

  /**
   * Returns whether zones are read as ordinary vertices.
   *
   * @since 0.2.0
   */
  public boolean throughZones() {
    return settings.throughZones;
  }

  /** Returns whether the graph is read for a matching. */
  public boolean forMatching() {
    return settings.forMatching;
  }

  /** Returns whether the file is a table of groups. */
  public boolean groups() {
    return settings.groups;
  }

  /** Returns the table of groups for the right side, if there is one. */
  public Optional<Path> rightGroups() {
    return settings.rightGroups;
  }

  /**
   * Returns the text at which cells are split, or nothing if that is to be detected.
   *
   * @since 0.2.0
   */
  public Optional<String> split() {
    return settings.split;
  }

  /**
   * Returns whether a grid may have totals and capacities at its edges.
   *
   * @since 0.2.0
   */
  public boolean margins() {
    return settings.margins;
  }

  /**
   * Returns whether columns of a table may give the directions of its edges.
   *
   * @since 0.2.0
   */
  public boolean directionColumns() {
    return settings.directionColumns;
  }

  /** Returns the progress listener. */
  public ProgressListener progress() {
    return settings.progress;
  }

  ReadSettings settings() {
    return settings;
  }
}
