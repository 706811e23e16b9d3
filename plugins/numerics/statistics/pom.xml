<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>statistics</artifactId>
  <description>Random streams, cell lists, edge corrections and other measures of patterns and paths.</description>
  <properties>
    <bundle.exports>org.spatialmoments.numerics.*;-noimport:=true</bundle.exports>
  </properties>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId></dependency>
    <dependency><groupId>com.github.wendykierp</groupId><artifactId>JTransforms</artifactId></dependency>
  </dependencies>
</project>
