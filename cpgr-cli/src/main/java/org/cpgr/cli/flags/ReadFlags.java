package org.cpgr.cli.flags;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.RepeatRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file is read. */
public final class ReadFlags {
  @Option(names = "--directed", description = "Read the graph as directed.")
  private boolean directed;

  @Option(names = "--undirected", description = "Read the graph as undirected.")
  private boolean undirected;

  @Option(names = "--bipartite", description = "Read sources and targets as two sides.")
  private boolean bipartite;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: found from content and name.")
  private @Nullable GraphFormat format;

  @Option(
      names = "--source",
      paramLabel = "COLUMN",
      description = "The column of sources or members, by name or number from 1.")
  private @Nullable String source;

  @Option(names = "--target", paramLabel = "COLUMN", description = "That of targets or groups.")
  private @Nullable String target;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table starts with column names. Default: detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the text, such as Shift_JIS. Default: detected.")
  private @Nullable Charset encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number from 1. Default: the first.")
  private @Nullable String sheet;

  @Option(
      names = "--weighted",
      description = "Use the format's own values, or the evident column, as weights.")
  private boolean weighted;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description = "Use this column (name or number) or attribute as weights.")
  private @Nullable String weight;

  @Option(names = "--invert", description = "The values are strengths: the length is 1 / value.")
  private boolean invert;

  @Option(
      names = "--repeats",
      paramLabel = "min|max|sum",
      description = "What an edge weighs that is listed several times. Default: the shortest.")
  private @Nullable RepeatRule repeats;

  @Option(names = "--drop-zeros", description = "Leave out entries whose value is zero.")
  private boolean dropZeros;

  @Option(
      names = "--through-zones",
      description = "Let routes pass through the zones of a TNTP road network.")
  private boolean throughZones;

  @Option(
      names = "--groups",
      description = "FILE has member,group rows; the members of a group are all adjacent.")
  private boolean groups;

  @Option(
      names = "--right-groups",
      paramLabel = "FILE2",
      description = "With --groups: join members of FILE to those of FILE2 that share a group.")
  private @Nullable Path rightGroups;

  @Option(
      names = "--split",
      paramLabel = "TEXT|none",
      description = "What parts several groups or targets in one cell. Default: detected.")
  private @Nullable String split;

  @Option(
      names = "--no-margins",
      description = "Read rows and columns of a grid such as Total or Capacity as vertices.")
  private boolean noMargins;

  @Option(
      names = "--no-directions",
      description = "Ignore columns such as oneway and reverse_cost: each row is one edge.")
  private boolean noDirections;

  /** Throws an {@link IllegalArgumentException} if the flags contradict each other. */
  public ReadOptions toOptions() {
    if (Stream.of(directed, undirected, bipartite).filter(given -> given).count() > 1) {
      throw new IllegalArgumentException("give one of --directed, --undirected and --bipartite");
    }
    if (rightGroups != null && !groups) {
      throw new IllegalArgumentException("--right-groups needs --groups");
    }
    ReadOptions options = ReadOptions.defaults().withDropZeros(dropZeros).withGroups(groups);
    if (directed || undirected || bipartite) {
      GraphKind general = directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED;
      options = options.withKind(bipartite ? GraphKind.BIPARTITE : general);
    }
    options = options.withWeighted(weighted).withInverted(invert).withThroughZones(throughZones);
    options = options.withMargins(!noMargins).withDirectionColumns(!noDirections);
    options = weight == null ? options : options.withWeight(weight);
    options = repeats == null ? options : options.withRepeats(repeats);
    options = split == null ? options : options.withSplit(split.equals("none") ? "" : split);
    options = sheet == null ? options : options.withSheet(sheet);
    options = format == null ? options : options.withFormat(format);
    options = source == null ? options : options.withSourceColumn(source);
    options = target == null ? options : options.withTargetColumn(target);
    options = header == null ? options : options.withHeader(header);
    options = encoding == null ? options : options.withEncoding(encoding);
    return rightGroups == null ? options : options.withRightGroups(rightGroups);
  }
}
