/** What all readers collect, names and edges, and how it becomes a graph. Not API. */
@NullMarked
package org.cpgr.io.model;

import org.jspecify.annotations.NullMarked;
