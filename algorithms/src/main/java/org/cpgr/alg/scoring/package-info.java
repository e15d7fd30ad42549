/**
 * Centralities and the adjacency product. The {@code Cpgr} classes take JGraphT graphs; the others
 * take a {@link org.cpgr.core.HubGraph}.
 */
@NullMarked
package org.cpgr.alg.scoring;

import org.jspecify.annotations.NullMarked;
