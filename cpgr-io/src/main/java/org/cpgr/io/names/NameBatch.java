package org.cpgr.io.names;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Spaces;

/**
 * The names in one column of a block of rows. The thread that parses the block looks up those that
 * the table has already; the one that adds the blocks, in their order, enters the others.
 */
public final class NameBatch {
  private static final long NO_NAME = -1;

  private final NameTable table;

  /** For each row its number, NO_NAME, or below that the place of its text. */
  private final LongArrayList codes = new LongArrayList();

  private final List<String> texts = new ArrayList<>();
  private int[] entries = new int[0];

  /** Starts an empty batch of names for this table. */
  public NameBatch(NameTable table) {
    this.table = table;
  }

  /** Forgets all names. */
  public void clear() {
    codes.clear();
    texts.clear();
  }

  /** Adds the name in a field. */
  public void add(RowCursor row, int field) {
    long number = row.plainNumber(field);
    if (number == Numbers.NONE) {
      add(Spaces.strip(row.string(field)));
    } else {
      codes.add(number);
    }
  }

  /** Adds a name; the empty one stands for none. */
  public void add(String name) {
    codes.add(name.isEmpty() ? NO_NAME : NO_NAME - 1 - texts.size());
    texts.add(name);
  }

  /** Looks up the names that were added. Another thread may add to the table meanwhile. */
  public void lookUp() {
    entries = table.findTexts(texts);
    for (int text = 0; text < entries.length; text++) {
      if (entries[text] >= 0) {
        // The string is no longer needed, and can be collected while the batch waits.
        texts.set(text, "");
      }
    }
  }

  /** Returns the name of a row if it is a number, else something negative. */
  public long number(int row) {
    return codes.getLong(row);
  }

  /** Returns the entry of a row's name, which is added to the table if it is new; -1 for none. */
  public int entry(int row) {
    long code = codes.getLong(row);
    if (code >= NO_NAME) {
      return code == NO_NAME ? -1 : table.add(code);
    }
    int text = (int) (NO_NAME - 1 - code);
    return entries[text] >= 0 ? entries[text] : table.add(texts.get(text));
  }
}
