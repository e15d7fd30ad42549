package org.cpgr.jgrapht.view;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set whose elements are not stored. Its streams keep its order, as streams over JGraphT's sets
 * do.
 */
public final class OnDemandSet<T> extends AbstractSet<T> {
  private static final int CHARACTERISTICS = Spliterator.DISTINCT | Spliterator.ORDERED;

  private final Iterable<T> elements;
  private final IntSupplier size;
  private final Predicate<@Nullable Object> isElement;

  /** The size of an edge set may take as long as listing it, and may not fit an int. */
  private final boolean isSizeKnown;

  /** Makes a set whose size is exact and cheap. */
  public OnDemandSet(
      Iterable<T> elements, IntSupplier size, Predicate<@Nullable Object> isElement) {
    this(elements, size, isElement, true);
  }

  OnDemandSet(
      Iterable<T> elements,
      IntSupplier size,
      Predicate<@Nullable Object> isElement,
      boolean isSizeKnown) {
    this.elements = elements;
    this.size = size;
    this.isElement = isElement;
    this.isSizeKnown = isSizeKnown;
  }

  @Override
  public Iterator<T> iterator() {
    return elements.iterator();
  }

  @Override
  public Spliterator<T> spliterator() {
    return isSizeKnown
        ? Spliterators.spliterator(this, CHARACTERISTICS)
        : Spliterators.spliteratorUnknownSize(iterator(), CHARACTERISTICS);
  }

  @Override
  public int size() {
    return size.getAsInt();
  }

  @Override
  public boolean isEmpty() {
    return isSizeKnown ? size() == 0 : !iterator().hasNext();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return isElement.test(element);
  }
}
