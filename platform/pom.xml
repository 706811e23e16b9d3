<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments</groupId><artifactId>moments-parent</artifactId><version>1.3.0</version></parent>
  <artifactId>moments-platform</artifactId>
  <packaging>pom</packaging>
  <description>Knows no science, and no plugin by name.</description>

  <modules>
    <module>core</module>
    <module>report</module>
    <module>cli</module>
  </modules>

  <profiles>
    <!-- Spark is 220 MB of downloads, so it is built only on request. -->
    <profile>
      <id>spark</id>
      <modules><module>spark</module></modules>
    </profile>
  </profiles>
</project>
