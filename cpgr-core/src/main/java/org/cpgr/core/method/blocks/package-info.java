/** The method {@code blocks}: hubs for equal words within blocks of 64 similar rows. */
@NullMarked
package org.cpgr.core.method.blocks;

import org.jspecify.annotations.NullMarked;
