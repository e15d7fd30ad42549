/**
 * Maximum bipartite matching, and the structure that it reveals. The {@code Cpgr} classes take
 * JGraphT graphs; the others take a {@link org.cpgr.core.HubGraph}.
 */
@NullMarked
package org.cpgr.alg.matching;

import org.jspecify.annotations.NullMarked;
