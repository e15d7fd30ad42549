/**
 * Graph reductions and vertex orders, which shrink or rearrange a graph before it is searched. This
 * package is not exported.
 */
@NullMarked
package org.cpgr.alg.reduction;

import org.jspecify.annotations.NullMarked;
