/**
 * The kernels for assignments with weights and capacities; {@link
 * org.cpgr.alg.matching.kernel.assignment.AssignmentProblem} chooses among them. All of them
 * minimise a <em>cost</em>, which is the weight, or its negative if the greatest total is wanted.
 * Not exported.
 */
@NullMarked
package org.cpgr.alg.matching.kernel.assignment;

import org.jspecify.annotations.NullMarked;
