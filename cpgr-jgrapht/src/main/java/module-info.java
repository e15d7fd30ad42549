/** JGraphT graphs to hub graphs and back. */
@SuppressWarnings({"module", "requires-automatic"}) // The friends below are built later.
module org.cpgr.jgrapht {
  requires transitive org.cpgr.core;
  requires transitive org.jgrapht.core;
  requires it.unimi.dsi.fastutil.core;

  exports org.cpgr.jgrapht;
  exports org.cpgr.jgrapht.compact to
      org.cpgr.io;
  exports org.cpgr.jgrapht.input to
      org.cpgr.alg,
      org.cpgr.io;
  exports org.cpgr.jgrapht.numbering to
      org.cpgr.alg,
      org.cpgr.io;
  exports org.cpgr.jgrapht.snapshot to
      org.cpgr.alg,
      org.cpgr.io;
  exports org.cpgr.jgrapht.view to
      org.cpgr.alg,
      org.cpgr.io;
}
