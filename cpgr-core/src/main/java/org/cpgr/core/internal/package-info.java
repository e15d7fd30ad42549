/**
 * Storage and plumbing shared by CPGR's own modules. Not API: it may change in any release. Arrays
 * are handed out without a copy here, and nobody writes to them once a graph holds them.
 */
@NullMarked
package org.cpgr.core.internal;

import org.jspecify.annotations.NullMarked;
