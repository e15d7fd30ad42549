/**
 * Reads a graph from a table. {@link org.cpgr.io.read.table.TableReader} looks at a sample of the
 * rows and decides what they stand for. The subpackages {@code edges}, {@code grid} and {@code
 * lists} read one arrangement each, and {@code columns} judges which role a column plays. A guess
 * is stated in the layout or in a note, and a table with two plausible readings is refused with the
 * settings for each. None of these packages is exported.
 */
@NullMarked
package org.cpgr.io.read.table;

import org.jspecify.annotations.NullMarked;
