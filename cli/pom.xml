<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ergon</groupId>
    <artifactId>ergon-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ergon-cli</artifactId>
  <name>Ergon cli</name>
  <description>The ergon command.</description>

  <dependencies>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-reductions</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ergon</groupId>
      <artifactId>ergon-certify</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <!-- lib/ is what both launchers run. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
