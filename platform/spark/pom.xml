<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments</groupId><artifactId>moments-platform</artifactId><version>1.3.0</version></parent>
  <artifactId>moments-spark</artifactId>
  <description>Runs units of work on Apache Spark. The build gathers it, with Spark, in target/spark.</description>

  <dependencies>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>4.3.0</version></dependency>
    <dependency><groupId>org.spatialmoments</groupId><artifactId>moments-api</artifactId><scope>provided</scope></dependency>
    <dependency>
      <groupId>org.spatialmoments</groupId><artifactId>moments-core</artifactId><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>moments-spark</finalName>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>src/main/launch</directory><targetPath>${project.build.directory}/spark</targetPath></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><outputDirectory>${project.build.directory}/spark</outputDirectory></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration><includeScope>runtime</includeScope><outputDirectory>${project.build.directory}/spark</outputDirectory></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
