/** The table of capacities that the command reads beside a graph. Not API. */
@NullMarked
package org.cpgr.io.capacity;

import org.jspecify.annotations.NullMarked;
