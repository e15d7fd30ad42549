/** The restructuring methods and the choice among them. Not exported. */
@NullMarked
package org.cpgr.core.method;

import org.jspecify.annotations.NullMarked;
