package org.cpgr.io.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads dates, with or without a time, as seconds since 1970. A time without an offset is taken as
 * it is written, so every day has 24 hours. A month without a day is its first day.
 */
public final class Dates {
  /** Which number comes first in a date such as 01/02/2024. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  private static final int SECONDS_A_DAY = 86_400;

  /** As in spreadsheets, the years 30 to 99 are those of the last century. */
  private static final int FIRST_SHORT_YEAR = 1930;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String YEAR = "(?:1[5-9]|2[01])\\d\\d";
  private static final String TIME = "(?:(?:T|,? )(?<time>\\d.*))?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?<y>(?:19|20)\\d\\d|"
              + YEAR
              + "(?=.\\d\\d.\\d\\d))[-/](?<m>[01]?\\d)(?:[-/](?<d>\\d\\d?))?"
              + TIME);
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?<a>\\d\\d?)(?<mark>[-./])(?<b>\\d\\d?)[-./](?<y>" + YEAR + "|(?<=/)\\d\\d)" + TIME);
  private static final Pattern MONTH_NAMED =
      Pattern.compile(
          "(?i)(?:(?<a>\\d\\d?)[- ])?(?<m>"
              + String.join("|", MONTHS)
              + ")[a-z]*[- ](?:(?<b>\\d\\d?),? )?(?<y>"
              + YEAR
              + ")"
              + TIME);
  private static final Pattern ZONED_TIME =
      Pattern.compile("(?<clock>.+?) ?(?:Z|UTC|GMT)?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?");

  private Dates() {}

  /** Returns whether a cell has the form of a date. The day need not exist. */
  public static boolean looksLikeDate(String cell) {
    return YEAR_FIRST.matcher(cell).matches()
        || YEAR_LAST.matcher(cell).matches()
        || MONTH_NAMED.matcher(cell).matches();
  }

  /** Returns the order that the cells prove by a number above 12, or by points as in 1.2.2024. */
  static Order orderOf(Collection<String> cells) {
    boolean dayFirst = false;
    boolean monthFirst = false;
    for (String cell : cells) {
      Matcher date = YEAR_LAST.matcher(cell);
      if (date.matches()) {
        dayFirst |= number(date, "a") > 12 || date.group("mark").equals(".");
        monthFirst |= number(date, "b") > 12;
      }
    }
    return dayFirst == monthFirst ? Order.UNKNOWN : dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
  }

  /** Returns the seconds since 1970, or nothing if there is no such date or there could be two. */
  static Optional<BigDecimal> seconds(String cell, Order order) {
    Matcher date = YEAR_FIRST.matcher(cell);
    if (date.matches()) {
      return seconds(date, number(date, "m"), number(date, "d"));
    }
    if (date.usePattern(MONTH_NAMED).matches()) {
      int month = MONTHS.indexOf(date.group("m").toLowerCase(Locale.ROOT)) + 1;
      return seconds(date, month, Math.max(number(date, "a"), number(date, "b")));
    }
    if (!date.usePattern(YEAR_LAST).matches()) {
      return Optional.empty();
    }
    int first = number(date, "a");
    int second = number(date, "b");
    if (order == Order.UNKNOWN && first != second) {
      return Optional.empty();
    }
    return order == Order.DAY_FIRST ? seconds(date, second, first) : seconds(date, first, second);
  }

  private static Optional<BigDecimal> seconds(Matcher date, int month, int day) {
    int written = number(date, "y");
    int year =
        written < 100 ? FIRST_SHORT_YEAR + Math.floorMod(written - FIRST_SHORT_YEAR, 100) : written;
    Matcher time = ZONED_TIME.matcher(Objects.requireNonNullElse(date.group("time"), "0:00"));
    if (!time.matches()) {
      return Optional.empty();
    }
    try {
      String offset = time.group("offset");
      long midnight =
          LocalDate.of(year, month, day).toEpochDay() * SECONDS_A_DAY
              - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds());
      return Durations.seconds(time.group("clock")).map(BigDecimal.valueOf(midnight)::add);
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Returns a part of a date; a day that is left out is 1. */
  private static int number(Matcher date, String part) {
    return Integer.parseInt(Objects.requireNonNullElse(date.group(part), "1"));
  }
}
