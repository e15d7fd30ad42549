package org.cpgr.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cpgr.core.util.Limits;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.workbook.SheetText;
import org.cpgr.io.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** Finds the one graph in a zip archive, or the sheet if the archive is a workbook. */
final class ZipArchive {
  private static final String WHAT = "zip archive or workbook";

  /** An archive has its index at the end, so one that comes as a stream must be held in memory. */
  private static final int MOST_BYTES_HELD = 1 << 30;

  private static final Pattern NEVER_DATA =
      Pattern.compile(
          "(?i)__MACOSX/.*|(?:.*/)?(?:\\.[^/]*|readme(?:\\.txt)?|licen[cs]e(?:\\.txt)?)|.*\\.(?:md|rst|pdf|html?|png|jpe?g|bib|cff|py|r)");

  /** A table may be called citations.csv or licenses.tsv, so the whole name must match. */
  private static final Pattern ABOUT_THE_DATA =
      Pattern.compile(
          "(?i)(?:.*/)?(?:(?:readme|meta\\.)[^/]*|(?:licen[cs]e|copying)(?:-[^/]*|\\.txt)?|citation(?:\\.txt)?)");

  private static final Pattern NODE_TABLE =
      Pattern.compile("(?i)(?:.*[/_.-])?(?:node|vertex|vertice)s?(?:[_.-][^/]*)?");

  private static final Pattern EDGE_TABLE =
      Pattern.compile("(?i)(?:.*[/_.-])?(?:edges|edge_?list)(?:\\.[^/]*)?|.*_net\\.tntp");

  /** The first line of a table that calls its first two columns the ends of edges. */
  private static final Pattern EDGE_HEADER =
      Pattern.compile("(?i)\\W*+(?:source|from|src|citing)\\w*+\\W++(?:target|to|dst|cited)");

  private static final int HEADER_BYTES = 200;

  /** The content of the archive; {@code sheet} is null unless it is a workbook. */
  record Member(InputStream in, String name, @Nullable SheetText sheet) {}

  private ZipArchive() {}

  /** Opens the file, or if there is none the stream. Closing the member closes the archive. */
  static Member open(@Nullable Path file, InputStream stream, Source.Opening opening)
      throws IOException {
    byte[] bytes = file == null ? hold(stream) : new byte[0];
    SeekableByteChannel channel =
        file == null ? new SeekableInMemoryByteChannel(bytes) : Files.newByteChannel(file);
    boolean handedOver = false;
    try {
      long size = channel.size();
      ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
      Member member =
          zip.getEntry(Workbook.MAIN_PART) == null
              ? openGraph(zip, size, opening)
              : openSheet(zip, size, opening);
      handedOver = true;
      InputStream closingArchive =
          new FilterInputStream(member.in) {
            @Override
            public void close() throws IOException {
              zip.close();
            }
          };
      return new Member(closingArchive, member.name, member.sheet);
    } catch (IOException | RuntimeException e) {
      throw DecompressedInputStream.refusal(WHAT, e);
    } finally {
      if (!handedOver) {
        channel.close();
      }
    }
  }

  private static Member openGraph(ZipFile zip, long size, Source.Opening opening)
      throws IOException {
    ZipArchiveEntry entry = choose(zip, opening);
    InputStream in =
        new ProgressInputStream(unpack(zip, entry, size), entry.getSize(), opening.progress());
    return new Member(in, entry.getName(), null);
  }

  private static Member openSheet(ZipFile zip, long size, Source.Opening opening)
      throws IOException {
    // Some writers differ in letter case from the names that they give for the parts.
    Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Collections.list(zip.getEntries()).forEach(entry -> entries.put(entry.getName(), entry));
    Workbook.Parts parts =
        name -> {
          ZipArchiveEntry entry = entries.get(name);
          return entry == null ? Optional.empty() : Optional.of(unpack(zip, entry, size));
        };
    SheetText sheet = Workbook.openSheet(parts, opening.sheet(), opening.notes());
    return new Member(new DecompressedInputStream(WHAT, () -> sheet, () -> size), "", sheet);
  }

  private static byte[] hold(InputStream stream) throws IOException {
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    for (int step = 1 << 20; ; step = held.size()) {
      Limits.requireHeap(4L * step, "holding the archive");
      byte[] more = stream.readNBytes(step);
      held.writeBytes(more);
      if (more.length < step) {
        return held.toByteArray();
      }
      if (held.size() >= MOST_BYTES_HELD) {
        throw new BadInput(
            "an archive or a workbook is read from a stream only up to 1 GB; save it as a file");
      }
    }
  }

  private static InputStream unpack(ZipFile zip, ZipArchiveEntry entry, long size)
      throws IOException {
    if (!zip.canReadEntryData(entry)) {
      throw new BadInput(
          "the zip archive is encrypted, or packed by a rare method; unpack it first");
    }
    DecompressedInputStream.Opener checked =
        () ->
            new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
              @Override
              public int read(byte[] into, int offset, int length) throws IOException {
                int got = super.read(into, offset, length);
                if (got < 0 && getChecksum().getValue() != entry.getCrc()) {
                  throw new IOException("the checksum is wrong");
                }
                return got;
              }
            };
    return new DecompressedInputStream(WHAT, checked, () -> size);
  }

  /**
   * Picks the graph from among descriptions and tables of nodes. Each preference in turn narrows
   * the choice, unless no file meets it.
   */
  private static ZipArchiveEntry choose(ZipFile zip, Source.Opening opening) throws BadInput {
    List<ZipArchiveEntry> files =
        Collections.list(zip.getEntries()).stream()
            .filter(entry -> !entry.isDirectory() && !isNamed(entry, NEVER_DATA))
            .toList();
    List<ZipArchiveEntry> left = files;
    List<Predicate<ZipArchiveEntry>> preferences =
        List.of(
            entry -> !isNamed(entry, ABOUT_THE_DATA),
            entry -> !isNamed(entry, NODE_TABLE),
            entry -> opening.isGraphName().test(entry.getName()),
            entry -> isNamed(entry, EDGE_TABLE) || startsWithEdgeHeader(zip, entry));
    for (Predicate<ZipArchiveEntry> preference : preferences) {
      List<ZipArchiveEntry> preferred =
          left.size() < 2 ? left : left.stream().filter(preference).toList();
      left = preferred.isEmpty() ? left : preferred;
    }
    if (left.size() != 1) {
      throw new BadInput(
          left.isEmpty()
              ? "the zip archive holds no graph; check the download"
              : "the zip archive holds several files that may be graphs, "
                  + Printable.quoted(left.stream().map(ZipArchiveEntry::getName).toList())
                  + Setting.either(
                      "; pipe one in with unzip -p ARCHIVE FILE, and read -",
                      "; unpack the one that you want, or pass it as a stream"));
    }
    if (files.size() > 1) {
      opening
          .notes()
          .add(
              "of the "
                  + files.size()
                  + " files in the archive, "
                  + Printable.quoted(left.get(0).getName())
                  + " was read");
    }
    return left.get(0);
  }

  private static boolean isNamed(ZipArchiveEntry entry, Pattern pattern) {
    return pattern.matcher(entry.getName()).matches();
  }

  private static boolean startsWithEdgeHeader(ZipFile zip, ZipArchiveEntry entry) {
    try (InputStream in = zip.getInputStream(entry)) {
      return EDGE_HEADER.matcher(new String(in.readNBytes(HEADER_BYTES), ISO_8859_1)).lookingAt();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
