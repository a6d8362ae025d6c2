<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.gltape</groupId>
    <artifactId>gltape-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gltape-samples</artifactId>
  <description>Small real programs, the end-to-end tests and the benchmarks</description>

  <packaging>pom</packaging>
</project>
