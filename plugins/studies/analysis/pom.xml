<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>analysis</artifactId>
  <properties>
    <bundle.embeds>org.ejml.*,pabeles.*</bundle.embeds>
    <!-- EJML needs it only to read Matlab's files. -->
    <bundle.imports>!us.hebi.*, *</bundle.imports>
  </properties>
  <dependencies>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>equations</artifactId></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>0.43.1</version><optional>true</optional></dependency>
  </dependencies>
</project>
