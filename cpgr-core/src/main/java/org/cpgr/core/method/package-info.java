/**
 * The parts that the restructuring methods share, and the builders of hubs from groups and ranges.
 * This package is not exported.
 */
@NullMarked
package org.cpgr.core.method;

import org.jspecify.annotations.NullMarked;
