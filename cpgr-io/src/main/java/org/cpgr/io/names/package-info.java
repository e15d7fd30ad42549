/**
 * Numbers the names of vertices while a file is read, and keeps them afterwards. This package is
 * not exported.
 */
@NullMarked
package org.cpgr.io.names;

import org.jspecify.annotations.NullMarked;
