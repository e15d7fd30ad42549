package org.cpgr.benchmarks.harness;

import java.util.List;
import java.util.function.Function;

/**
 * One task, done by our code and by peers: a table, a chart, and a row of the README.
 *
 * @param title that of the chart, and the first cell of the README's row
 * @param peers JGraphT, and then the others
 * @param counted the inputs that the means run over: public data, and no pattern twice
 * @param uncounted further rows, such as synthetic ones
 * @param entries loads an input and prepares our jobs on it
 */
public record Contest(
    String title,
    List<Peer> peers,
    List<String> counted,
    List<String> uncounted,
    Function<String, Entry> entries) {}
