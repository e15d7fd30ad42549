package org.cpgr.io.output;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Prints values as JSON in plain ASCII, which is right under any locale and safe on a terminal.
 * Loading a JSON library would take longer than a small job does.
 */
public final class Json {
  private Json() {}

  /** Returns a map, list, number, truth value or text as JSON. Infinity and NaN become null. */
  public static String of(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      for (Map.Entry<?, ?> member : map.entrySet()) {
        members.add(of(member.getKey()) + ":" + of(member.getValue()));
      }
      return members.toString();
    }
    if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      for (Object item : list) {
        items.add(of(item));
      }
      return items.toString();
    }
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return "null";
    }
    return value instanceof Number || value instanceof Boolean
        ? value.toString()
        : quoted(value.toString());
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c >= ' ' && c <= '~') {
        json.append(c);
      } else {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    return json.append('"').toString();
  }
}
