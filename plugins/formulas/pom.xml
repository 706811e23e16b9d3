<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version></parent>
  <artifactId>formulas</artifactId>
  <properties><bundle.embeds>org.scijava.parsington.*</bundle.embeds></properties>
  <dependencies>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
    <dependency><groupId>org.scijava</groupId><artifactId>parsington</artifactId><version>3.1.0</version><optional>true</optional></dependency>
  </dependencies>
</project>
