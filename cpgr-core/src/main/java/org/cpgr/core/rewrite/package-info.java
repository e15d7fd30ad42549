/**
 * Rewrites a G* for the kernels, without expanding its hubs. {@link
 * org.cpgr.core.rewrite.GraphForms} gives the same G in the form that an algorithm needs, and the
 * other public classes give parts of G. This package is not exported.
 */
@NullMarked
package org.cpgr.core.rewrite;

import org.jspecify.annotations.NullMarked;
