package org.cpgr.io.read.table.grid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.read.table.columns.Respondents;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.weights.Heading;
import org.cpgr.io.weights.Notation;

/** Judges whether a table is a grid or has one edge a row. */
public final class GridEvidence {
  /** What a table is. */
  public enum Verdict {
    GRID,
    EDGES,
    /** Both readings are plausible, so the caller must choose. */
    EITHER
  }

  /** No table of edges has more columns of numbers than this. */
  private static final int CLEARLY_WIDE = 32;

  /** The largest value of one column of a grid is at most this many times that of another. */
  private static final int LARGEST_SPREAD = 20;

  private final GridShape shape;
  private final List<ColumnProfile> cells;
  private final TableSample body;
  private final boolean forMatching;
  private final boolean wantsCosts;
  private final boolean uniqueLabels;
  private final boolean textLabels;

  private GridEvidence(GridShape shape, ReadSettings settings) {
    this.shape = shape;
    this.cells = shape.cells;
    this.body = shape.body;
    this.forMatching = settings.forMatching;
    this.wantsCosts = settings.forMatching && settings.wantsWeights();
    this.uniqueLabels = shape.labels.filter(ColumnProfile::isUnique).isPresent();
    this.textLabels = shape.labels.filter(column -> !column.isNumeric()).isPresent();
  }

  /** Returns what a table with these parts is. */
  public static Verdict weigh(GridShape shape, ReadSettings settings) {
    return new GridEvidence(shape, settings).verdict();
  }

  private Verdict verdict() {
    if (shape.hasSameLabels()) {
      return Verdict.GRID;
    }
    if (body.size() < (shape.header.isEmpty() ? 2 : 1)
        || cells.size() < 2
        || cells.stream().anyMatch(GridShape::isText)) {
      return Verdict.EDGES;
    }
    if (shape.hasIndexName()
        || (cells.size() > CLEARLY_WIDE && (body.size() > 1 || !body.complete()))
        || (uniqueLabels && textLabels && sharesAllLabelsButOne())) {
      return Verdict.GRID;
    }
    return shape.header.isEmpty() ? withoutHeader() : withHeader();
  }

  /** A half table of distances has no row for its first place, or none for its last. */
  private boolean sharesAllLabelsButOne() {
    Set<String> titles =
        cells.stream()
            .map(column -> DoubtfulNames.folded(column.title))
            .collect(Collectors.toSet());
    long shared =
        shape.labels.orElseThrow().distinct.stream()
            .map(DoubtfulNames::folded)
            .filter(titles::contains)
            .count();
    return body.size() > 1
        && titles.stream().noneMatch(Numbers::isNumber)
        && shared > 0
        && shared >= Math.max(body.size(), cells.size()) - 1;
  }

  private Verdict withHeader() {
    List<ColumnProfile> texts =
        shape.ignored.stream()
            .filter(column -> GridShape.isText(column) && !column.heading.isRemark())
            .toList();
    if (shape.stamped || !texts.isEmpty()) {
      return besideText(texts);
    }
    boolean binary = shape.isBinary();
    boolean fields = hasFields();
    if (shape.labels.filter(column -> column.title.isEmpty()).isPresent()) {
      // Below an empty corner, numbers may as well be the index of a table of edges.
      if (binary
          || textLabels
          || (cells.size() > 3 && !fields)
          || (body.size() > 2 && GridShape.isStaircase(body))) {
        return Verdict.GRID;
      }
      return wantsCosts && cells.size() > 2 && !fields ? Verdict.EITHER : Verdict.EDGES;
    }
    if (binary && (cells.size() > 2 || (uniqueLabels && textLabels && !fields))) {
      return Verdict.GRID;
    }
    if (shape.labels.isEmpty() || fields) {
      return fields ? Verdict.EDGES : withoutHeader();
    }
    boolean nouns = cells.stream().anyMatch(column -> column.heading.isNoun());
    if (cells.size() == 2) {
      return withTwoColumns(nouns);
    }
    if (isSeries() || (uniqueLabels && textLabels && !nouns && isOfOneScale())) {
      return Verdict.GRID;
    }
    return uniqueLabels && (textLabels || isOfOneScale()) ? Verdict.EITHER : Verdict.EDGES;
  }

  /** A name and two numbers may be a source, a numbered target and a weight. */
  private Verdict withTwoColumns(boolean nouns) {
    ColumnProfile first = cells.get(0);
    // The letters of "u,v,w" name the parts of an edge, but those of "Name,A,B" may name jobs.
    boolean lettersOfAnEdge =
        isSeries()
            && first.heading.stem().size() == 1
            && (shape.labels.orElseThrow().title.length() == 1
                || !(wantsCosts || shape.hasMargins()));
    if (!uniqueLabels || !textLabels || nouns || lettersOfAnEdge) {
      return Verdict.EDGES;
    }
    boolean cannotBeTargets =
        (isSeries() && wantsCosts)
            || first.content == Content.FRACTIONS
            || first.cells.contains("")
            || shape.notation != Notation.NUMBERS
            || shape.hasMargins();
    return cannotBeTargets ? Verdict.GRID : Verdict.EITHER;
  }

  /**
   * Judges a table with a second column of text, which in a table of edges would be the targets. In
   * a grid, it can only say more about the person of the row.
   */
  private Verdict besideText(List<ColumnProfile> texts) {
    long named =
        cells.stream().filter(column -> isField(column) || column.heading.isNoun()).count();
    boolean isForm = shape.header.stream().anyMatch("timestamp"::equalsIgnoreCase);
    boolean ratings =
        (isSeries() || 2 * named < cells.size())
            && cells.size() >= (isForm && wantsCosts ? 2 : 3)
            && (shape.stamped || forMatching)
            && isOfOneScale();
    // A response that was sent twice is still part of a grid, whose reader then points it out.
    boolean oneRowEach =
        shape.labels.filter(column -> 4 * column.distinct.size() >= 3 * body.size()).isPresent();
    boolean aboutPerson =
        texts.stream()
            .allMatch(column -> Respondents.saysWhen(column) || column.heading.namesPerson());
    if (ratings && aboutPerson && oneRowEach) {
      // A log has timestamps too, but the titles of its fields are mostly in lower case.
      boolean mayBeLog =
          cells.stream().allMatch(column -> column.title.matches("\\p{Ll}[\\p{Ll}_]+"));
      return mayBeLog && !wantsCosts ? Verdict.EITHER : Verdict.GRID;
    }
    boolean marks = shape.isBinary() && !hasFields() && cells.size() > 2;
    return uniqueLabels && (marks || (ratings && shape.stamped)) ? Verdict.EITHER : Verdict.EDGES;
  }

  /** Returns whether the columns are named alike but for a number or a letter: job1, job2. */
  private boolean isSeries() {
    return !shape.question().isEmpty()
        || cells.stream()
                .map(column -> column.title.replaceAll("\\d+|\\b\\p{L}$", ""))
                .distinct()
                .count()
            == 1;
  }

  /** Returns whether some column is named as an attribute of an edge is. */
  private boolean hasFields() {
    boolean capacityOfEdge =
        !(uniqueLabels && textLabels)
            && shape.marginColumns.stream().anyMatch(GridEvidence::isField);
    return !isSeries() && (capacityOfEdge || cells.stream().anyMatch(GridEvidence::isField));
  }

  private static boolean isField(ColumnProfile column) {
    Heading name = column.heading;
    return name.isWeight() || name.isTime() || name.isTrait() || name.isId();
  }

  /** Judges by the numbers alone. The fewer the columns, the likelier they are ends and weights. */
  private Verdict withoutHeader() {
    int size = cells.size();
    boolean labelled = shape.labels.isPresent();
    if (size < 3 || !body.all(row -> row.writtenWidth() >= size + (labelled ? 1 : 0))) {
      return Verdict.EDGES;
    }
    boolean square = body.complete() && body.size() == size;
    boolean cannotBeEnds =
        cells.stream()
            .limit(labelled ? 1 : 2)
            .anyMatch(column -> column.content == Content.FRACTIONS);
    if (shape.isBinary() || (square && (size > 4 || cannotBeEnds || hasEmptyDiagonal()))) {
      return Verdict.GRID;
    }
    boolean likeCosts =
        labelled
            ? uniqueLabels
            : size > 4 || (square && size == 4) || (wantsCosts && (square || size == 4));
    return (likeCosts && isOfOneScale()) || (cannotBeEnds && !cells.get(0).shares(cells.get(1)))
        ? Verdict.EITHER
        : Verdict.EDGES;
  }

  private boolean hasEmptyDiagonal() {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> cells.get(i).cells.get(i))
        .allMatch(cell -> CellWords.isMissing(cell) || DecimalMark.EITHER.parse(cell) == 0);
  }

  private boolean isOfOneScale() {
    DoubleSummaryStatistics largest =
        cells.stream()
            .flatMapToDouble(column -> column.values().map(Math::abs).max().stream())
            .summaryStatistics();
    return largest.getMax() <= LARGEST_SPREAD * largest.getMin();
  }
}
