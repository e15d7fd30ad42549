/** The commands: each parses its arguments, calls the libraries and prints the result. */
@NullMarked
package org.cpgr.cli;

import org.jspecify.annotations.NullMarked;
