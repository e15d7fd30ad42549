package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.util.Limits;

/**
 * The part of a row that has been added since the table was packed: its vertices in a hash table
 * with linear probing, and its hubs in a list. Room is {@linkplain #reserve reserved} beforehand,
 * so that the change itself allocates nothing and cannot fail.
 */
final class OpenRow {
  private static final int GOLDEN_RATIO = 0x9E3779B1;
  private static final int[] NO_SLOTS = new int[2];
  private static final double[] NO_WEIGHTS = {};

  private final boolean weighted;

  /** Each slot holds a vertex plus one, or 0 if it is free. The length is a power of two. */
  private int[] slots = NO_SLOTS;

  private double[] slotWeights = NO_WEIGHTS;
  private int reservedSlots;

  int[] hubs = IntArrays.EMPTY_ARRAY;
  private double[] hubWeights = NO_WEIGHTS;
  private int reservedHubs;
  int hubCount;

  OpenRow(boolean weighted) {
    this.weighted = weighted;
  }

  /** Returns a bound on the number of heads. */
  int size() {
    return reservedSlots + hubCount;
  }

  /** Makes room for one more {@link #put} of a vertex or of a hub, whichever the head is. */
  void reserve(int head) {
    if (head >= 0) {
      if (reservedSlots >= (slots.length >>> 2) * 3) {
        rehash(Limits.checkArcs(Math.max(4, 2L * slots.length)));
      }
      reservedSlots++;
      return;
    }
    if (reservedHubs == hubs.length) {
      hubWeights = weighted ? Arrays.copyOf(hubWeights, 2 * reservedHubs + 2) : hubWeights;
      hubs = Arrays.copyOf(hubs, 2 * reservedHubs + 2);
    }
    reservedHubs++;
  }

  private void rehash(int capacity) {
    int[] newSlots = new int[capacity];
    double[] newWeights = weighted ? new double[capacity] : NO_WEIGHTS;
    for (int old = 0; old < slots.length; old++) {
      if (slots[old] != 0) {
        int slot = slotIn(newSlots, slots[old] - 1);
        newSlots[slot] = slots[old];
        if (weighted) {
          newWeights[slot] = slotWeights[old];
        }
      }
    }
    slots = newSlots;
    slotWeights = newWeights;
  }

  private static int home(int[] table, int vertex) {
    return (vertex * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(table.length - 1);
  }

  /** Returns the slot that has the vertex, or else the free one where it belongs. */
  private static int slotIn(int[] table, int vertex) {
    int slot = home(table, vertex);
    while (table[slot] != 0 && table[slot] != vertex + 1) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  boolean has(int vertex) {
    return slots[slotIn(slots, vertex)] != 0;
  }

  /** Returns the weight of the arc to a vertex, or infinity. */
  double weightTo(int vertex) {
    int slot = slotIn(slots, vertex);
    return slots[slot] != 0 ? slotWeights[slot] : Double.POSITIVE_INFINITY;
  }

  double hubWeight(int place) {
    return weighted ? hubWeights[place] : 0;
  }

  /** Adds an arc. Of two to the same vertex the lighter stays. */
  void put(int head, double weight) {
    if (head < 0) {
      if (weighted) {
        hubWeights[hubCount] = weight;
      }
      hubs[hubCount++] = head;
      return;
    }
    int slot = slotIn(slots, head);
    if (weighted) {
      slotWeights[slot] = slots[slot] == 0 ? weight : Math.min(weight, slotWeights[slot]);
    }
    slots[slot] = head + 1;
  }

  /** Removes an arc, if it is there. */
  void remove(int head) {
    if (head >= 0) {
      if (has(head)) {
        vacate(slotIn(slots, head));
        reservedSlots--;
      }
      return;
    }
    int place = 0;
    while (place < hubCount && hubs[place] != head) {
      place++;
    }
    if (place == hubCount) {
      return;
    }
    hubs[place] = hubs[--hubCount];
    if (weighted) {
      hubWeights[place] = hubWeights[hubCount];
    }
    reservedHubs--;
  }

  /** Frees a slot, and moves back the later entries whose probe sequences passed it. */
  private void vacate(int slot) {
    int mask = slots.length - 1;
    int free = slot;
    for (int at = (free + 1) & mask; slots[at] != 0; at = (at + 1) & mask) {
      if (((at - home(slots, slots[at] - 1)) & mask) >= ((at - free) & mask)) {
        slots[free] = slots[at];
        if (weighted) {
          slotWeights[free] = slotWeights[at];
        }
        free = at;
      }
    }
    slots[free] = 0;
  }

  /** Appends the heads to a list, in no order. */
  void copy(HeadList into) {
    into.addAll(hubs, hubWeights, 0, hubCount, 0);
    into.reserve(reservedSlots + 1);
    int size = into.size;
    for (int slot = 0; slot < slots.length && reservedSlots > 0; slot++) {
      into.set(size, slots[slot] - 1, weighted ? slotWeights[slot] : 0);
      size += -slots[slot] >>> 31;
    }
    into.size = size;
  }
}
