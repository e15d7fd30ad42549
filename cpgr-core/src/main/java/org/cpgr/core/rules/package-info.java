/**
 * Builds a G* from a rule over two rows, without listing the pairs that satisfy it. {@link
 * org.cpgr.core.rules.RulePlan} is the way in, and docs/maintainers/rules.md explains the
 * construction.
 */
@NullMarked
package org.cpgr.core.rules;

import org.jspecify.annotations.NullMarked;
