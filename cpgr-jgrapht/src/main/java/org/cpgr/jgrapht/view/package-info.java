/** Shows graphs over ints as JGraphT graphs. This package is not exported. */
@NullMarked
package org.cpgr.jgrapht.view;

import org.jspecify.annotations.NullMarked;
