/** The method {@code auto}: one choice among the methods for each aim. */
@NullMarked
package org.cpgr.core.method.auto;

import org.jspecify.annotations.NullMarked;
