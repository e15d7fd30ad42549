package org.cpgr.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cpgr.core.ProgressListener;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.Notes;
import org.cpgr.io.workbook.SheetText;
import org.jspecify.annotations.Nullable;

/** Opens a file or a stream, and unpacks any compression, archive or workbook. It is read once. */
public final class Source {
  private static final int BUFFER = 1 << 16;
  private static final int PEEKED = 512;
  private static final int SEARCHED_FOR_DAMAGE = 1 << 22;

  /**
   * This allows a compressed file in a compressed archive, and stops at an archive that holds
   * itself.
   */
  private static final int MOST_LAYERS = 4;

  private final String name;
  private final @Nullable Path file;
  private final InputStream stream;
  private @Nullable SheetText sheet;

  /**
   * What is left once everything is unpacked.
   *
   * @param start the first bytes, one a character
   * @param name that of the file, or of the member of an archive
   * @param isSheet whether the bytes are a sheet of a workbook, as CSV in UTF-8
   * @param sheets the names of the workbook's visible sheets; empty for any other file
   */
  public record Content(
      InputStream in, String start, String name, boolean isSheet, List<String> sheets) {}

  /** Reads the content. */
  @FunctionalInterface
  public interface Parser<T> {
    /** Reads the content, which need not be to its end. */
    T parse(Content content) throws IOException;
  }

  /** Refuses a file by its first bytes and its name, before anything is unpacked. */
  @FunctionalInterface
  public interface Screen {
    /** Throws if the file is not to be read. */
    void check(String start, String name) throws BadInput;
  }

  /** How to open a source; {@code sheet} names that of a workbook. */
  public record Opening(
      Optional<String> sheet,
      Screen screen,
      Predicate<String> isGraphName,
      ProgressListener progress,
      Notes notes) {}

  private Source(String name, @Nullable Path file, InputStream stream) {
    this.name = name;
    this.file = file;
    this.stream = stream;
  }

  /** Returns a file as a source. */
  public static Source of(Path file) {
    return new Source(file.toString(), file, InputStream.nullInputStream());
  }

  /** Returns a stream as a source. It will not be closed. */
  public static Source of(InputStream stream, String name) {
    return new Source(name, null, stream);
  }

  /** Returns the name that stands in messages. */
  public String name() {
    return name;
  }

  /** Unpacks the source and has it parsed. */
  public <T> T read(Opening opening, Parser<T> parser) throws IOException {
    if (file == null) {
      return unpack(new ProgressInputStream(stream, 0, opening.progress), opening, parser);
    }
    if (Files.isDirectory(file)) {
      throw new BadInput("this is a directory; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return unpack(
          new ProgressInputStream(in, Files.size(file), opening.progress), opening, parser);
    }
  }

  private <T> T unpack(ProgressInputStream raw, Opening opening, Parser<T> parser)
      throws IOException {
    Deque<InputStream> layers = new ArrayDeque<>();
    try {
      T result = parser.parse(open(raw, opening, layers));
      for (InputStream layer : layers) {
        // A checksum is at the very end of its stream.
        layer.transferTo(OutputStream.nullOutputStream());
      }
      return result;
    } catch (BadInput e) {
      // Damage to a packed file first shows as a fault in the text. Reading on finds the wrong
      // checksum.
      if (!layers.isEmpty() && e.line() > 0) {
        layers.element().readNBytes(SEARCHED_FOR_DAMAGE);
      }
      throw explained(e);
    } finally {
      for (InputStream layer : layers) {
        layer.close();
      }
    }
  }

  /** A cell without a value leads to all kinds of refusal, none of which knows the true cause. */
  private BadInput explained(BadInput refusal) {
    return uncalculatedFormulas()
        .map(cause -> new BadInput(refusal.line(), refusal.getMessage() + "; " + cause, refusal))
        .orElse(refusal);
  }

  /** Refuses names from this source if one of them is a formula that was never calculated. */
  public void refuseUncalculated(List<String> names) throws BadInput {
    Optional<String> cause = uncalculatedFormulas();
    if (cause.isPresent() && names.contains(Cells.UNCALCULATED)) {
      throw new BadInput("a name is missing; " + cause.get());
    }
  }

  private Optional<String> uncalculatedFormulas() {
    return Optional.ofNullable(sheet).flatMap(SheetText::uncalculatedFormulas);
  }

  private Content open(ProgressInputStream raw, Opening opening, Deque<InputStream> layers)
      throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    String inner = name;
    while (layers.size() <= MOST_LAYERS) {
      in.mark(PEEKED);
      String start = new String(in.readNBytes(PEEKED), ISO_8859_1);
      in.reset();
      if (sheet != null) {
        return new Content(in, start, inner, true, sheet.visibleSheets());
      }
      Optional<Compression> compression = Compression.shownBy(start);
      InputStream packed = in;
      if (compression.isPresent()) {
        in =
            new DecompressedInputStream(
                compression.get() + " stream",
                () -> compression.get().open(packed),
                () -> raw.done);
      } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
        opening.screen.check("", inner);
        boolean onDisk = file != null && layers.isEmpty() && Files.isRegularFile(file);
        ZipArchive.Member member = ZipArchive.open(onDisk ? file : null, packed, opening);
        in = member.in();
        inner = member.name();
        sheet = member.sheet();
      } else {
        opening.screen.check(start, inner);
        return new Content(in, start, inner, false, List.of());
      }
      in = new BufferedInputStream(in, BUFFER);
      layers.push(in);
    }
    throw new BadInput("the file is packed more than " + MOST_LAYERS + " times over; unpack it");
  }
}
