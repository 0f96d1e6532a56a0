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

  <artifactId>ergon-prove</artifactId>
  <name>Ergon prove</name>
  <description>Proves gadgets with an SMT solver, or refutes them.</description>

  <properties>
    <may.use>io.ergon:ergon-model,io.ergon:ergon-reductions,io.ergon:ergon-certify</may.use>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-certify</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-solvers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
