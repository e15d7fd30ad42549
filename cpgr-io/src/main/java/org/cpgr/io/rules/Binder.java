package org.cpgr.io.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.rules.Syntax.Cell;
import org.cpgr.io.rules.Syntax.Text;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.Dates;
import org.cpgr.io.table.Durations;
import org.cpgr.io.table.Table;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns and look-ups that an expression names, checks its types, and gives its value.
 */
final class Binder {
  /** A value with the text that it came from. */
  record Part(Place place, Value value) {}

  private record Typed(Value value, Unit unit) {}

  /** The columns that were read. A row joins nothing on a side where one of them is empty. */
  final List<Part> cells = new ArrayList<>();

  /** The look-ups that were called. A pair for which one has no value is no edge. */
  final List<Part> calls = new ArrayList<>();

  private final InputTable left;
  private final InputTable right;
  private final Map<String, InputTable> lookups;

  Binder(InputTable left, InputTable right, Map<String, InputTable> lookups) {
    this.left = left;
    this.right = right;
    this.lookups = lookups;
  }

  Part bind(Syntax syntax) throws GraphFileException {
    return new Part(syntax.place(), typed(syntax).value);
  }

  private Typed typed(Syntax syntax) throws GraphFileException {
    if (syntax instanceof Syntax.Operation operation) {
      return operation(operation);
    }
    if (syntax instanceof Syntax.Lookup call) {
      return lookUp(call);
    }
    if (syntax instanceof Cell cell) {
      return numbers(cell);
    }
    if (syntax instanceof Syntax.Numeral numeral) {
      return constant(numeral.value(), numeral.isTime() ? Unit.TIME : Unit.NUMBER);
    }
    String text = ((Text) syntax).text();
    Optional<BigDecimal> value = Table.valueOf(text);
    if (value.isEmpty()) {
      throw syntax.place().mistake("expected a number, yes, no, a time or a date as '2024-01-31'");
    }
    Unit unit = Durations.isDuration(text) ? Unit.TIME : Unit.NUMBER;
    return constant(value.get(), Dates.looksLikeDate(text) ? Unit.DATE : unit);
  }

  private static Typed constant(BigDecimal value, Unit unit) {
    boolean isZero = value.signum() == 0 && unit.equals(Unit.NUMBER);
    return new Typed(Value.of(Fraction.of(value)), isZero ? Unit.ANY : unit);
  }

  private Typed operation(Syntax.Operation operation) throws GraphFileException {
    Operator operator = operation.operator();
    if (operator.isComparison() && comparesTexts(operation)) {
      Map<String, Fraction> ranks =
          ranks(operation.place(), words(operation.first()), words(operation.second()));
      Value first = ranked(operation.first(), ranks);
      return new Typed(Value.of(operator, first, ranked(operation.second(), ranks)), Unit.NUMBER);
    }
    Typed first = typed(operation.first());
    Typed second = typed(operation.second());
    if (operator.isComparison()
        && ((operation.first() instanceof Cell && first.unit.isDateBeside(second.unit))
            || (operation.second() instanceof Cell && second.unit.isDateBeside(first.unit)))) {
      throw operation.place().mistake("a date is compared with a time that has no date");
    }
    Unit unit = Unit.of(operation, first.unit, second.unit, second.value);
    return new Typed(Value.of(operator, first.value, second.value), unit);
  }

  private Typed numbers(Cell cell) throws GraphFileException {
    Column column = column(cell);
    List<@Nullable Fraction> values;
    try {
      values = table(cell).values(column);
    } catch (GraphFileException e) {
      throw cell.place().mistake(String.valueOf(e.getMessage()));
    }
    return new Typed(read(cell, values), Unit.of(column));
  }

  private Value read(Cell cell, List<@Nullable Fraction> values) {
    Value value = new Value.Computed(cell.side(), values);
    cells.add(new Part(cell.place(), value));
    return value;
  }

  private InputTable table(Cell cell) {
    return cell.side() == Side.A ? left : right;
  }

  private Column column(Cell cell) throws GraphFileException {
    return table(cell)
        .column(cell.column())
        .orElseThrow(() -> cell.place().mistake(table(cell).lacks(cell.column())));
  }

  /**
   * A column of numbers with a stray word must be refused, and not be put in the order of texts.
   */
  private boolean comparesTexts(Syntax.Operation comparison) throws GraphFileException {
    boolean hasText = comparison.first() instanceof Text && comparison.second() instanceof Text;
    boolean hasValue = false;
    for (Syntax operand : List.of(comparison.first(), comparison.second())) {
      if (operand instanceof Cell cell) {
        hasText |= holdsText(column(cell));
        hasValue |= !column(cell).all(word -> !Table.isValue(word));
      } else if (!(operand instanceof Text)) {
        return false;
      }
    }
    Operator operator = comparison.operator();
    return hasText && (!hasValue || operator == Operator.EQUAL || operator == Operator.UNEQUAL);
  }

  private static boolean holdsText(Column column) {
    return column.type == CellType.NAME || column.type == CellType.MISSING;
  }

  private List<String> words(Syntax cellOrText) throws GraphFileException {
    return cellOrText instanceof Cell cell
        ? table(cell).texts(column(cell))
        : List.of(((Text) cellOrText).text());
  }

  /**
   * Ranks the texts that are not missing. Among texts "none" is a usual value, and so is a sign
   * such as NA if the expression quotes it.
   */
  private static Map<String, Fraction> ranks(Place place, List<String> some, List<String> others) {
    Set<String> sorted = new TreeSet<>(some);
    sorted.addAll(others);
    Map<String, Fraction> ranks = new HashMap<>();
    for (String word : sorted) {
      boolean isQuoted = !word.isEmpty() && place.source().contains("'" + word + "'");
      if (!CellWords.isMissing(word) || word.equalsIgnoreCase("none") || isQuoted) {
        ranks.put(word, Fraction.of(ranks.size()));
      }
    }
    return ranks;
  }

  private Value ranked(Syntax cellOrText, Map<String, Fraction> ranks) throws GraphFileException {
    List<@Nullable Fraction> values = ranked(words(cellOrText), ranks);
    if (cellOrText instanceof Cell cell) {
      return read(cell, values);
    }
    if (values.get(0) == null) {
      throw cellOrText.place().mistake("a row with an empty cell joins nothing; leave this out");
    }
    return Value.of(values.get(0));
  }

  private static List<@Nullable Fraction> ranked(List<String> words, Map<String, Fraction> ranks) {
    List<@Nullable Fraction> values = new ArrayList<>(words.size());
    words.forEach(word -> values.add(ranks.get(word)));
    return values;
  }

  private Typed lookUp(Syntax.Lookup call) throws GraphFileException {
    InputTable table = tableOf(call);
    List<Value> keys = new ArrayList<>();
    List<List<@Nullable Fraction>> keyColumns = new ArrayList<>();
    for (Syntax key : call.keys()) {
      Column column = table.columns().get(keys.size());
      if (key instanceof Cell cell
          ? holdsText(column) || holdsText(column(cell))
          : key instanceof Text && holdsText(column)) {
        Map<String, Fraction> ranks = ranks(key.place(), words(key), table.texts(column));
        keys.add(ranked(key, ranks));
        keyColumns.add(ranked(column.cells, ranks));
      } else {
        Typed typed = typed(key);
        typed.unit.beside(Unit.of(column), key.place());
        keys.add(typed.value);
        keyColumns.add(table.values(column));
      }
    }
    Column last = table.columns().get(keys.size());
    Value value = Value.lookUp(index(table, keyColumns, table.values(last)), keys);
    calls.add(new Part(call.place(), value));
    return new Typed(value, Unit.of(last));
  }

  private InputTable tableOf(Syntax.Lookup call) {
    InputTable table = lookups.get(call.name());
    if (table == null) {
      Collection<String> known = new TreeSet<>(Parser.FUNCTIONS.keySet());
      known.addAll(lookups.keySet());
      String unknown = "there is no function or --lookup " + Printable.quoted(call.name());
      throw call.place().mistake(unknown + Spelling.suggest(call.name(), known));
    }
    if (table.columns().size() != call.keys().size() + 1) {
      throw call.place()
          .mistake(
              "%s needs a column for each key and then one of values, %d in all, but has %d"
                  .formatted(table.name(), call.keys().size() + 1, table.columns().size()));
    }
    return table;
  }

  private static Map<List<Fraction>, Fraction> index(
      InputTable table, List<List<@Nullable Fraction>> keyColumns, List<@Nullable Fraction> values)
      throws GraphFileException {
    Map<List<Fraction>, Fraction> index = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int current = row;
      List<Fraction> key =
          keyColumns.stream().map(column -> column.get(current)).filter(Objects::nonNull).toList();
      Fraction value = values.get(row);
      if (value != null
          && key.size() == keyColumns.size()
          && !value.equals(index.computeIfAbsent(key, first -> value))) {
        throw table.refusal(row, "an earlier row has these keys with another value; keep one");
      }
    }
    return index;
  }
}
