package org.cpgr.benchmarks.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What the command line asked of every suite.
 *
 * @param root the working tree
 * @param only the inputs to run, or none to run all
 * @param reusesPeers whether a peer's time from an earlier run will do
 */
public record Setup(Path root, Effort effort, Set<String> only, boolean reusesPeers) {
  /** Returns those of the inputs that this run covers. */
  public List<String> select(List<String> inputs) {
    return effort.select(inputs.stream().filter(i -> only.isEmpty() || only.contains(i)).toList());
  }

  /** Returns the place for a file that a run makes. */
  public Path scratch(String name) {
    return root.resolve("benchmarks/target").resolve(name);
  }
}
