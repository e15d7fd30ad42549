package org.cpgr.io.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.rules.Syntax.Numeral;
import org.cpgr.io.rules.Syntax.Operation;
import org.cpgr.io.text.Printable;

/**
 * Parses a rule or a cost by recursive descent. The limits on length and nesting bound the depth of
 * this recursion, and of every later one over the tree.
 *
 * <pre>
 * or         = and {"or" and}
 * and        = not {"and" not}
 * not        = "not" not | comparison
 * comparison = sum [("=" | "&lt;" | ...) sum | ["not"] "between" sum "and" sum]
 * sum        = product {("+" | "-") product}
 * product    = factor {("*" | "/") factor}
 * factor     = ("+" | "-") factor | "(" or ")" | number [unit] | 'text'
 *            | ("a" | "b") "." column | name "(" or {"," or} ")"
 * </pre>
 */
final class Parser {
  static final int LONGEST = 2000;
  static final int DEEPEST = 50;
  static final String UNITS = "s, min, h or d, as in 15min";

  static final Map<String, Operator> FUNCTIONS =
      Map.of(
          "abs", Operator.ABS,
          "sqrt", Operator.SQRT,
          "power", Operator.POWER,
          "least", Operator.LEAST,
          "greatest", Operator.GREATEST);

  private static final Map<String, Operator> COMPARISONS =
      Map.of(
          "=", Operator.EQUAL,
          "<>", Operator.UNEQUAL,
          "!=", Operator.UNEQUAL,
          "<", Operator.LESS,
          "<=", Operator.AT_MOST,
          ">", Operator.GREATER,
          ">=", Operator.AT_LEAST);
  private static final Map<String, Integer> SECONDS =
      Map.of("s", 1, "min", 60, "h", 3600, "d", 86_400);

  static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s\\h]*+(?<token>(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)(?<unit>\\w*+)"
              + ("|(?<name>" + NAME + ")|(?<quoted>(?:'[^']*+')++|(?:\"[^\"]*+\")++)")
              + "|<>|[<>!=]=|--|.|)",
          Pattern.DOTALL);

  private final Matcher token;
  private Place here;
  private Place previous;
  private int depth;

  private Parser(String flag, String source) {
    token = TOKEN.matcher(source);
    here = new Place(flag, source, 0, 0);
    previous = here;
    advance();
  }

  static Syntax rule(String source) {
    return condition(parse("--rule", source));
  }

  static Syntax cost(String source) {
    return value(parse("--cost", source));
  }

  private static Syntax parse(String flag, String source) {
    if (source.length() > LONGEST) {
      throw new RuleException(flag + " may have at most " + LONGEST + " characters");
    }
    Parser parser = new Parser(flag, source);
    Syntax whole = parser.or();
    if (!parser.word().isEmpty()) {
      throw parser.expected("an operator or the end");
    }
    return whole;
  }

  private Syntax or() {
    return chain(this::and, Map.of("or", Operator.OR));
  }

  private Syntax and() {
    return chain(this::not, Map.of("and", Operator.AND));
  }

  private Syntax not() {
    Place start = here;
    return take("not") ? opposite(condition(nested(this::not)), start) : comparison();
  }

  private Syntax comparison() {
    Place start = here;
    Syntax left = sum();
    Operator operator = COMPARISONS.get(word());
    if (operator != null) {
      advance();
      return operation(start, operator, left, sum());
    }
    boolean negated = take("not");
    if (!negated && !word().equals("between")) {
      return left;
    }
    expect("between");
    Syntax low = sum();
    expect("and");
    Syntax high = sum();
    Syntax between =
        operation(
            start,
            Operator.AND,
            operation(start, Operator.AT_LEAST, left, low),
            operation(start, Operator.AT_MOST, left, high));
    return negated ? opposite(between, start) : between;
  }

  private Syntax sum() {
    return chain(this::product, Map.of("+", Operator.PLUS, "-", Operator.MINUS));
  }

  private Syntax product() {
    return chain(this::factor, Map.of("*", Operator.TIMES, "/", Operator.OVER));
  }

  private Syntax chain(Supplier<Syntax> operand, Map<String, Operator> operators) {
    Place start = here;
    Syntax left = operand.get();
    for (Operator next = operators.get(word()); next != null; next = operators.get(word())) {
      advance();
      left = operation(start, next, left, operand.get());
    }
    return left;
  }

  private Syntax factor() {
    Place start = here;
    if (take("-") || take("+")) {
      Operator sign = start.text().equals("-") ? Operator.MINUS : Operator.PLUS;
      return operation(start, sign, zero(start), nested(this::factor));
    }
    if (take("(")) {
      Syntax inner = nested(this::or);
      expect(")");
      return inner;
    }
    if (token.group("number") != null) {
      return numeral();
    }
    if (word().startsWith("'")) {
      return new Syntax.Text(start, unquoted());
    }
    if (token.group("name") == null) {
      throw expected("a column such as a.start, a number or a 'text'");
    }
    String name = word();
    advance();
    if (take("(")) {
      return call(start, name);
    }
    if (!name.matches("[ab]") || !take(".")) {
      throw start.mistake("write a column as a.NAME or b.NAME, and a text in single quotes");
    }
    String column = columnName();
    return new Syntax.Cell(start.through(previous), name.equals("a") ? Side.A : Side.B, column);
  }

  private Syntax numeral() {
    BigDecimal value = new BigDecimal(token.group("number"));
    String unit = token.group("unit").toLowerCase(Locale.ROOT);
    if (!unit.isEmpty() && !SECONDS.containsKey(unit)) {
      throw here.mistake("there is no unit " + Printable.quoted(unit) + "; use " + UNITS);
    }
    advance();
    return new Numeral(
        previous,
        value.multiply(BigDecimal.valueOf(SECONDS.getOrDefault(unit, 1))),
        !unit.isEmpty());
  }

  private String columnName() {
    if (word().startsWith("\"")) {
      return unquoted();
    }
    if (token.group("name") == null) {
      throw expected("the name of a column, in double quotes unless it is one word,");
    }
    advance();
    return previous.text();
  }

  private String unquoted() {
    String quoted = token.group("quoted");
    if (quoted == null) {
      throw here.mistake("this quote is never closed");
    }
    advance();
    String quote = quoted.substring(0, 1);
    return quoted.substring(1, quoted.length() - 1).replace(quote + quote, quote);
  }

  private Syntax call(Place start, String name) {
    List<Syntax> arguments = new ArrayList<>();
    do {
      arguments.add(value(nested(this::or)));
    } while (take(","));
    expect(")");
    Operator function = FUNCTIONS.get(name);
    if (function == null) {
      return new Syntax.Lookup(start.through(previous), name, arguments);
    }
    if (function == Operator.ABS || function == Operator.SQRT) {
      if (arguments.size() != 1) {
        throw start.mistake(name + " takes one argument");
      }
      arguments.add(zero(start));
    } else if (function == Operator.POWER && arguments.size() != 2) {
      throw start.mistake("power takes two arguments");
    }
    return arguments.stream().reduce((x, y) -> operation(start, function, x, y)).orElseThrow();
  }

  private static Syntax zero(Place place) {
    return new Numeral(place, BigDecimal.ZERO, false);
  }

  private Syntax operation(Place start, Operator operator, Syntax first, Syntax second) {
    Place place = start.through(previous);
    return operator == Operator.AND || operator == Operator.OR
        ? new Operation(place, operator, condition(first), condition(second))
        : new Operation(place, operator, value(first), value(second));
  }

  /** Negates a condition by De Morgan's laws. Its parts stand for the text from the start on. */
  private Syntax opposite(Syntax condition, Place start) {
    Operation old = (Operation) condition;
    Operator operator = old.operator().opposite();
    return operator.isComparison()
        ? operation(start, operator, old.first(), old.second())
        : operation(start, operator, opposite(old.first(), start), opposite(old.second(), start));
  }

  private static Syntax condition(Syntax syntax) {
    if (!syntax.isCondition()) {
      throw syntax.place().mistake("a condition is needed here; compare this with something");
    }
    return syntax;
  }

  private static Syntax value(Syntax syntax) {
    if (syntax.isCondition()) {
      throw syntax.place().mistake("a value is needed here, but this is a condition");
    }
    return syntax;
  }

  private Syntax nested(Supplier<Syntax> part) {
    if (++depth > DEEPEST) {
      throw previous.mistake("brackets, signs and 'not' may nest at most " + DEEPEST + " deep");
    }
    Syntax syntax = part.get();
    depth--;
    return syntax;
  }

  /** Returns the current token in lower case; it is empty at the end. */
  private String word() {
    return here.text().toLowerCase(Locale.ROOT);
  }

  private void advance() {
    previous = here;
    token.region(here.end(), here.source().length()).lookingAt();
    here = new Place(here.flag(), here.source(), token.start("token"), token.end());
  }

  private boolean take(String word) {
    boolean found = word().equals(word);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String word) {
    if (!take(word)) {
      throw expected("'" + word + "'");
    }
  }

  private RuleException expected(String what) {
    String hint =
        switch (word()) {
          case "==" -> "; write =";
          case "&" -> "; write and";
          case "|" -> "; write or";
          case "^" -> "; write power(x, y)";
          case ":" -> "; write a time in single quotes, as in '8:30'";
          case "s", "min", "h", "d" -> "; write a unit without a space, as in 15min";
          default -> COMPARISONS.containsKey(word()) ? "; join two comparisons with and" : "";
        };
    String found = word().isEmpty() ? "the end" : Printable.quoted(here.text());
    return here.mistake("expected " + what + " but found " + found + hint);
  }
}
