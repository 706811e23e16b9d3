<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments.plugins</groupId><artifactId>plugins</artifactId><version>1.3.0</version></parent>
  <artifactId>readers</artifactId>
  <properties>
    <bundle.embeds>ch.randelshofer.fastdoubleparser.*,com.twelvemonkeys.*,org.locationtech.jts.*,org.json.simple.*</bundle.embeds>
    <!-- The TIFF library can also read the layers of Photoshop, which no raster has. -->
    <bundle.imports>!com.twelvemonkeys.*,*</bundle.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>com.github.pjfanning</groupId><artifactId>excel-streaming-reader</artifactId></dependency>
    <dependency><groupId>ch.randelshofer</groupId><artifactId>fastdoubleparser</artifactId><version>2.0.1</version><optional>true</optional></dependency>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-tiff</artifactId><version>3.12.0</version><optional>true</optional></dependency>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId><version>1.20.0</version><optional>true</optional></dependency>
    <dependency>
      <groupId>com.googlecode.json-simple</groupId><artifactId>json-simple</artifactId><version>1.1.1</version><optional>true</optional>
      <exclusions><exclusion><groupId>junit</groupId><artifactId>junit</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version><scope>test</scope></dependency>
  </dependencies>
</project>
