/**
 * Graphs over int vertices. Build a {@link org.cpgr.core.HubGraph}, then shrink it with {@link
 * org.cpgr.core.Restructuring}.
 */
@NullMarked
package org.cpgr.core;

import org.jspecify.annotations.NullMarked;
