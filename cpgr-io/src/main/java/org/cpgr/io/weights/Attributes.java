package org.cpgr.io.weights;

import java.util.AbstractMap;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a node or an edge. Names that differ only in case are different attributes, but
 * looking up a name that is not there finds one in another case.
 */
public final class Attributes extends AbstractMap<String, String> {
  private final TreeMap<String, String> values =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));

  /** Names that differ only in case are neighbours in the order of the map. */
  private @Nullable String spellingOf(String name) {
    String above = values.ceilingKey(name);
    if (name.equalsIgnoreCase(above)) {
      return above;
    }
    String below = values.lowerKey(name);
    return name.equalsIgnoreCase(below) ? below : null;
  }

  @Override
  public @Nullable String get(Object name) {
    String spelling = spellingOf((String) name);
    return spelling == null ? null : values.get(spelling);
  }

  @Override
  public boolean containsKey(Object name) {
    return spellingOf((String) name) != null;
  }

  @Override
  public @Nullable String put(String name, String value) {
    return values.put(name, value);
  }

  @Override
  public @Nullable String putIfAbsent(String name, String value) {
    return values.putIfAbsent(name, value);
  }

  @Override
  public @Nullable String merge(
      String name,
      String value,
      BiFunction<? super String, ? super String, ? extends String> merge) {
    return values.merge(name, value, merge);
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return values.entrySet();
  }
}
