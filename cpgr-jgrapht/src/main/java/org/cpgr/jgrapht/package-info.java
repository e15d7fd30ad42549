/**
 * Restructures JGraphT graphs ({@link org.cpgr.jgrapht.Cpgr}), and builds graphs from groups
 * without listing their edges ({@link org.cpgr.jgrapht.GroupsBuilder}).
 */
@NullMarked
package org.cpgr.jgrapht;

import org.jspecify.annotations.NullMarked;
