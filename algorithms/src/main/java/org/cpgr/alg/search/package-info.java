/**
 * The single-source searches that several topics share, and their data structures. This package is
 * not exported.
 */
@NullMarked
package org.cpgr.alg.search;

import org.jspecify.annotations.NullMarked;
