package org.cpgr.io.read.numbered;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.Weights;

/** Reads Matrix Market: coordinate and array form, every field and every symmetry. */
public final class MatrixMarketReader {
  private static final String BANNER = "matrixmarket";
  private static final Set<String> SYMMETRIES = Set.of("symmetric", "skew-symmetric", "hermitian");
  private static final Set<String> OTHER_WORDS =
      Set.of(
          "matrix",
          "coordinate",
          "array",
          "real",
          "double",
          "integer",
          "unsigned-integer",
          "complex",
          "pattern",
          "general",
          "asymmetric",
          "unsymmetric");

  private final RowCursor rows;
  private final PendingGraph pending;
  private List<String> banner = List.of();
  private int rowCount;
  private int columnCount;
  private boolean symmetric;

  /**
   * Whether each entry also stands for a reverse arc of the opposite weight, as in a skew-symmetric
   * matrix.
   */
  private boolean negatesMirror;

  private long promisedEntries;

  /**
   * Whether the size line was a comment, in which case the cursor is on the first entry already.
   */
  private boolean sizeWasComment;

  private MatrixMarketReader(TextInput text, PendingGraph pending) {
    this.rows = RowCursor.of(text, Dialect.WORDS);
    this.pending = pending;
  }

  /** Returns whether the comments at the start of a text have the banner. */
  public static boolean recognizes(List<String> lines) {
    return lines.stream()
        .takeWhile(line -> line.isEmpty() || line.startsWith("%"))
        .anyMatch(MatrixMarketReader::isBanner);
  }

  private static boolean isBanner(String line) {
    return line.startsWith("%") && wordsOf(line).get(0).equals(BANNER);
  }

  private static List<String> wordsOf(String comment) {
    String words = comment.replace('%', ' ').strip().toLowerCase(Locale.ROOT);
    return List.of(words.split("\\s+"));
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    MatrixMarketReader reader = new MatrixMarketReader(text, pending);
    reader.readHeader();
    if (reader.banner.contains("array")) {
      reader.readArray();
    } else {
      reader.readCoordinates();
    }
  }

  private void readHeader() throws IOException {
    String comment = "";
    while (rows.nextLine() && rows.size() == 0) {
      if (banner.isEmpty() && isBanner(rows.comment())) {
        readBanner();
      }
      comment = rows.comment().isEmpty() ? comment : rows.comment();
    }
    if (rows.size() == 0) {
      throw new BadInput("the file ends before the line that gives the size; it is cut short");
    }
    if (banner.isEmpty()) {
      if (rows.size() != 3) {
        throw rows.refuse(
            "the %%MatrixMarket line is missing; add it, or try " + Setting.FORMAT_EDGES);
      }
      pending.note("the %%MatrixMarket line is missing; 'coordinate general' was assumed");
    }
    readSize(comment);
    boolean square = rowCount == columnCount;
    if (symmetric && !square) {
      throw rows.refuse("a symmetric matrix must be square; correct the size or the banner");
    }
    MatchingRule rule = MatchingRule.ROWS_AGAINST_COLUMNS;
    negatesMirror = pending.weights().wanted() && banner.contains("skew-symmetric");
    if (negatesMirror) {
      pending.declare(
          GraphKind.DIRECTED, rule, "a skew-symmetric matrix, whose weights have a direction");
    } else if (symmetric) {
      pending.declare(GraphKind.UNDIRECTED, rule, "a symmetric matrix");
      pending.markSymmetric();
    } else if (square) {
      pending.declare(GraphKind.DIRECTED, rule, "a square general matrix");
    } else {
      pending.declare(GraphKind.BIPARTITE, rule, "a rectangular matrix, rows against columns");
    }
    if (!square || (pending.settings().wantsSides() && !symmetric)) {
      pending.nameSides(Names.counting(1, rowCount), Names.counting(1, columnCount));
    } else {
      pending.name(Names.counting(1, rowCount), List.of());
    }
  }

  /**
   * Reads the size line. Some collections make it a comment, so that the file also reads as an edge
   * list.
   */
  private void readSize(String lastComment) throws IOException {
    RowCursor size = rows;
    boolean cannotBeSize =
        rows.size() != 3
            || Numbers.whole(rows.string(2)) == Numbers.NONE
            || (symmetric && !rows.string(0).equals(rows.string(1)));
    if (cannotBeSize
        && !banner.contains("array")
        && lastComment.matches("%++\\s*+\\d++\\s++\\d++\\s++\\d++\\s*+")) {
      size = RowCursor.of(new StringReader(lastComment.replace('%', ' ')), Dialect.WORDS);
      sizeWasComment = size.next();
    }
    rowCount = Limits.checkNodes(size.count(0, "the number of rows"));
    columnCount = Limits.checkNodes(size.count(1, "the number of columns"));
    promisedEntries = banner.contains("array") ? 0 : size.count(2, "the number of entries");
    if (pending.weights().wanted() && banner.contains("complex")) {
      throw new BadInput(
          "the values are complex, so they are no weights; read the file without them");
    }
  }

  private void readBanner() throws BadInput {
    banner = wordsOf(rows.comment());
    for (String word : banner.subList(1, Math.min(banner.size(), 5))) {
      symmetric |= SYMMETRIES.contains(word);
      if (!SYMMETRIES.contains(word) && !OTHER_WORDS.contains(word)) {
        throw rows.refuse(
            "the banner has the unknown word "
                + Printable.quoted(word)
                + "; a usual one is '%%MatrixMarket matrix coordinate pattern general'");
      }
    }
  }

  private void readCoordinates() throws IOException {
    long promised = promisedEntries;
    boolean complex = banner.contains("complex");
    int width = 0;
    for (long entry = 0; entry < promised; entry++) {
      if ((entry > 0 || !sizeWasComment) && !rows.next()) {
        throw BadInput.cutShort(promised, entry, "entries");
      }
      int row = rows.index(0, rowCount, "the row");
      int column = rows.index(1, columnCount, "the column");
      if (rows.size() != width) {
        width = checkWidth(width, complex);
      }
      if (width == 2) {
        pending.add(row, column);
      } else {
        add(row, column, valueOfEntry(width));
      }
    }
    if ((sizeWasComment && promised == 0) || rows.next()) {
      throw tooMany(promised);
    }
  }

  /**
   * Checks the number of fields. Whatever the banner says, values may be missing, but then from
   * every entry.
   */
  private int checkWidth(int usual, boolean complex) throws BadInput {
    int width = 2;
    while (width < rows.size() && (rows.isEmpty(width) || rows.first(width) != '%')) {
      width++;
    }
    if (width > (complex ? 4 : 3)) {
      throw rows.refuse("the entry has " + width + " numbers; put each entry on its own line");
    }
    if (width < usual) {
      throw rows.refuse("the entry lacks the value that earlier ones have; the file may be cut");
    }
    return width;
  }

  private double valueOfEntry(int width) throws BadInput {
    double real = pending.weights().readNumber(rows, 2);
    return width > 3 ? Math.hypot(real, pending.weights().readNumber(rows, 3)) : real;
  }

  private void add(int row, int column, double value) throws BadInput {
    pending.add(row, column, value);
    if (negatesMirror && row != column) {
      if (pending.settings().inverted) {
        throw new BadInput("a skew-symmetric matrix has negative values" + Weights.notAStrength());
      }
      pending.add(column, row, -value);
    }
  }

  /** Values run down the columns; a symmetric form has only those of the lower triangle. */
  private void readArray() throws IOException {
    int belowDiagonal = banner.contains("skew-symmetric") ? 1 : 0;
    int numbersInValue = banner.contains("complex") ? 2 : 1;
    long side = Math.max(0, rowCount - belowDiagonal);
    long promised = symmetric ? side * (side + 1) / 2 : (long) rowCount * columnCount;
    int field = rows.size();
    int row = belowDiagonal;
    int column = 0;
    for (long entry = 0; entry < promised; entry++) {
      double value = 0;
      for (int part = 0; part < numbersInValue; part++, field++) {
        if (field == rows.size()) {
          field = 0;
          if (!rows.next()) {
            throw BadInput.cutShort(promised, entry, "values");
          }
        }
        double number = pending.weights().readCell(rows, field);
        value = part == 0 ? number : Math.hypot(value, number);
      }
      if (pending.isEdge(value)) {
        add(row, column, value);
      }
      if (++row == rowCount) {
        column++;
        row = symmetric ? column + belowDiagonal : 0;
      }
    }
    if (field < rows.size() || rows.next()) {
      throw tooMany(promised);
    }
  }

  private BadInput tooMany(long promised) {
    return rows.refuse(
        "the header promises "
            + Printable.count(promised, "entry", "entries")
            + ", but more follow; correct the header");
  }
}
