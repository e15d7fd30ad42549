/**
 * Restructures JGraphT graphs ({@link org.cpgr.jgrapht.Cpgr}), builds graphs from groups without
 * listing their edges ({@link org.cpgr.jgrapht.GroupsBuilder}), and offers a modifiable graph that
 * is held as G* ({@link org.cpgr.jgrapht.CompactGraph}).
 */
@NullMarked
package org.cpgr.jgrapht;

import org.jspecify.annotations.NullMarked;
