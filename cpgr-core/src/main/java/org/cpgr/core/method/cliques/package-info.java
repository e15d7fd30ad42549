/**
 * The two methods of Chavan, Rabinia, Grosu and Brocanelli, "Speeding-up Graph Algorithms via
 * Clique Partitioning": their own, {@code cpgr}, and their baseline, {@code fm}. A clique is a set
 * of columns with all the rows that still have every one of them.
 */
@NullMarked
package org.cpgr.core.method.cliques;

import org.jspecify.annotations.NullMarked;
