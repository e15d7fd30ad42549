<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cpgr</groupId>
    <artifactId>cpgr-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cpgr-cli</artifactId>
  <description>The cpgr command.</description>

  <dependencies>
    <dependency>
      <groupId>org.cpgr</groupId>
      <artifactId>cpgr-algorithms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cpgr</groupId>
      <artifactId>cpgr-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
