package org.cpgr.alg.connectivity;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;

/**
 * A modifiable copy of a list, which copies nothing until it is first modified. Programs sort the
 * list of components that they are given, and they also ask for it again in each turn of a loop.
 */
final class DeferredCopy<T> extends AbstractList<T> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  private transient List<T> elements;
  private int size;
  private boolean copied;

  /** Copies a list, which may grow at its end afterwards but must not change otherwise. */
  DeferredCopy(List<T> original) {
    elements = original;
    size = original.size();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    return elements.get(Objects.checkIndex(index, size));
  }

  @Override
  public T set(int index, T element) {
    return ownElements().set(index, element);
  }

  @Override
  public void add(int index, T element) {
    ownElements().add(index, element);
    size++;
    modCount++;
  }

  @Override
  public T remove(int index) {
    T removed = ownElements().remove(index);
    size--;
    modCount++;
    return removed;
  }

  @Override
  public boolean removeIf(Predicate<? super T> filter) {
    boolean removed = ownElements().removeIf(filter);
    size = elements.size();
    modCount += removed ? 1 : 0;
    return removed;
  }

  @Override
  protected void removeRange(int from, int to) {
    ownElements().subList(from, to).clear();
    size = elements.size();
    modCount++;
  }

  private List<T> ownElements() {
    if (!copied) {
      elements = new ArrayList<>(this);
      copied = true;
    }
    return elements;
  }

  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
