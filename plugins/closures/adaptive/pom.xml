<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>adaptive</artifactId>
  <properties>
    <!-- Results cite this number, so it changes only with the formula. -->
    <bundle.version>2.0.0</bundle.version>
  </properties>
  <dependencies>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>asymmetric</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
