package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes compressed files, archives and workbooks. */
final class Packing {
  static final List<String> COMPRESSIONS = List.of("gz", "bz2", "xz", "zst");

  private Packing() {}

  static OutputStream compressing(String extension, OutputStream out) throws IOException {
    return switch (extension) {
      case "gz" -> new GZIPOutputStream(out);
      case "bz2" -> new BZip2CompressorOutputStream(out, 1);
      case "xz" -> new XZOutputStream(out, new LZMA2Options(0));
      default -> new ZstdOutputStream(out).setChecksum(true);
    };
  }

  static byte[] compressed(String extension, byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream packed = compressing(extension, out)) {
      packed.write(bytes);
    }
    return out.toByteArray();
  }

  /** Takes each name followed by its content. */
  static byte[] zip(String... members) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int i = 0; i < members.length; i += 2) {
        ZipEntry entry = new ZipEntry(members[i]);
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(members[i + 1].getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  /** Returns a workbook of the sheets One and Two. Its texts are a, b and #c; style 1 is a date. */
  static byte[] workbook(String one, String two) throws IOException {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String part = "<Override PartName='/xl/%1$s.xml' ContentType='" + type + "%1$s+xml'/>";
    return zip(
        "[Content_Types].xml",
        "<Types>" + part.formatted("styles") + part.formatted("sharedStrings") + "</Types>",
        "xl/workbook.xml",
        """
        <workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>
        <sheets><sheet name='One' sheetId='1' r:id='a'/><sheet name='Two' sheetId='2' r:id='b'/></sheets>
        </workbook>""",
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='one.xml'/><Relationship Id='b' Target='two.xml'/></Relationships>",
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
        "xl/sharedStrings.xml",
        "<sst><si><t>a</t></si><si><t>b</t></si><si><t>#c</t></si></sst>",
        "xl/one.xml",
        "<worksheet><sheetData>" + one + "</sheetData></worksheet>",
        "xl/two.xml",
        "<worksheet><sheetData>" + two + "</sheetData></worksheet>");
  }
}
