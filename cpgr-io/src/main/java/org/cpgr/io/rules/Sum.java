package org.cpgr.io.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An expression rearranged as a term in {@code a}, a term in {@code b}, and multiples of terms that
 * read both rows. Constants go with {@code a}. It has a value exactly where the expression has one.
 */
record Sum(Value ofA, Value ofB, List<Term> ofBoth) {
  private static final Value ZERO = Value.of(Fraction.ZERO);
  private static final Sum EMPTY = new Sum(ZERO, ZERO, List.of());

  record Term(Fraction factor, Value value) {
    Value product() {
      return factor.equals(Fraction.ONE)
          ? value
          : Value.of(Operator.TIMES, Value.of(factor), value);
    }
  }

  static Sum of(Value value) {
    return EMPTY.plus(Fraction.ONE, value);
  }

  static Sum ofDifference(Value first, Value second) {
    return of(first).plus(Fraction.ONE.negated(), second);
  }

  Sum plus(Fraction factor, Value value) {
    if (value instanceof Value.Operation operation) {
      Operator operator = operation.operator();
      Fraction first = operation.first().constant();
      Fraction second = operation.second().constant();
      if (operator == Operator.PLUS || operator == Operator.MINUS) {
        return plus(factor, operation.first())
            .plus(operator == Operator.PLUS ? factor : factor.negated(), operation.second());
      }
      if (operator == Operator.TIMES && first != null) {
        return plus(factor.times(first), operation.second());
      }
      boolean scales = operator == Operator.TIMES || operator == Operator.OVER;
      Fraction scaled = scales ? operator.apply(factor, second) : null;
      if (scaled != null) {
        return plus(scaled, operation.first());
      }
    }
    Term term = new Term(factor, value);
    return switch (value.side()) {
      case NEITHER, A -> new Sum(Value.of(Operator.PLUS, ofA, term.product()), ofB, ofBoth);
      case B -> new Sum(ofA, Value.of(Operator.PLUS, ofB, term.product()), ofBoth);
      case BOTH -> new Sum(ofA, ofB, Stream.concat(ofBoth.stream(), Stream.of(term)).toList());
    };
  }

  /**
   * Returns sums of which this one is the greatest, so that an upper bound holds for it exactly if
   * it holds for them all. Thus {@code abs(x) - 1} gives {@code x - 1} and {@code -x - 1}.
   *
   * @param most the number of sums at which no more terms are split
   */
  List<Sum> asMaximum(int most) {
    List<Sum> sums = new ArrayList<>(List.of(this));
    int settled = 0;
    while (settled < sums.size() && sums.size() < most) {
      List<Sum> two = sums.get(settled).split();
      if (two.isEmpty()) {
        settled++;
      } else {
        sums.remove(settled);
        sums.addAll(two);
      }
    }
    return sums;
  }

  private List<Sum> split() {
    for (int i = 0; i < ofBoth.size(); i++) {
      Fraction factor = ofBoth.get(i).factor;
      if (ofBoth.get(i).value instanceof Value.Operation operation) {
        List<Term> others = new ArrayList<>(ofBoth);
        others.remove(i);
        Sum rest = new Sum(ofA, ofB, others);
        Value first = operation.first();
        if (operation.operator() == Operator.ABS && factor.signum() > 0) {
          return List.of(rest.plus(factor, first), rest.plus(factor.negated(), first));
        }
        if (operation.operator() == (factor.signum() > 0 ? Operator.GREATEST : Operator.LEAST)) {
          return List.of(rest.plus(factor, first), rest.plus(factor, operation.second()));
        }
      }
    }
    return List.of();
  }
}
