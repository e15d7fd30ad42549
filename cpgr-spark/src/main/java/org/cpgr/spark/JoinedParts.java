package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.cpgr.io.GraphFileException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of many CSV files under one header, as one stream. The command's reader judges a column
 * by all of its cells, so reading each part alone would make the graph depend on how the table was
 * cut.
 */
final class JoinedParts extends InputStream {
  private static final int BYTES_AT_ONCE = 1 << 16;

  /** A line of one of the files. */
  private record Place(Path file, long line) {}

  private final List<String> columns;
  private final Iterator<Path> files;
  private final Function<Path, CsvPart> opener;

  /** Where the first row of each part comes from, by its line in this stream. */
  private final NavigableMap<Long, Place> starts = new TreeMap<>();

  private @Nullable CsvPart part;
  private int[] placesInPart = {};
  private ByteBuffer pending;
  private long nextLine = 2;
  private boolean hasRows;
  private boolean isAtEnd;

  /** Joins files that all have the given columns. */
  JoinedParts(List<String> columns, List<Path> files, Function<Path, CsvPart> opener) {
    this.columns = columns;
    this.files = files.iterator();
    this.opener = opener;
    pending =
        bytesOf(columns.stream().map(CsvPart::quoted).collect(Collectors.joining(",", "", "\n")));
  }

  private static ByteBuffer bytesOf(String text) {
    return ByteBuffer.wrap(text.getBytes(ISO_8859_1));
  }

  /** Returns whether all files have been read, and held nothing but headers. */
  boolean isEmpty() {
    return isAtEnd && !hasRows;
  }

  /** Returns the reader's refusal of this stream, with the file and the line at fault. */
  GraphFileException located(GraphFileException refusal) {
    if (refusal.getCause() instanceof GraphFileException ofOnePart) {
      return ofOnePart;
    }
    long line = refusal.line().orElse(0);
    Map.Entry<Long, Place> start = starts.floorEntry(line);
    if (start == null) {
      return refusal;
    }
    Place first = start.getValue();
    String problem = String.valueOf(refusal.getMessage()).split(", line " + line + ": ", 2)[1];
    return new GraphFileException(
        first.file().toString(), first.line() + line - start.getKey(), problem, refusal);
  }

  @Override
  public int read() throws IOException {
    return refill() ? Byte.toUnsignedInt(pending.get()) : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !refill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }

  /** Makes some bytes pending, and returns whether there were any left. */
  private boolean refill() throws IOException {
    while (!pending.hasRemaining() && (part != null || files.hasNext())) {
      pending = bytesOf(readRows(part != null ? part : openNext()));
    }
    return pending.hasRemaining();
  }

  private CsvPart openNext() throws IOException {
    Path file = files.next();
    CsvPart opened = opener.apply(file);
    part = opened;
    List<String> header = opened.readHeader();
    placesInPart = columns.stream().mapToInt(name -> CsvPart.indexOf(header, name)).toArray();
    starts.put(nextLine, new Place(file, opened.linesRead() + 1));
    return opened;
  }

  private String readRows(CsvPart from) throws IOException {
    StringBuilder rows = new StringBuilder();
    while (rows.length() < BYTES_AT_ONCE) {
      long linesBefore = from.linesRead();
      String row = from.readRow(placesInPart);
      if (row == null) {
        close();
        isAtEnd = !files.hasNext();
        break;
      }
      hasRows |= !row.isBlank();
      rows.append(row).append('\n');
      // A column that is left out may have held line breaks. Blank lines keep the count right.
      long missing = from.linesRead() - linesBefore - 1;
      if (missing > 0) {
        rows.append("\n".repeat((int) (missing - row.chars().filter(c -> c == '\n').count())));
      }
      nextLine += from.linesRead() - linesBefore;
    }
    return rows.toString();
  }

  @Override
  public void close() throws IOException {
    if (part != null) {
      part.close();
      part = null;
    }
  }
}
