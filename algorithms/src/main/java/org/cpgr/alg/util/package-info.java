/** Small helpers that several topics share. This package is not exported. */
@NullMarked
package org.cpgr.alg.util;

import org.jspecify.annotations.NullMarked;
