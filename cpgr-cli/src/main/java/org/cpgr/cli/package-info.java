/** The entry point of the cpgr command. */
@NullMarked
package org.cpgr.cli;

import org.jspecify.annotations.NullMarked;
