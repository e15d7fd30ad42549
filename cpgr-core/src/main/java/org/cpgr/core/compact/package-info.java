/**
 * A G* that can be changed: {@link org.cpgr.core.compact.ChangingGraph}. This package is not
 * exported.
 *
 * <p>Here a <em>head</em> is the number of a vertex, or a negative number for a hub, so that both
 * can be added without renumbering the others. The <em>row</em> of a vertex is the set of its
 * heads. Every step that may fail comes before any step that changes G.
 */
@NullMarked
package org.cpgr.core.compact;

import org.jspecify.annotations.NullMarked;
