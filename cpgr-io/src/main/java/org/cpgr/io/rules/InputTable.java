package org.cpgr.io.rules;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.file.IoProblems;
import org.cpgr.io.file.Source;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.table.Table;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/** A table that a rule reads. Its refusals and its notes name its file. */
final class InputTable {
  private final Source source;
  private final Table table;
  private final Map<Column, List<@Nullable Fraction>> values = new HashMap<>();

  InputTable(Source source, ReadSettings settings, Notes notes) throws GraphFileException {
    this.source = source;
    Notes own = new Notes();
    try {
      table = Table.read(source, settings, row -> false, own);
    } catch (IOException e) {
      throw refusal(e);
    }
    if (size() == 0) {
      throw refusal(new BadInput("the table has no rows below its header"));
    }
    own.toList().forEach(note -> notes.add(name() + ": " + note));
  }

  String name() {
    return source.name();
  }

  int size() {
    return table.size();
  }

  List<Column> columns() {
    return table.columns();
  }

  /** Returns the column that a name means. Case and punctuation count only where they must. */
  Optional<Column> column(String name) throws GraphFileException {
    List<Column> found = columns().stream().filter(column -> column.name().equals(name)).toList();
    if (found.isEmpty()) {
      found =
          columns().stream().filter(c -> ColumnNames.find(List.of(c.title), name) == 0).toList();
    }
    if (found.size() > 1) {
      throw refusal(new BadInput("several columns could be " + Printable.quoted(name)));
    }
    return found.stream().findFirst();
  }

  /** Says that there is no such column, and which is the nearest. */
  String lacks(String name) {
    List<String> names = columns().stream().map(Column::name).toList();
    return name() + " has no column " + Printable.quoted(name) + Spelling.suggest(name, names);
  }

  /** Returns the number or the seconds of each row; null for an empty cell. */
  List<@Nullable Fraction> values(Column column) throws GraphFileException {
    List<@Nullable Fraction> fractions = values.get(column);
    if (fractions == null) {
      fractions = new ArrayList<>(size());
      try {
        for (BigDecimal value : table.values(column)) {
          fractions.add(value == null ? null : Fraction.of(value));
        }
      } catch (BadInput e) {
        throw refusal(e);
      }
      values.put(column, fractions);
    }
    return fractions;
  }

  /** Returns the cells of a column, unless one is a formula that was never calculated. */
  List<String> texts(Column column) throws GraphFileException {
    try {
      source.refuseUncalculated(column.cells);
      return column.cells;
    } catch (BadInput e) {
      throw refusal(e);
    }
  }

  /** Names the rows by the chosen column, or else by a column "id", or else by their numbers. */
  List<String> rowNames(Optional<Column> chosen, Notes notes) throws GraphFileException {
    Optional<Column> column = chosen.isPresent() ? chosen : column("id");
    if (column.isPresent()) {
      List<String> names = texts(column.get());
      Set<String> seen = new HashSet<>(List.of(""));
      int row = 0;
      while (row < size() && seen.add(names.get(row))) {
        row++;
      }
      if (row == size()) {
        return names;
      }
      String name = names.get(row);
      String problem =
          column.get()
              + (name.isEmpty() ? " has an empty cell" : " repeats " + Printable.quoted(name));
      if (chosen.isPresent()) {
        throw refusal(row, problem + "; --id needs a different name in each row");
      }
      notes.add(name() + ": " + problem + ", so the rows are named by their numbers");
    }
    return IntStream.rangeClosed(1, size()).mapToObj(Integer::toString).toList();
  }

  GraphFileException refusal(int row, String problem) {
    return refusal(new BadInput(table.line(row), problem));
  }

  private GraphFileException refusal(IOException e) {
    long line = e instanceof BadInput bad ? bad.line() : 0;
    return new GraphFileException(source.name(), line, IoProblems.describe(e), e);
  }
}
