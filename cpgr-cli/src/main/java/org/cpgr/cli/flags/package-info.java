/** The groups of options that several subcommands share. This package is not exported. */
@NullMarked
package org.cpgr.cli.flags;

import org.jspecify.annotations.NullMarked;
