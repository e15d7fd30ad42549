/**
 * Maximum bipartite matchings, the structure that they reveal, and assignments with weights and
 * capacities. The {@code Cpgr} classes take JGraphT graphs; the others take a {@link
 * org.cpgr.core.HubGraph}.
 */
@NullMarked
package org.cpgr.alg.matching;

import org.jspecify.annotations.NullMarked;
