/** The highest scores by distance, without the others. Not API. */
@NullMarked
package org.cpgr.alg.scoring.top;

import org.jspecify.annotations.NullMarked;
