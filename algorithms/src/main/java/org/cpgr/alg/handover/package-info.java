/** What passes between the wrappers and JGraphT's own algorithms. Not exported. */
@NullMarked
package org.cpgr.alg.handover;

import org.jspecify.annotations.NullMarked;
