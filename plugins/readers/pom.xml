<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.1.0</version></parent>
  <artifactId>readers</artifactId>
  <properties>
    <bundle.replaces/>
    <bundle.embeds>ch.randelshofer.fastdoubleparser.*</bundle.embeds>
  </properties>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>ch.randelshofer</groupId><artifactId>fastdoubleparser</artifactId><version>2.0.1</version><optional>true</optional></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version><scope>test</scope></dependency>
  </dependencies>
</project>
