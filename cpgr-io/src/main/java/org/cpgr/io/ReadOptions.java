package org.cpgr.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.ProgressListener;
import org.cpgr.io.assembly.ReadRequest;
import org.cpgr.io.weights.WeightRequest;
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
  private final Settings settings;

  /** Changed only between its copying and the constructor, which publishes it safely. */
  private static final class Settings {
    @Nullable GraphFormat format;
    @Nullable GraphKind kind;
    @Nullable Charset encoding;
    @Nullable String sourceColumn;
    @Nullable String targetColumn;
    @Nullable Boolean header;
    @Nullable Path rightGroups;
    @Nullable String sheet;
    @Nullable String weight;
    @Nullable RepeatRule repeats;
    int threads = CpgrOptions.defaults().threads();
    boolean weighted;
    boolean inverted;
    boolean dropZeros;
    boolean forMatching;
    boolean groups;
    ProgressListener progress = (stage, done, total) -> {};
  }

  private ReadOptions(Settings settings) {
    this.settings = settings;
  }

  /** Returns the defaults, which each {@code with} method states. */
  public static ReadOptions defaults() {
    return new ReadOptions(new Settings());
  }

  private ReadOptions with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.format = settings.format;
    copy.kind = settings.kind;
    copy.encoding = settings.encoding;
    copy.sourceColumn = settings.sourceColumn;
    copy.targetColumn = settings.targetColumn;
    copy.header = settings.header;
    copy.rightGroups = settings.rightGroups;
    copy.sheet = settings.sheet;
    copy.weight = settings.weight;
    copy.repeats = settings.repeats;
    copy.threads = settings.threads;
    copy.weighted = settings.weighted;
    copy.inverted = settings.inverted;
    copy.dropZeros = settings.dropZeros;
    copy.forMatching = settings.forMatching;
    copy.groups = settings.groups;
    copy.progress = settings.progress;
    change.accept(copy);
    return new ReadOptions(copy);
  }

  /** Returns a copy that reads this format. Default: found from the content and the name. */
  public ReadOptions withFormat(GraphFormat format) {
    return with(s -> s.format = Objects.requireNonNull(format, "format"));
  }

  /** Returns a copy that reads the graph as this kind. Default: the kind that the file implies. */
  public ReadOptions withKind(GraphKind kind) {
    return with(s -> s.kind = Objects.requireNonNull(kind, "kind"));
  }

  /**
   * Returns a copy that decodes text in this encoding. Default: the one that the file marks or
   * declares, else UTF-8 with Windows-1252 for bytes that are not UTF-8.
   */
  public ReadOptions withEncoding(Charset encoding) {
    return with(s -> s.encoding = Objects.requireNonNull(encoding, "encoding"));
  }

  /**
   * Returns a copy that takes sources, or members, from the column with this name or this number,
   * counted from 1. Default: found from the header and from what the columns hold.
   */
  public ReadOptions withSourceColumn(String column) {
    return with(s -> s.sourceColumn = Objects.requireNonNull(column, "column"));
  }

  /**
   * Returns a copy that takes targets, or groups, from the column with this name or this number,
   * counted from 1. Default: found like the source.
   */
  public ReadOptions withTargetColumn(String column) {
    return with(s -> s.targetColumn = Objects.requireNonNull(column, "column"));
  }

  /** Returns a copy that says whether a table starts with column names. Default: detected. */
  public ReadOptions withHeader(boolean header) {
    return with(s -> s.header = header);
  }

  /**
   * Returns a copy that reads the sheet of a workbook with this name, or this number from 1.
   * Default: the first that is not hidden.
   */
  public ReadOptions withSheet(String sheet) {
    return with(s -> s.sheet = Objects.requireNonNull(sheet, "sheet"));
  }

  /**
   * Returns a copy that reads weights: the format's own value, or the one evident column or
   * attribute. An edge whose weight is missing, no number or infinite is then refused. Default:
   * false, but a .cpgr file always has the weights that it was stored with.
   */
  public ReadOptions withWeighted(boolean weighted) {
    return with(s -> s.weighted = weighted);
  }

  /**
   * Returns a copy that reads weights from this attribute, or the column with this name or number
   * from 1. Default: the evident one.
   */
  public ReadOptions withWeight(String name) {
    return withWeighted(true).with(s -> s.weight = Objects.requireNonNull(name, "name"));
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
    return with(s -> s.repeats = Objects.requireNonNull(rule, "rule"));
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
    return withGroups(true).with(s -> s.rightGroups = Objects.requireNonNull(table, "table"));
  }

  /** Returns a copy that reports the bytes read of a file to this listener. Default: no reports. */
  public ReadOptions withProgress(ProgressListener progress) {
    return with(s -> s.progress = Objects.requireNonNull(progress, "progress"));
  }

  /** Returns the format, or nothing if it is to be detected. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(settings.format);
  }

  /** Returns the kind, or nothing if the file decides. */
  public Optional<GraphKind> kind() {
    return Optional.ofNullable(settings.kind);
  }

  /** Returns the encoding, or nothing if it is to be detected. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(settings.encoding);
  }

  /** Returns the name or number of the source column, or nothing if it is to be detected. */
  public Optional<String> sourceColumn() {
    return Optional.ofNullable(settings.sourceColumn);
  }

  /** Returns the name or number of the target column, or nothing if it is to be detected. */
  public Optional<String> targetColumn() {
    return Optional.ofNullable(settings.targetColumn);
  }

  /** Returns whether a table starts with column names, or nothing if that is to be detected. */
  public Optional<Boolean> header() {
    return Optional.ofNullable(settings.header);
  }

  /** Returns the name or number of the sheet, or nothing for the first. */
  public Optional<String> sheet() {
    return Optional.ofNullable(settings.sheet);
  }

  /** Returns whether weights are asked for. */
  public boolean weighted() {
    return settings.weighted || settings.inverted;
  }

  /** Returns the column or attribute of the weights, or nothing for the evident one. */
  public Optional<String> weight() {
    return Optional.ofNullable(settings.weight).filter(name -> weighted());
  }

  /** Returns whether the values are strengths. */
  public boolean inverted() {
    return settings.inverted;
  }

  /** Returns the rule for repeated edges, or nothing for the least weight. */
  public Optional<RepeatRule> repeats() {
    return Optional.ofNullable(settings.repeats);
  }

  /** Returns the most threads to use. */
  public int threads() {
    return settings.threads;
  }

  /** Returns whether edges whose value is zero are left out. */
  public boolean dropZeros() {
    return settings.dropZeros;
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
    return Optional.ofNullable(settings.rightGroups);
  }

  /** Returns the progress listener. */
  public ProgressListener progress() {
    return settings.progress;
  }

  ReadRequest toRequest() {
    WeightRequest weights =
        new WeightRequest(
            weighted(), weight(), inverted(), repeats().map(RepeatRule::toString), dropZeros());
    return new ReadRequest(
        kind(),
        sourceColumn(),
        targetColumn(),
        header(),
        forMatching(),
        groups(),
        weights,
        threads());
  }
}
