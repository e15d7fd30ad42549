package org.cpgr.cli.flags;

import java.util.List;
import org.cpgr.core.Generators;
import org.cpgr.core.HubGraph;

/** A FILE argument that names a generated graph. */
public final class GeneratorSpec {
  public static final String FORMS = "gnp:N:P, bipartite:N:P or staircase:N";

  private GeneratorSpec() {}

  /** Returns whether the argument names a generated graph rather than a file. */
  public static boolean isSpec(String argument) {
    return List.of("gnp:", "bipartite:", "staircase:").stream().anyMatch(argument::startsWith);
  }

  /** Throws an {@link IllegalArgumentException} that says what is wrong with the spec. */
  public static HubGraph generate(String spec, long seed) {
    String[] parts = spec.split(":", -1);
    if (!isSpec(spec) || parts.length != (parts[0].equals("staircase") ? 2 : 3)) {
      throw new IllegalArgumentException("a generator is one of " + FORMS);
    }
    try {
      int size = Integer.parseUnsignedInt(parts[1]);
      return switch (parts[0]) {
        case "gnp" -> Generators.gnp(size, Double.parseDouble(parts[2]), seed);
        case "bipartite" -> Generators.bipartite(size, Double.parseDouble(parts[2]), seed);
        default -> Generators.staircase(size, seed);
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("N must be a vertex count and P a probability", e);
    }
  }
}
