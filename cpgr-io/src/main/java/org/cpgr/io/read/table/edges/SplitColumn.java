package org.cpgr.io.read.table.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.Ends;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.Spaces;

/**
 * An end whose cells each list several names, such as "Chess, Choir". A row then stands for one
 * edge for each name.
 */
record SplitColumn(ColumnProfile column, String separator) {
  /** In order of preference, since "Lee, Ann; Ray, Bob" lists two names. */
  private static final List<String> SEPARATORS = List.of("\n", ";", "|", " / ", ",");

  /**
   * These are common within one name too, so cells are split at them only on request. The space is
   * here because a line break in the cell of a workbook is read as one.
   */
  private static final List<String> DOUBTFUL_SEPARATORS = List.of("/", " & ", " + ", " and ", " ");

  /** Matches a list of Python or JSON, or an array of PostgreSQL. */
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*]|\\{.*}");

  /** Returns the end whose cells are split. Where the evidence is weak, a note says how to ask. */
  static Optional<SplitColumn> find(Ends ends, ReadSettings settings, Notes notes) {
    if (settings.split.isPresent()) {
      String separator = settings.split.get();
      boolean inSources =
          !new SplitColumn(ends.target(), separator).occur()
              && new SplitColumn(ends.source(), separator).occur();
      return Optional.of(new SplitColumn(inSources ? ends.source() : ends.target(), separator))
          .filter(lists -> !separator.isEmpty());
    }
    for (SplitColumn lists : possibleIn(ends, settings)) {
      ColumnProfile other = lists.column.equals(ends.target()) ? ends.source() : ends.target();
      double confirmed = lists.confirmedShare(settings.wantsSides() ? Set.of() : other.distinct);
      boolean plural = lists.column.heading.isPlural();
      boolean recurs = lists.namesRecur();
      boolean unlikeProse = !lists.separator.equals(",") || lists.isBracketed();

      boolean evident =
          (plural && (confirmed > 0 || unlikeProse))
              || (settings.groups && (confirmed > 0.5 || (unlikeProse && recurs)));
      if (evident && !lists.isDoubtful()) {
        notes.add(
            "cells of %s such as %s were split into several names; %s reads each as one name"
                .formatted(lists.column, Printable.quoted(lists.example()), Setting.NO_SPLIT));
        return Optional.of(lists);
      }
      if (lists.isDoubtful() || confirmed > 0.5 || plural || (settings.groups && recurs)) {
        notes.add(
            "%s in %s was read as one name; %s splits such cells"
                .formatted(Printable.quoted(lists.example()), lists.column, lists.setting()));
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns for each end the likeliest separator that occurs in it, with the targets first. */
  static List<SplitColumn> possibleIn(Ends ends, ReadSettings settings) {
    return Stream.of(ends.target(), ends.source())
        .filter(column -> column.content == ColumnProfile.Content.NAMES)
        .flatMap(
            column ->
                Stream.concat(SEPARATORS.stream(), DOUBTFUL_SEPARATORS.stream())
                    .map(separator -> new SplitColumn(column, separator))
                    .filter(
                        lists -> lists.isPossible(settings.groups && column.equals(ends.target())))
                    .limit(1))
        .toList();
  }

  /** Returns the setting that asks for this reading. */
  String setting() {
    return Setting.SPLIT.with(separator);
  }

  /** Round brackets make a tuple such as (0, 1), which is one name. */
  private Stream<String> lists() {
    return column.distinct.stream()
        .filter(cell -> cell.contains(separator) && cell.charAt(0) != '(');
  }

  private boolean occur() {
    return lists().findAny().isPresent();
  }

  private boolean isDoubtful() {
    return DOUBTFUL_SEPARATORS.contains(separator);
  }

  private boolean isPossible(boolean holdsGroups) {
    if (separator.equals(" ") && !holdsGroups) {
      return false;
    }
    return isDoubtful() ? confirmedShare(Set.of()) > 0.5 : occur();
  }

  private boolean isBracketed() {
    return column.all(BRACKETED.asMatchPredicate());
  }

  String example() {
    return lists().min(Comparator.naturalOrder()).orElseThrow();
  }

  /** Returns whether some name is in two different cells. */
  boolean namesRecur() {
    List<String> names =
        column.distinct.stream().flatMap(cell -> namesIn(cell).stream().distinct()).toList();
    return new HashSet<>(names).size() < names.size();
  }

  /**
   * Returns the share of the listed names that also fill a cell alone, or stand at two places of
   * the lists. The "Texas" of "Paris, Texas" and "Austin, Texas" does neither.
   */
  private double confirmedShare(Set<String> otherNames) {
    Map<String, Integer> firstPlace = new HashMap<>();
    Set<String> confirmed = new HashSet<>();
    for (List<String> names : lists().map(this::namesIn).toList()) {
      for (int place = 0; place < names.size(); place++) {
        String name = names.get(place);
        Integer before = firstPlace.putIfAbsent(name, place);
        if ((before != null && before != place)
            || column.distinct.contains(name)
            || otherNames.contains(name)) {
          confirmed.add(name);
        }
      }
    }
    return confirmed.size() / Math.max(1.0, firstPlace.size());
  }

  /** Returns the names in a cell, without the brackets and the quotes of a program's list. */
  List<String> namesIn(String cell) {
    boolean bracketed = BRACKETED.matcher(cell).matches();
    String list = bracketed ? cell.substring(1, cell.length() - 1) : cell;
    List<String> names = new ArrayList<>();
    for (int start = 0, end; start <= list.length(); start = end + separator.length()) {
      end = list.indexOf(separator, start) < 0 ? list.length() : list.indexOf(separator, start);
      String name = Spaces.strip(list.substring(start, end));
      name = bracketed ? name.replaceFirst("^(['\"])(.*)\\1$", "$2") : name;
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }
}
