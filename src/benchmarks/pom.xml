<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.haulplan</groupId>
    <artifactId>haulplan-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>haulplan-benchmarks</artifactId>
  <description>Speed measurements. Not part of the package.</description>

  <dependencies>
    <dependency>
      <groupId>dev.haulplan</groupId>
      <artifactId>haulplan-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.haulplan</groupId>
      <artifactId>haulplan-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.haulplan</groupId>
      <artifactId>haulplan-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <version>${poi.version}</version>
    </dependency>
  </dependencies>
</project>
