<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>asymmetric</artifactId>
  <!-- The bundle carries a private copy of the power-2 formula. -->
  <properties>
    <bundle.embeds>org.spatialmoments.powertwo</bundle.embeds>
    <bundle.copies>org/spatialmoments/powertwo/*</bundle.copies>
  </properties>
  <dependencies>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>power-2</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
