/** Matching, distances, centralities and components, with JGraphT's interfaces and without. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.cpgr.alg {
  requires transitive org.cpgr.core;
  requires transitive org.cpgr.jgrapht;
  requires transitive org.jgrapht.core;
  requires transitive org.jheaps;
  requires it.unimi.dsi.fastutil.core;

  exports org.cpgr.alg.connectivity;
  exports org.cpgr.alg.matching;
  exports org.cpgr.alg.scoring;
  exports org.cpgr.alg.shortestpath;
  exports org.cpgr.alg.scoring.measure to
      org.cpgr.cli;
  exports org.cpgr.alg.shortestpath.allpairs to
      org.cpgr.cli;
}
