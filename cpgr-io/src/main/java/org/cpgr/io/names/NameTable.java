package org.cpgr.io.names;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.util.Limits;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Spaces;

/** Numbers names in the order in which they first come. Names that are numbers need no strings. */
public final class NameTable {
  /** Numbers below this are looked up in an array, even while few names are known. */
  private static final int ALWAYS_DIRECT = 1 << 22;

  private static final int DIRECT_SLOTS_PER_NAME = 16;

  /** For each entry its number, or the complement of its place among the texts. */
  private final LongArrayList entries = new LongArrayList();

  private final List<String> texts = new ArrayList<>();
  private final TextIndex entryOfText = new TextIndex();

  /** This map and the array hold the entry plus one, so that zero means absent. */
  private final Long2IntOpenHashMap largeNumbers = new Long2IntOpenHashMap();

  private int[] smallNumbers = new int[64];

  /** The names in their final order, and the map from an entry to its place in that order. */
  public record Ordered(List<String> names, IntUnaryOperator places) {
    /** Returns the place of an entry among the names. */
    public int place(int entry) {
      return places.applyAsInt(entry);
    }
  }

  /** Returns the entry of the name in a field, adding it if it is new. */
  public int add(RowCursor row, int field) {
    long number = row.plainNumber(field);
    return number == Numbers.NONE ? add(Spaces.strip(row.string(field))) : add(number);
  }

  /** Returns the entry of a name, adding it if it is new. */
  public int add(String name) {
    long number = Numbers.plain(name);
    if (number != Numbers.NONE) {
      return add(number);
    }
    String key = Names.key(name);
    int entry = entryOfText.get(key);
    if (entry < 0) {
      entry = append(~texts.size());
      texts.add(name);
      entryOfText.put(key, entry);
    }
    return entry;
  }

  /** Returns the entry of a number that is not negative, adding it if it is new. */
  public int add(long number) {
    int slot = number < smallNumbers.length ? smallNumbers[(int) number] : 0;
    return slot != 0 ? slot - 1 : addUnseen(number);
  }

  private int addUnseen(long number) {
    int known = largeNumbers.get(number) - 1;
    int entry = known >= 0 ? known : append(number);
    if (number < Math.min(ALWAYS_DIRECT + (long) DIRECT_SLOTS_PER_NAME * size(), 1 << 29)) {
      if (number >= smallNumbers.length) {
        smallNumbers = Arrays.copyOf(smallNumbers, 2 * Integer.highestOneBit((int) number));
      }
      smallNumbers[(int) number] = entry + 1;
    } else if (known < 0) {
      largeNumbers.put(number, entry + 1);
    }
    return entry;
  }

  private int append(long value) {
    entries.add(value);
    return Limits.checkNodes(size()) - 1;
  }

  /**
   * Returns the entries of names, or -1 for a new one or a number. Another thread may add names.
   */
  int[] findTexts(List<String> names) {
    return entryOfText.getAll(names, Names::key);
  }

  /** Returns the entry of a name, or -1. */
  public int find(String name) {
    long number = Numbers.plain(name);
    if (number == Numbers.NONE) {
      return entryOfText.get(Names.key(name));
    }
    int small = number < smallNumbers.length ? smallNumbers[(int) number] : 0;
    return (small != 0 ? small : largeNumbers.get(number)) - 1;
  }

  /** Returns the number of names. */
  public int size() {
    return entries.size();
  }

  /** Returns the names so far, by entry. */
  public List<String> names() {
    long[] values = entries.toLongArray();
    List<String> words = List.copyOf(texts);
    return Names.computed(
        values.length, i -> values[i] < 0 ? words.get((int) ~values[i]) : Long.toString(values[i]));
  }

  /**
   * Returns the names in ascending order if all are whole numbers, else by entry. That order keeps
   * the locality that the file's numbering has, and makes 12.0 the same vertex as 12.
   */
  public Ordered ordered(Notes notes) {
    long[] values = entries.toLongArray();
    for (int entry = 0; entry < values.length; entry++) {
      if (values[entry] < 0) {
        values[entry] = Numbers.whole(texts.get((int) ~values[entry]));
        if (values[entry] == Numbers.NONE) {
          DoubtfulNames.note(texts, notes);
          if (texts.size() == 1 && size() > 3) {
            notes.add(Printable.quoted(texts.get(0)) + " is the only name that is no whole number");
          }
          return new Ordered(names(), IntUnaryOperator.identity());
        }
      }
    }
    if (!texts.isEmpty()) {
      notes.add("all names are whole numbers, so " + texts.get(0) + " was read as one");
    }
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int distinct = 0;
    for (long value : sorted) {
      if (distinct == 0 || value != sorted[distinct - 1]) {
        sorted[distinct++] = value;
      }
    }
    long[] numbers = Arrays.copyOf(sorted, distinct);
    boolean consecutive = distinct > 0 && numbers[distinct - 1] - numbers[0] == distinct - 1;
    int[] places = new int[values.length];
    Arrays.setAll(
        places,
        i ->
            consecutive ? (int) (values[i] - numbers[0]) : Arrays.binarySearch(numbers, values[i]));
    return new Ordered(Names.of(numbers), entry -> places[entry]);
  }
}
