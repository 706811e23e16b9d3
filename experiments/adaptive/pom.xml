<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments</groupId><artifactId>moments-parent</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>moments-training</artifactId>
  <description>Finds the adaptive closure's constants from seeded simulations. Start it with the script called run.</description>

  <dependencies>
    <dependency><groupId>org.spatialmoments</groupId><artifactId>moments-core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
