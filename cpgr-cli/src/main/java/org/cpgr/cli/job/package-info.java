/**
 * One run of a subcommand, with its graph, its output files and its failures. This package is not
 * exported.
 */
@NullMarked
package org.cpgr.cli.job;

import org.jspecify.annotations.NullMarked;
