/** The implementation of the modifiable compact graph. This package is not exported. */
@NullMarked
package org.cpgr.jgrapht.compact;

import org.jspecify.annotations.NullMarked;
