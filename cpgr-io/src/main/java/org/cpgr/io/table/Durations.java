package org.cpgr.io.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads durations and times of day as seconds: {@code 0:05:30}, {@code 25:10}, {@code 8:30 pm},
 * pandas' {@code 1 days 02:00:00} and ISO 8601's {@code PT5M30S}. Two numbers are hours and
 * minutes, as in a spreadsheet.
 */
public final class Durations {
  private static final String SECONDS = "(?:[.,]\\d{1,9})?";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<sign>-)?(?:(?<d>\\d{1,9}) days?,? )?(?<h>\\d{1,9}):(?<m>[0-5]\\d)"
              + ("(?::(?<s>[0-5]\\d" + SECONDS + "))?(?:\\h?(?<half>[ap])\\.?m\\.?)?"));
  private static final Pattern ISO =
      Pattern.compile(
          "(?<sign>-)?P(?:(?<d>\\d{1,9})D)?T(?=\\d)(?:(?<h>\\d{1,9})H)?(?:(?<m>\\d{1,9})M)?"
              + ("(?:(?<s>\\d{1,9}" + SECONDS + ")S)?"));

  private Durations() {}

  /** Returns the exact number of seconds, or nothing if the cell is no duration or time. */
  public static Optional<BigDecimal> seconds(String cell) {
    if (cell.indexOf(':') < 0) {
      Matcher iso = ISO.matcher(cell);
      return iso.matches() ? Optional.of(total(iso, part(iso, "h"))) : Optional.empty();
    }
    Matcher clock = CLOCK.matcher(cell);
    // Python writes minus one hour as "-1 day, 23:00:00", where the sign is that of the days alone.
    if (!clock.matches() || (clock.group("sign") != null && clock.group("d") != null)) {
      return Optional.empty();
    }
    long hours = part(clock, "h");
    String half = clock.group("half");
    if (half == null) {
      return Optional.of(total(clock, hours));
    }
    return hours > 12
        ? Optional.empty()
        : Optional.of(total(clock, hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0)));
  }

  /** Returns whether a cell is a duration or a time of day. */
  public static boolean isDuration(String cell) {
    return seconds(cell).isPresent();
  }

  private static BigDecimal total(Matcher parts, long hours) {
    long minutes = (24 * part(parts, "d") + hours) * 60 + part(parts, "m");
    String seconds = parts.group("s");
    BigDecimal total = BigDecimal.valueOf(60 * minutes);
    if (seconds != null) {
      total = total.add(new BigDecimal(seconds.replace(',', '.')));
    }
    return parts.group("sign") == null ? total : total.negate();
  }

  private static long part(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
