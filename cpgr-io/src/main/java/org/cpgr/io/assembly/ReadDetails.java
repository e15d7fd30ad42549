package org.cpgr.io.assembly;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What a reader has learned beyond the graph itself, for the command to use. The reader fills it
 * in, and nobody changes it afterwards.
 */
public final class ReadDetails {
  /** What a table says about its sources or rows, or about its targets or columns. */
  public static final class Side {
    /** The title of the column that names these vertices; empty if there is none. */
    public String heading = "";

    /** The capacities in the margin of a grid, by the name of the vertex. */
    public final Map<String, Integer> capacities = new LinkedHashMap<>();
  }

  private static volatile Function<Object, ReadDetails> ofResult = result -> new ReadDetails();

  public final Side left = new Side();
  public final Side right = new Side();

  /** Whether the values are ranks, where 1 is a first choice. Who chose nothing has no edge. */
  public boolean ranked;

  /** The weighted edges that were listed again, and were merged although no rule was given. */
  public long mergedRepeats;

  /** For a table of groups, the settings for other readings under which some members meet. */
  public List<String> otherGroupings = List.of();

  /** Returns the details of a {@code ReadResult}, whose exported methods do not show them. */
  public static ReadDetails of(Object result) {
    return ofResult.apply(result);
  }

  /** Lets the class {@code ReadResult} say, when it is loaded, how its details are reached. */
  public static void reachThrough(Function<Object, ReadDetails> accessor) {
    ofResult = accessor;
  }
}
