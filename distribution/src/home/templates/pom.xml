<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>__KIND__s</groupId>
  <artifactId>__NAME__</artifactId>
  <!-- The plugin's version. Several versions can be loaded at once, and compared. -->
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The same source then gives the same jar, and stored results stay valid. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <api.jar>${project.basedir}/lib/moments-api.jar</api.jar>
  </properties>

  <dependencies>
    <!-- The API is in no public repository, so the project carries its own copy. -->
    <dependency>
      <groupId>org.spatialmoments</groupId><artifactId>moments-api</artifactId><version>__VERSION__</version>
      <scope>system</scope><systemPath>${api.jar}</systemPath>
    </dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive><manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
