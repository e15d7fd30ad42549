/** From bytes to characters, rows and fields, and back to text that is safe to show. Not API. */
@NullMarked
package org.cpgr.io.text;

import org.jspecify.annotations.NullMarked;
