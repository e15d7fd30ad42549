<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cpgr</groupId>
    <artifactId>cpgr-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cpgr-algorithms</artifactId>
  <description>Matching, distances, centralities and components on hub graphs.</description>

  <dependencies>
    <dependency>
      <groupId>org.cpgr</groupId>
      <artifactId>cpgr-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cpgr</groupId>
      <artifactId>cpgr-jgrapht</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
  </dependencies>
</project>
