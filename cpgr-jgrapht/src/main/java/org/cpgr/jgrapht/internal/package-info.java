/**
 * What the algorithms need to get from a JGraphT graph to ints and back. May change at any time.
 */
@NullMarked
package org.cpgr.jgrapht.internal;

import org.jspecify.annotations.NullMarked;
