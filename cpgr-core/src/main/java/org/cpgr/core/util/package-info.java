/** Size limits, lazy values and locks that every module needs. This package is not exported. */
@NullMarked
package org.cpgr.core.util;

import org.jspecify.annotations.NullMarked;
