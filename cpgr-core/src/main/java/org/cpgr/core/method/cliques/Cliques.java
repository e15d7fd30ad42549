package org.cpgr.core.method.cliques;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.core.method.HubPrice;

/**
 * The cliques stripped from a matrix, in order. Only their columns are kept. Their rows would be
 * most of G*, and {@link Tripartite} finds them by stripping again.
 */
final class Cliques {
  private final IntArrayList columns = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);
  private long arcsRemoved;
  private long arcsSaved;

  /** Records a clique if it saves an arc, and returns whether it does. */
  boolean addIfItPays(int[] cliqueColumns, int rowCount) {
    long saving = HubPrice.saving(rowCount, cliqueColumns.length);
    if (saving <= 0) {
      return false;
    }
    columns.addElements(columns.size(), cliqueColumns);
    starts.add(columns.size());
    arcsRemoved += (long) rowCount * cliqueColumns.length;
    arcsSaved += saving;
    return true;
  }

  int count() {
    return starts.size() - 1;
  }

  /** Returns the columns of all the cliques, end to end; not a copy. */
  int[] columns() {
    return columns.elements();
  }

  /** Returns where a clique starts in {@link #columns}, which is where the one before ends. */
  int start(int clique) {
    return starts.getInt(clique);
  }

  long arcsRemoved() {
    return arcsRemoved;
  }

  long arcsSaved() {
    return arcsSaved;
  }
}
