/**
 * A G* that can be changed: {@link org.cpgr.core.compact.ChangingGraph}. Not exported.
 *
 * <p>Here a <em>head</em> is a vertex by its number, or a hub by a negative number, so that
 * vertices and hubs can both be added without renumbering the others. A <em>row</em> is the list of
 * heads of a vertex. Whatever may fail is done before anything that changes G.
 */
@NullMarked
package org.cpgr.core.compact;

import org.jspecify.annotations.NullMarked;
