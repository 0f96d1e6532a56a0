<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ergon</groupId>
    <artifactId>ergon-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>ergon-jqwik</artifactId>
  <name>Ergon jqwik</name>
  <description>The counterexample search's games, for your own property tests.</description>

  <properties>
    <may.use>io.ergon:*</may.use>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-certify</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>1.9.3</version>
    </dependency>
  </dependencies>
</project>
