/** Graph readers and writers, and the .cpgr file. */
@SuppressWarnings({"module", "requires-automatic"}) // The command is built later.
module org.cpgr.io {
  requires transitive org.cpgr.core;
  requires transitive org.cpgr.jgrapht;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires com.github.luben.zstd_jni;
  requires it.unimi.dsi.fastutil.core;
  requires java.desktop;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.jgrapht.io;
  requires org.tukaani.xz;

  exports org.cpgr.io;
  exports org.cpgr.io.assembly to
      org.cpgr.cli;
  exports org.cpgr.io.capacity to
      org.cpgr.cli;
  exports org.cpgr.io.output to
      org.cpgr.cli;
  exports org.cpgr.io.rules to
      org.cpgr.cli;
  exports org.cpgr.io.weights to
      org.cpgr.cli;
  exports org.cpgr.io.text to
      org.cpgr.cli;
}
