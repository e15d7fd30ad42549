/** Opening, unpacking and replacing files, whatever they hold. Not API. */
@NullMarked
package org.cpgr.io.file;

import org.jspecify.annotations.NullMarked;
