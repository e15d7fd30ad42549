/** What lets a loop of single queries share its searches. Not exported. */
@NullMarked
package org.cpgr.alg.shortestpath.cache;

import org.jspecify.annotations.NullMarked;
