<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.equipath</groupId>
    <artifactId>equipath</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fem-benchmarks</artifactId>
  <description>The examples of the paper with their references, and speed benchmarks.</description>

  <properties>
    <!-- These tests run long enough to gain from the optimising compiler. -->
    <test.compilers>-XX:TieredStopAtLevel=4</test.compilers>
    <!-- A quarter of this module takes timings, which no test may do. -->
    <jacoco.skip>true</jacoco.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.equipath</groupId>
      <artifactId>fem-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equipath</groupId>
      <artifactId>fem-elements</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equipath</groupId>
      <artifactId>fem-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equipath</groupId>
      <artifactId>fem-io</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
