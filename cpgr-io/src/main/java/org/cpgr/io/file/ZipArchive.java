package org.cpgr.io.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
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
import org.jspecify.annotations.Nullable;

/** Finds the one graph in a zip archive, or the sheet if the archive is a workbook. */
final class ZipArchive {
  private static final String WHAT = "zip archive or workbook";

  /** An archive has its index at the end, so one that is no file must be held in memory. */
  private static final int MOST_BYTES_HELD = 1 << 30;

  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?i)__MACOSX/.*|(?:.*/)?(?:\\.|readme|licen[cs]e|citation|meta\\.)[^/]*|.*\\.(?:md|pdf|html?|png|jpe?g|bib|py|r)");

  record Member(InputStream in, String name, boolean isSheet) {}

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
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (zip.getEntry("xl/workbook.xml") != null) {
        checkParts(zip, entries, size);
        InputStream book = new ByteArrayInputStream(file == null ? bytes : hold(stream));
        boolean hasStyles = zip.getEntry("xl/styles.xml") != null;
        return new Member(
            new DecompressedInputStream(
                WHAT,
                () -> SheetText.open(book, hasStyles, opening.sheet(), opening.notes()),
                () -> size),
            "",
            true);
      }
      ZipArchiveEntry entry = choose(entries, opening);
      InputStream in =
          new ProgressInputStream(unpack(zip, entry, size), entry.getSize(), opening.progress());
      handedOver = true;
      return new Member(
          new FilterInputStream(in) {
            @Override
            public void close() throws IOException {
              zip.close();
            }
          },
          entry.getName(),
          false);
    } catch (IOException | RuntimeException e) {
      throw DecompressedInputStream.refusal(WHAT, e);
    } finally {
      if (!handedOver) {
        channel.close();
      }
    }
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
            "a workbook, or an archive that is no plain file, is read up to 1 GB; unpack it, or save it as CSV");
      }
    }
  }

  /**
   * The library for workbooks checks neither sizes nor checksums, and keeps all texts in memory.
   */
  private static void checkParts(ZipFile zip, List<ZipArchiveEntry> entries, long size)
      throws IOException {
    long unpacked = 0;
    for (ZipArchiveEntry entry : entries) {
      try (InputStream part = unpack(zip, entry, size)) {
        long bytes = part.transferTo(OutputStream.nullOutputStream());
        unpacked += bytes;
        DecompressedInputStream.checkSize(unpacked, size);
        if (entry.getName().endsWith("sharedStrings.xml")) {
          Limits.requireHeap(2 * bytes, "holding the texts of the workbook");
        }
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

  /** Beside the graph there is often a description in a .txt file, or a table of the nodes. */
  private static ZipArchiveEntry choose(List<ZipArchiveEntry> entries, Source.Opening opening)
      throws BadInput {
    List<ZipArchiveEntry> files =
        entries.stream()
            .filter(entry -> !entry.isDirectory() && !NO_DATA.matcher(entry.getName()).matches())
            .toList();
    List<ZipArchiveEntry> left = files;
    List<Predicate<String>> preferences =
        List.of(
            name -> !name.matches("(?i)(?:.*[/_.-])?(?:node|vertex|vertice)s?(?:[_.-][^/]*)?"),
            opening.isGraphName());
    for (Predicate<String> preference : preferences) {
      List<ZipArchiveEntry> preferred =
          left.stream().filter(entry -> preference.test(entry.getName())).toList();
      left = preferred.isEmpty() ? left : preferred;
    }
    if (left.size() != 1) {
      throw new BadInput(
          left.isEmpty()
              ? "the zip archive holds no graph; check the download"
              : "the zip archive holds several files that may be graphs, "
                  + Printable.quoted(left.stream().map(ZipArchiveEntry::getName).toList())
                  + "; pipe one in with unzip -p ARCHIVE FILE, and read -");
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
}
