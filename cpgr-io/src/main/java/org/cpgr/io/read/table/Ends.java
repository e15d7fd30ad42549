package org.cpgr.io.read.table;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;

/** Two columns, as the ends of the edges. */
record Ends(Column source, Column target) {
  boolean share() {
    return source.shares(target);
  }

  long loops() {
    return IntStream.range(0, source.cells.size())
        .filter(row -> source.cells.get(row).equals(target.cells.get(row)))
        .count();
  }

  /** Returns the rows whose two whole numbers pass the test. */
  long count(BiPredicate<Long, Long> test) {
    return IntStream.range(0, source.cells.size())
        .filter(
            row ->
                test.test(
                    Numbers.plain(source.cells.get(row)), Numbers.plain(target.cells.get(row))))
        .count();
  }

  String flags() {
    return "--source "
        + Printable.forShell(source.name())
        + " --target "
        + Printable.forShell(target.name());
  }
}
