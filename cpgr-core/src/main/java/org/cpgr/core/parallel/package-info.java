/**
 * Runs work on several threads, with results that do not depend on their number. This package is
 * not exported.
 */
@NullMarked
package org.cpgr.core.parallel;

import org.jspecify.annotations.NullMarked;
