package org.cpgr.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cpgr.io.output.Json;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/** What a command found, both as JSON members and as aligned lines for a person. */
public final class Report {
  private static final int LABEL_WIDTH = 12;

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  /** Adds a member to the JSON. */
  public void put(String key, @Nullable Object value) {
    members.put(key, value);
  }

  /** Adds a line to the summary; an empty label continues the line before. */
  public void line(String label, String text) {
    lines.add(padded(label, LABEL_WIDTH) + " " + Printable.of(text));
  }

  /** Appends the members and the lines of another report. */
  public void addAll(Report other) {
    members.putAll(other.members);
    lines.addAll(other.lines);
  }

  /** Returns the report as one JSON object. */
  public String asJson() {
    return Json.of(members) + "\n";
  }

  /** Returns the report as lines for a person. */
  public String asSummary() {
    return String.join("\n", lines) + "\n";
  }

  /** Returns the text with spaces after it, up to the width. */
  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Returns the text with spaces before it, up to the width. */
  public static String rightAligned(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** Returns a number with this many digits after the point, the same in every locale. */
  public static String decimal(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns a score with at most seven digits that matter. */
  public static String score(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(7)).stripTrailingZeros().toPlainString()
        : "undefined";
  }

  /** Returns a distance with its thousands marked, and without the noise of rounding. */
  public static String distance(Number value) {
    BigDecimal exact = new BigDecimal(value.toString());
    BigDecimal shown =
        exact
            .round(new MathContext(Math.max(12, exact.precision() - exact.scale())))
            .stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
  }
}
