/**
 * Weak and strong components, disjoint paths and vertex cuts. The {@code Cpgr} classes take JGraphT
 * graphs; the others take a {@link org.cpgr.core.HubGraph}.
 */
@NullMarked
package org.cpgr.alg.connectivity;

import org.jspecify.annotations.NullMarked;
