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
  <artifactId>fem-elements</artifactId>
  <description>Bars, beams, solids, materials and the element check.</description>

  <dependencies>
    <dependency>
      <groupId>org.equipath</groupId>
      <artifactId>fem-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
    </dependency>
  </dependencies>
</project>
