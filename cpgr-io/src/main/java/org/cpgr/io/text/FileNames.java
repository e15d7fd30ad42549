package org.cpgr.io.text;

import java.util.Locale;

/** What a file's name says about its content. */
public final class FileNames {
  private static final String GZIP = ".gz";

  private FileNames() {}

  /** Returns whether the name ends in .gz. */
  public static boolean isGzip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
  }

  /** Returns the extension before that of any compression that is read. */
  public static String extensionWhenUnpacked(String name) {
    return extension(name.replaceFirst("(?i)\\.(?:bz2|xz|zstd?)$", ""));
  }

  /** Returns the extension before any .gz, in lower case and without its dot; empty if none. */
  public static String extension(String name) {
    String plain = isGzip(name) ? name.substring(0, name.length() - GZIP.length()) : name;
    int dot = plain.lastIndexOf('.');
    return dot > plain.lastIndexOf('/') ? plain.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }
}
