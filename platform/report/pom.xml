<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments</groupId><artifactId>moments-platform</artifactId><version>1.3.0</version></parent>
  <artifactId>moments-report</artifactId>
  <description>Turns a results folder into report.html, and into short tables for a terminal.</description>

  <dependencies>
    <dependency><groupId>org.spatialmoments</groupId><artifactId>moments-core</artifactId></dependency>
    <dependency><groupId>gg.jte</groupId><artifactId>jte-runtime</artifactId><version>${jte.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <version>${jte.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}/src/main/jte</sourceDirectory>
          <contentType>Html</contentType>
          <trimControlStructures>true</trimControlStructures>
          <packageName>org.spatialmoments.report.templates</packageName>
        </configuration>
        <executions><execution><phase>generate-sources</phase><goals><goal>generate</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <!-- The report needs one file of the WebJar's 40 MB. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId><artifactId>echarts</artifactId><version>5.3.1</version>
                  <includes>**/dist/echarts.min.js,**/5.3.1/LICENSE,**/5.3.1/NOTICE,**/licenses/*</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
