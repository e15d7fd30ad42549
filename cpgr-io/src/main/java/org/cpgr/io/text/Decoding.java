package org.cpgr.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the bytes of a file into characters. An invalid byte is never replaced by a placeholder,
 * since two names that differ only there would become one vertex.
 */
final class Decoding extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final int MARK_BYTES = 256;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final InputStream in;
  private final Notes notes;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private final boolean fallsBack;
  private String legacyCharacters = "";

  Decoding(InputStream in, Optional<Charset> asked, Notes notes) throws IOException {
    this.in = in;
    this.notes = notes;
    bytes.put(in.readNBytes(MARK_BYTES)).flip();
    String start = new String(bytes.array(), 0, bytes.limit(), ISO_8859_1);
    Optional<Charset> marked = marked(start);
    Charset charset = marked.or(() -> asked).orElseGet(() -> declared(start));
    this.decoder = charset.newDecoder();
    this.fallsBack = charset.equals(UTF_8) && asked.isEmpty();
  }

  /** Returns the encoding that a byte-order mark shows, or the zeros between ASCII letters. */
  private static Optional<Charset> marked(String start) {
    if (start.startsWith("\377\376\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (start.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (start.startsWith("\377\376") || isWide(start, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (start.startsWith("\376\377") || isWide(start, 0)) {
      return Optional.of(UTF_16BE);
    }
    return start.startsWith("\357\273\277") ? Optional.of(UTF_8) : Optional.empty();
  }

  private static boolean isWide(String start, int highByte) {
    int asciiUnits = 0;
    for (int i = 0; i + 1 < start.length(); i += 2) {
      asciiUnits += start.charAt(i + highByte) == 0 && start.charAt(i + 1 - highByte) != 0 ? 1 : 0;
    }
    return asciiUnits > 1 && asciiUnits > start.length() / 4;
  }

  private static Charset declared(String start) {
    Matcher declaration = XML_ENCODING.matcher(start);
    if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
      return UTF_8;
    }
    Charset charset = Charset.forName(declaration.group(1));
    // A declaration that could be read one byte at a time is not in UTF-16, whatever it claims.
    return charset.equals(US_ASCII) || charset.name().startsWith("UTF-") ? UTF_8 : charset;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean decodeMore() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int got = in.readNBytes(bytes.array(), bytes.position(), wanted);
    bytes.position(bytes.position() + got).flip();
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, got < wanted);
    while (result.isError() && chars.hasRemaining()) {
      chars.put(legacyCharacter(bytes.get() & 0xFF));
      result = decoder.decode(bytes, chars, got < wanted);
    }
    return chars.flip().hasRemaining();
  }

  private char legacyCharacter(int code) throws BadInput {
    if (!fallsBack) {
      throw new BadInput(
          "the text is not valid "
              + decoder.charset()
              + "; it is cut or damaged, or "
              + Setting.ENCODING
              + " must name another encoding");
    }
    if (legacyCharacters.isEmpty()) {
      notes.add(
          "text that is not UTF-8 was read as Windows-1252; "
              + Setting.ENCODING
              + " names another");
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      legacyCharacters = new String(all, Charset.forName("windows-1252"));
    }
    char c = legacyCharacters.charAt(code);
    // Windows-1252 leaves five bytes undefined. Each keeps its code, so that no names merge.
    return c == 0xFFFD ? (char) code : c;
  }

  @Override
  public void close() {
    // The stream belongs to whoever opened it.
  }
}
