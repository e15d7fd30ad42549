/**
 * The subcommands. Each parses its arguments, calls the libraries and prints the result. This
 * package is not exported.
 */
@NullMarked
package org.cpgr.cli.command;

import org.jspecify.annotations.NullMarked;
