<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.chorba</groupId>
    <artifactId>chorba-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chorba</artifactId>
  <name>Chorba</name>
  <description>Fast CRCs of up to 64 bits for the JVM, with native kernels and a pure-Java twin.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.chorba</groupId>
      <artifactId>chorba-bindings</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
