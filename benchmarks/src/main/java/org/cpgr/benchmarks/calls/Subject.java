package org.cpgr.benchmarks.calls;

import java.util.Set;
import java.util.function.Function;
import org.cpgr.benchmarks.calls.Input.Family;

/**
 * A row of the table: one kind of question, put to a JGraphT class and to its drop-in.
 *
 * @param side the size of the graph in all patterns but the tiny and the local one
 * @param theirs makes an instance of JGraphT's class, and returns the question to it
 */
record Subject(
    String name,
    Family family,
    int side,
    Set<Pattern> patterns,
    Function<Input, Question> theirs,
    Function<Input, Question> ours) {

  /** A question to one instance, which may ignore the two vertices. */
  interface Question {
    double ask(int u, int v);
  }
}
