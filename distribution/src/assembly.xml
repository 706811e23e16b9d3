<?xml version="1.0" encoding="UTF-8"?>
<!-- The installed folder, which the launcher at the project's root runs too. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>folder</id>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet><directory>src/home</directory><outputDirectory>.</outputDirectory><excludes><exclude>bin/moments</exclude></excludes></fileSet>
    <fileSet><directory>src/home/bin</directory><outputDirectory>bin</outputDirectory><includes><include>moments</include></includes><fileMode>0755</fileMode></fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>README.md</include><include>CITATION.cff</include><include>docs/**</include><include>experiments/**/*.yaml</include><include>experiments/**/*.csv</include></includes>
      <excludes><exclude>**/results/**</exclude><exclude>**/target/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>clients</directory>
      <outputDirectory>clients</outputDirectory>
      <excludes><exclude>**/tests/**</exclude><exclude>**/.*</exclude><exclude>**/.*/**</exclude><exclude>**/build/**</exclude><exclude>**/__pycache__/**</exclude><exclude>**/*.egg-info/**</exclude><exclude>check</exclude></excludes>
    </fileSet>
    <fileSet><directory>../api/target</directory><outputDirectory>api</outputDirectory><includes><include>moments-api-${project.version}*.jar</include></includes></fileSet>
    <fileSet><directory>target/trimmed</directory><outputDirectory>lib</outputDirectory></fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <excludes><exclude>*:icu4j</exclude><exclude>*:poi-ooxml</exclude><exclude>*:poi-ooxml-lite</exclude></excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <includes><include>org.spatialmoments.plugins:*</include></includes>
    </dependencySet>
  </dependencySets>
</assembly>
