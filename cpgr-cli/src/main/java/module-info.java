/** The cpgr command. */
module org.cpgr.cli {
  requires info.picocli;
  requires org.cpgr.alg;
  requires org.cpgr.io;

  opens org.cpgr.cli to
      info.picocli;
}
