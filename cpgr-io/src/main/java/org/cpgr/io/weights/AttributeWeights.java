package org.cpgr.io.weights;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/**
 * Finds the weight among the attributes of each edge. The first edge that has one settles its name.
 */
public final class AttributeWeights {
  /** If weights are not asked for and this many edges have none, the search for them ends. */
  private static final int EDGES_SEARCHED = 100;

  private static final String OWN_NAME = "weight";

  private static final Pattern PYTHON_ENTRY =
      Pattern.compile("['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?['\"]?([^'\",})]*+)");

  private final Weights weights;
  private final Set<String> others;
  private DecimalMark mark = DecimalMark.UNKNOWN;
  private String name = "";
  private String otherSpelling = "";
  private boolean hasTwoSpellings;
  private int searched;

  /**
   * Starts before the first edge; {@code others} are attributes that count only if they are named.
   */
  public AttributeWeights(Weights weights, Set<String> others) {
    this.weights = weights;
    this.others = others;
    weights.setMark(mark);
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
    String text = name.isEmpty() ? "" : valueIn(attributes, line);
    if (weights.wanted()) {
      mark = mark.after(text);
      weights.setMark(mark);
    }
    return weights.read(text, line);
  }

  /** Returns the value of an edge whose attributes are a Python dictionary, from some field on. */
  public double readDictionary(List<String> fields, int first, long line) throws BadInput {
    Map<String, String> attributes = new Attributes();
    String text = String.join(", ", fields.subList(Math.min(first, fields.size()), fields.size()));
    PYTHON_ENTRY
        .matcher(text.replace(":, ", ": "))
        .results()
        .forEach(entry -> attributes.put(entry.group(1), entry.group(2).strip()));
    return read(attributes, line);
  }

  /**
   * Returns the text of the chosen attribute. Its case may vary from edge to edge, unless some edge
   * has two spellings, which shows that they are two attributes.
   */
  private String valueIn(Map<String, String> attributes, long line) throws BadInput {
    if (!weights.wanted()) {
      return attributes.getOrDefault(name, "");
    }
    String spelling = null;
    int spellings = 0;
    for (String each : attributes.keySet()) {
      if (each.equalsIgnoreCase(name)) {
        spellings++;
        spelling = spelling == null || each.equals(name) ? each : spelling;
      }
    }
    hasTwoSpellings |= spellings > 1;
    otherSpelling = spelling == null || spelling.equals(name) ? otherSpelling : spelling;
    if (hasTwoSpellings && !otherSpelling.isEmpty()) {
      throw new BadInput(
          line,
          "%s and %s are two attributes, and some edge lacks the first; add it, or remove the edge"
              .formatted(Printable.quoted(name), Printable.quoted(otherSpelling)));
    }
    return spelling == null ? "" : attributes.getOrDefault(spelling, "");
  }

  /** Returns whether these attributes include the one that holds the weights. */
  public boolean isAmong(Map<String, String> attributes) {
    return !name.isEmpty() && attributes.containsKey(name);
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
            ? IntStream.of(ColumnNames.find(names, weights.name().get()))
                .filter(i -> i >= 0)
                .mapToObj(names::get)
                .toList()
            : Heading.likeliestWeights(
                candidates,
                Heading::of,
                each -> Numbers.isNumber(attributes.getOrDefault(each, "")));
    if (found.size() == 1) {
      // The spelling that was asked for may yet turn up beside this one.
      name = weights.name().filter(found.get(0)::equalsIgnoreCase).orElse(found.get(0));
      weights.setOrigin("attribute " + Printable.quoted(found.get(0)));
    } else if (found.size() > 1) {
      weights.cannotChoose(found, line);
    } else if (weights.wanted()) {
      throw new BadInput(
          line,
          "the edge has no "
              + weights.name().map(asked -> "attribute " + Printable.quoted(asked)).orElse("weight")
              + (candidates.isEmpty()
                  ? "; add it, or read the file without weights"
                  : "; add it, or pass "
                      + Setting.WEIGHT
                      + " with one of "
                      + Printable.quoted(candidates)));
    }
  }
}
