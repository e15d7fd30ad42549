/** Writers of graphs in the formats of other tools. Not API. */
@NullMarked
package org.cpgr.io.write;

import org.jspecify.annotations.NullMarked;
