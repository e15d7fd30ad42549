/**
 * From bytes to characters, rows and fields, and back to text that is safe to show. This package is
 * not exported.
 */
@NullMarked
package org.cpgr.io.text;

import org.jspecify.annotations.NullMarked;
