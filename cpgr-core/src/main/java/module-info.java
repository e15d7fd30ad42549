/** The hub graph, its builders and the restructuring methods. */
@SuppressWarnings({"module", "requires-automatic"}) // The friends below are built later.
module org.cpgr.core {
  requires transitive org.jspecify;
  requires it.unimi.dsi.fastutil.core;

  exports org.cpgr.core;
  exports org.cpgr.core.parallel to
      org.cpgr.jgrapht,
      org.cpgr.alg,
      org.cpgr.io;
  exports org.cpgr.core.storage to
      org.cpgr.jgrapht,
      org.cpgr.alg,
      org.cpgr.io;
  exports org.cpgr.core.util to
      org.cpgr.jgrapht,
      org.cpgr.alg,
      org.cpgr.io;
  exports org.cpgr.core.rules to
      org.cpgr.jgrapht,
      org.cpgr.io;
  exports org.cpgr.core.compact to
      org.cpgr.jgrapht;
  exports org.cpgr.core.rewrite to
      org.cpgr.jgrapht,
      org.cpgr.alg,
      org.cpgr.io;
}
