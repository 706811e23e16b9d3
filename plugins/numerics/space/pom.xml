<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>space</artifactId>
  <description>Quadrature, and the meshes and grids on which fields are integrated and convolved.</description>
  <properties>
    <bundle.exports>org.spatialmoments.numerics.*;-noimport:=true</bundle.exports>
  </properties>
  <dependencies>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>reactions</artifactId></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>statistics</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
  </dependencies>
</project>
