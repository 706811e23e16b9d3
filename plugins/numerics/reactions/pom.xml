<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>reactions</artifactId>
  <description>Processes as triggers and effects, the one form that every method works from.</description>
  <properties>
    <bundle.exports>org.spatialmoments.numerics.*;-noimport:=true</bundle.exports>
  </properties>
</project>
