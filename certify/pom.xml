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

  <artifactId>ergon-certify</artifactId>
  <name>Ergon certify</name>
  <description>Certificates, the oracle, contract checks and the counterexample search.</description>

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
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!--
      Mutates reductions too, since its contracts are tested here, against the oracle.

      These mutants of the checker survive, because they change no verdict:
      * Checker.closed divides by the sign instead of multiplying. The sign is 1 or -1.
      * Cycles.withoutSources drops fewer edges, in four ways. The search that follows drops them.
      * Hubs.extend starts the first hub from another node. The loop that follows sets every hub.
    -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutate>io.ergon.certify.*,io.ergon.reductions.*</mutate>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <additionalClasspathElements>
                <element>${project.basedir}/../reductions/target/test-classes</element>
              </additionalClasspathElements>
              <targetClasses>${mutate}</targetClasses>
              <targetTests>
                <param>io.ergon.certify.*</param>
                <param>io.ergon.reductions.*</param>
              </targetTests>
              <excludedClasses>
                <param>*Test</param>
                <param>*Test$*</param>
              </excludedClasses>
              <!-- These are slow, and are there for the solvers. -->
              <excludedTestClasses>
                <param>*SolverAgreementTest</param>
              </excludedTestClasses>
              <jvmArgs>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-Xmx1g</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
              <threads>2</threads>
              <mutationThreshold>90</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
