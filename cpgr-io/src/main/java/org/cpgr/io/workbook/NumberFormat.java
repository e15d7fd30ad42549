package org.cpgr.io.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the number in a cell stands for. A workbook stores dates and times as numbers of days. */
enum NumberFormat {
  NUMBER,
  /** A date, perhaps with a time of day. */
  DATE,
  /** A time of day in hours and minutes. */
  CLOCK,
  /** A time with seconds, which may be a time of day or a duration. */
  TIME,
  /** A duration whose hours, minutes or seconds do not wrap round. */
  ELAPSED;

  private static final double MILLIS_A_DAY = 86_400_000;

  /** Under the format of a time, a larger number is a date whose day is merely not shown. */
  private static final int LONGEST_DURATION_IN_DAYS = 10_000;

  private static final int LAST_DAY = 2_958_465;

  /** Spreadsheets count a 29 February 1900 that never was, so this is the 1st of March. */
  private static final int FIRST_TRUE_DAY = 61;

  private static final LocalDateTime START_1900 = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final LocalDateTime START_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();

  /** The parts of a format code that show no number: texts, colours, locales and escapes. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|\\[(?![hms]++])[^]]*+]|[\\\\_*].|general|am/pm");

  /** Returns the meaning of a format that the standard defines by its number alone. */
  static NumberFormat builtIn(long id) {
    return switch ((int) id) {
      case 18, 20, 32 -> CLOCK;
      case 19, 21, 33, 45, 47 -> TIME;
      case 46 -> ELAPSED;
      default ->
          (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
              ? DATE
              : NUMBER;
    };
  }

  /** Returns the meaning of a format code such as {@code [h]:mm}. */
  static NumberFormat of(String code) {
    String letters = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (letters.contains("[")) {
      return ELAPSED;
    }
    if (letters.contains("d") || letters.contains("y")) {
      return DATE;
    }
    if (letters.contains("s")) {
      return TIME;
    }
    return letters.contains("h") ? CLOCK : letters.contains("m") ? DATE : NUMBER;
  }

  /** Returns the text of a number: a plain decimal, an ISO date, or hours, minutes and seconds. */
  String text(double number, boolean countsFrom1904) {
    if (this == NUMBER || !(Math.abs(number) <= LAST_DAY)) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "inf";
    }
    Duration time = Duration.ofMillis(Math.round(number * MILLIS_A_DAY));
    if (this == ELAPSED || number < (this == DATE ? 1 : LONGEST_DURATION_IN_DAYS)) {
      return (time.isNegative() ? "-" : "") + text(time.abs());
    }
    LocalDateTime start =
        countsFrom1904 ? START_1904 : START_1900.plusDays(number < FIRST_TRUE_DAY ? 1 : 0);
    LocalDateTime date = start.plusSeconds(time.plusMillis(500).toSeconds());
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : date.toString();
  }

  private String text(Duration time) {
    String hoursAndMinutes = twoDigits(time.toHours()) + ":" + twoDigits(time.toMinutesPart());
    if (this == CLOCK && time.toDays() == 0 && time.toMillis() % 60_000 == 0) {
      return hoursAndMinutes;
    }
    String fraction = BigDecimal.valueOf(time.toMillisPart(), 3).stripTrailingZeros().toString();
    return hoursAndMinutes + ":" + twoDigits(time.toSecondsPart()) + fraction.substring(1);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }

  /** Returns the text of a cell that holds a date, a time or a duration in the form of ISO 8601. */
  String textOfIso(String iso) {
    String local = iso.replaceFirst("(?:Z|[-+]\\d\\d:\\d\\d)$", "");
    Duration time;
    NumberFormat usual = TIME;
    if (local.contains("P")) {
      time = Duration.parse(local);
    } else if (!local.contains("-")) {
      time = Duration.ofNanos(LocalTime.parse(local.replace("T", "")).toNanoOfDay());
    } else {
      usual = DATE;
      LocalDateTime date = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
      time = Duration.between(START_1900, date);
      if (time.isNegative()) {
        return local;
      }
      time = time.minusDays(time.toDays() > 0 && time.toDays() < FIRST_TRUE_DAY ? 1 : 0);
    }
    return (this == NUMBER ? usual : this).text(time.toMillis() / MILLIS_A_DAY, false);
  }
}
