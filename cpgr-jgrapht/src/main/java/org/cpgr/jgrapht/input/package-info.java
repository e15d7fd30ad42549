/** The graph and the options that an algorithm was given. This package is not exported. */
@NullMarked
package org.cpgr.jgrapht.input;

import org.jspecify.annotations.NullMarked;
