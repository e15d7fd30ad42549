/** Opening, unpacking and replacing files, whatever they hold. This package is not exported. */
@NullMarked
package org.cpgr.io.file;

import org.jspecify.annotations.NullMarked;
