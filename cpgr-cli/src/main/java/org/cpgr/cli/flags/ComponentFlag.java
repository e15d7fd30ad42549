package org.cpgr.cli.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.cli.job.LoadedGraph;
import org.cpgr.core.HubGraph;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option that keeps only the largest component of the graph. */
public final class ComponentFlag {
  private enum Kind {
    WEAK,
    STRONG;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Keeps the bare flag from taking the FILE or vertex that follows it for its value. */
  static final class WeakUnlessNamed implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The parser's own type.
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec flag, Map<String, Object> info) {
      boolean isNamed =
          "=".equals(info.get("separator"))
              || (!rest.isEmpty() && rest.peek().matches("weak|strong"));
      if (!isNamed) {
        rest.push(Kind.WEAK.toString());
      }
      return false;
    }
  }

  @Option(
      names = "--largest-component",
      arity = "0..1",
      paramLabel = "weak|strong",
      preprocessor = WeakUnlessNamed.class,
      description = "Keep only the component with the most vertices. Default kind: weak.")
  private @Nullable Kind kind;

  /** Returns the part of the input that was asked for, with a note if anything is left out. */
  public LoadedGraph select(LoadedGraph input) {
    if (kind == null) {
      return input;
    }
    HubGraph whole = input.graph().graph();
    Components parts = kind == Kind.STRONG ? Components.strong(whole) : Components.weak(whole);
    if (parts.count() <= 1) {
      return input;
    }
    int[] kept = parts.largest();
    List<String> notes = new ArrayList<>(input.notes());
    notes.add(
        "kept the largest of %s %s components: %s of %s vertices"
            .formatted(
                Printable.number(parts.count()),
                kind,
                Printable.number(kept.length),
                Printable.number(whole.vertexCount())));
    return input.with(input.graph().subgraph(kept), notes);
  }
}
