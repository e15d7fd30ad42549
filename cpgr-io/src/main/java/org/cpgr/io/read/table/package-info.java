/**
 * Tables: edges, grids and lists of neighbours. One step looks at the first rows and yields a
 * {@link org.cpgr.io.read.table.TablePlan}; reading follows it. Not API.
 */
@NullMarked
package org.cpgr.io.read.table;

import org.jspecify.annotations.NullMarked;
