/** The sweeps behind the scores. Not exported. */
@NullMarked
package org.cpgr.alg.scoring.kernel;

import org.jspecify.annotations.NullMarked;
