package org.cpgr.io.assembly;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Spaces;

/**
 * The labels of the vertices in a file that also has ids. Labels are shown, but only ids tell
 * vertices apart.
 */
public final class Labels {
  private final Int2ObjectMap<String> labels = new Int2ObjectLinkedOpenHashMap<>();

  /** A name is unique within its side. */
  private record Key(boolean left, String name) {}

  /** Labels a vertex, unless the label is blank or is its id. */
  public void put(int vertex, String id, String label) {
    String stripped = Spaces.strip(label);
    if (!stripped.isEmpty() && !stripped.equals(id)) {
      labels.put(vertex, stripped);
    }
  }

  /**
   * Names the vertices of the graph. A vertex without a label shows its id, and a label that would
   * name two vertices gets the id added.
   *
   * @param vertexOfId gives -1 for a text that is no id
   */
  public void nameVertices(
      PendingGraph pending, List<String> ids, ToIntFunction<String> vertexOfId, int leftCount) {
    if (labels.isEmpty()) {
      pending.name(ids, List.of());
      return;
    }
    Map<Key, Integer> uses = new HashMap<>();
    labels.forEach(
        (v, label) -> uses.merge(new Key(v < leftCount, Names.key(label)), 1, Integer::sum));
    int changed = 0;
    for (Int2ObjectMap.Entry<String> entry : labels.int2ObjectEntrySet()) {
      boolean left = entry.getIntKey() < leftCount;
      String name = entry.getValue();
      while (uses.getOrDefault(new Key(left, Names.key(name)), 0) > 1
          || showsAsId(vertexOfId.applyAsInt(name), left, leftCount)) {
        name += " (" + ids.get(entry.getIntKey()) + ")";
        uses.merge(new Key(left, Names.key(name)), 1, Integer::sum);
      }
      changed += name.equals(entry.setValue(name)) ? 0 : 1;
    }
    if (changed > 0) {
      String repeats = Printable.count(changed, "label is", "labels are");
      pending.note(repeats + " not unique; the id follows in brackets");
    }
    pending.name(Names.computed(ids.size(), v -> labels.getOrDefault(v, ids.get(v))), ids);
  }

  private boolean showsAsId(int vertex, boolean left, int leftCount) {
    return vertex >= 0 && (vertex < leftCount) == left && !labels.containsKey(vertex);
  }
}
