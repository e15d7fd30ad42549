/** Result files and pictures, for the command. Not API: it may change in any release. */
@NullMarked
package org.cpgr.io.output;

import org.jspecify.annotations.NullMarked;
