package org.cpgr.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.Limits;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.Value;

/** Reads Matrix Market: coordinate and array form, every field and every symmetry. */
final class MatrixMarketReader {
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

  private final Rows rows;
  private final Draft draft;
  private List<String> banner = List.of();
  private int rowCount;
  private int columnCount;
  private boolean symmetric;

  private MatrixMarketReader(TextInput text, Draft draft) {
    this.rows = Rows.of(text, Rows.SPACES);
    this.draft = draft;
  }

  static boolean isBanner(String line) {
    return line.startsWith("%") && wordsOf(line).get(0).equals(BANNER);
  }

  private static List<String> wordsOf(String comment) {
    String words = comment.replace('%', ' ').strip().toLowerCase(Locale.ROOT);
    return List.of(words.split("\\s+"));
  }

  static void read(TextInput text, Draft draft) throws IOException {
    MatrixMarketReader reader = new MatrixMarketReader(text, draft);
    reader.readHeader();
    if (reader.banner.contains("array")) {
      reader.readArray();
    } else {
      reader.readCoordinates();
    }
  }

  private void readHeader() throws IOException {
    while (rows.nextLine() && rows.size() == 0) {
      if (banner.isEmpty() && isBanner(rows.comment())) {
        readBanner();
      }
    }
    if (rows.size() == 0) {
      throw new BadInput("the file ends before the line that gives the size; it is cut short");
    }
    if (banner.isEmpty()) {
      if (rows.size() != 3) {
        throw rows.refuse("the %%MatrixMarket line is missing; add it, or try --format edges");
      }
      draft.notes().add("the %%MatrixMarket line is missing; 'coordinate general' was assumed");
    }
    rowCount = Limits.checkNodes(rows.count(0, "the number of rows"));
    columnCount = Limits.checkNodes(rows.count(1, "the number of columns"));
    boolean square = rowCount == columnCount;
    if (symmetric && !square) {
      throw rows.refuse("a symmetric matrix must be square; correct the size or the banner");
    }
    MatchingRule rule = MatchingRule.ROWS_AGAINST_COLUMNS;
    if (symmetric) {
      draft.declare(GraphKind.UNDIRECTED, rule, "a symmetric matrix");
      draft.markSymmetric();
    } else if (square) {
      draft.declare(GraphKind.DIRECTED, rule, "a square general matrix");
    } else {
      draft.declare(GraphKind.BIPARTITE, rule, "a rectangular matrix, rows against columns");
    }
    if (!square || (draft.wantsSides() && !symmetric)) {
      draft.nameSides(Names.counting(1, rowCount), Names.counting(1, columnCount));
    } else {
      draft.name(Names.counting(1, rowCount), List.of());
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
    long promised = rows.count(2, "the number of entries");
    boolean complex = banner.contains("complex");
    int width = 0;
    for (long entry = 0; entry < promised; entry++) {
      if (!rows.next()) {
        throw BadInput.cutShort(promised, entry, "entries");
      }
      int row = rows.index(0, rowCount, "the row");
      int column = rows.index(1, columnCount, "the column");
      if (rows.size() != width) {
        width = checkWidth(width, complex);
      }
      if (width == 2 || draft.keeps(valueOfEntry(width))) {
        draft.add(row, column);
      }
    }
    refuseMore(promised);
  }

  /** Values may be left out, whatever the banner says, but only from all entries alike. */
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

  private Value valueOfEntry(int width) throws BadInput {
    Value real = rows.number(2);
    return width > 3 && rows.number(3) != Value.ZERO ? Value.WEIGHT : real;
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
      boolean zero = true;
      for (int part = 0; part < numbersInValue; part++, field++) {
        if (field == rows.size()) {
          field = 0;
          if (!rows.next()) {
            throw BadInput.cutShort(promised, entry, "values");
          }
        }
        if (draft.isEdge(rows.number(field))) {
          zero = false;
        }
      }
      if (!zero) {
        draft.add(row, column);
      }
      if (++row == rowCount) {
        column++;
        row = symmetric ? column + belowDiagonal : 0;
      }
    }
    if (field < rows.size()) {
      throw tooMany(promised);
    }
    refuseMore(promised);
  }

  private void refuseMore(long promised) throws IOException {
    if (rows.next()) {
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
