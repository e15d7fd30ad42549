/** The cpgr command. */
module org.cpgr.cli {
  requires info.picocli;
  requires org.cpgr.alg;
  requires org.cpgr.io;

  opens org.cpgr.cli to
      info.picocli;
  opens org.cpgr.cli.command to
      info.picocli;
  opens org.cpgr.cli.flags to
      info.picocli;
}
