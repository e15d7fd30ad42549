package org.cpgr.io.weights;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;

/** Finds the weight among the attributes of each edge. The first edge with one shows its name. */
public final class AttributeWeights {
  /** Where weights are not asked for, a file whose first edges have none is not searched on. */
  private static final int EDGES_SEARCHED = 100;

  private static final String OWN_NAME = "weight";

  private final Weights weights;
  private final Set<String> others;
  private DecimalMark mark = DecimalMark.UNKNOWN;
  private String name = "";
  private int searched;

  /** Starts before the first edge; {@code others} are attributes that only --weight can pick. */
  public AttributeWeights(Weights weights, Set<String> others) {
    this.weights = weights;
    this.others = others;
    weights.setMark(mark);
  }

  /** Returns an empty map of attributes, in whose names case makes no difference. */
  public static Map<String, String> newMap() {
    return new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  }

  /** Returns the value of an edge with these attributes. */
  public double read(Map<String, String> attributes, long line) throws BadInput {
    boolean hasOwn = attributes.containsKey(OWN_NAME);
    if (name.isEmpty() && (searched++ < EDGES_SEARCHED || hasOwn)) {
      choose(attributes, line);
    } else if (hasOwn && weights.name().isEmpty() && !name.equalsIgnoreCase(OWN_NAME)) {
      if (weights.wanted()) {
        weights.cannotChoose(List.of(OWN_NAME, name), line);
      }
      choose(attributes, line);
    }
    String text = name.isEmpty() ? "" : attributes.getOrDefault(name, "");
    if (weights.wanted()) {
      mark = mark.after(text);
      weights.setMark(mark);
    }
    return weights.read(text, line);
  }

  /** Returns whether the weights are in another attribute than "weight", as far as these show. */
  public boolean takesAnother(Map<String, String> attributes) {
    return name.isEmpty()
        ? attributes.keySet().stream().anyMatch(each -> Heading.of(each).isWeight())
        : !name.equalsIgnoreCase(OWN_NAME);
  }

  private void choose(Map<String, String> attributes, long line) throws BadInput {
    List<String> names = List.copyOf(attributes.keySet());
    List<String> candidates =
        names.stream().filter(each -> !others.contains(each.toLowerCase(Locale.ROOT))).toList();
    List<String> found =
        weights.name().isPresent()
            ? IntStream.of(Heading.find(names, weights.name().get()))
                .filter(i -> i >= 0)
                .mapToObj(names::get)
                .toList()
            : Heading.likeliestWeights(
                candidates,
                Heading::of,
                each -> Numbers.isNumber(attributes.getOrDefault(each, "")));
    if (found.size() == 1) {
      name = found.get(0);
      weights.setOrigin("attribute " + Printable.quoted(name));
    } else if (found.size() > 1) {
      weights.cannotChoose(found, line);
    } else if (weights.wanted()) {
      throw new BadInput(
          line,
          "the edge has no "
              + weights.name().map(asked -> "attribute " + Printable.quoted(asked)).orElse("weight")
              + (candidates.isEmpty()
                  ? "; add it, or read the file without weights"
                  : "; add it, or pass --weight with one of " + Printable.quoted(candidates)));
    }
  }
}
