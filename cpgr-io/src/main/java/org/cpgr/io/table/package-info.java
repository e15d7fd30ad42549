/**
 * Turns a table, whether text or a sheet of a workbook, into a header and typed columns. It knows
 * nothing of graphs. This package is not exported.
 *
 * <p>{@link org.cpgr.io.table.Table} holds a whole table in memory. A reader that cannot afford
 * that looks at the columns of a {@link org.cpgr.io.table.TableSample} and then streams the rows of
 * the {@link org.cpgr.io.table.TableText}. Both ways share the rules for separators, titles and
 * types.
 */
@NullMarked
package org.cpgr.io.table;

import org.jspecify.annotations.NullMarked;
