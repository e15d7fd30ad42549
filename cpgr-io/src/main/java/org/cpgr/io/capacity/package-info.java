/** The table of capacities that the command reads beside a graph. This package is not exported. */
@NullMarked
package org.cpgr.io.capacity;

import org.jspecify.annotations.NullMarked;
