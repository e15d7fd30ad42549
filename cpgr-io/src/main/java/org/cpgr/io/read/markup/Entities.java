package org.cpgr.io.read.markup;

import org.apache.commons.text.StringEscapeUtils;

/** The named and numbered characters of HTML, which GML and DOT use too. */
final class Entities {
  private Entities() {}

  /** Returns the text with its entities decoded, or as it is if one of them is no character. */
  static String decode(String text) {
    try {
      return text.indexOf('&') < 0
          ? text
          : StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'"));
    } catch (IllegalArgumentException e) {
      return text;
    }
  }
}
