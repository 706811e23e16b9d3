<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>tar.gz</format><format>zip</format></formats>
  <fileSets>
    <fileSet><directory>target/moments</directory><outputDirectory>.</outputDirectory><excludes><exclude>bin/moments</exclude></excludes></fileSet>
    <fileSet><directory>target/moments/bin</directory><outputDirectory>bin</outputDirectory><includes><include>moments</include></includes><fileMode>0755</fileMode></fileSet>
  </fileSets>
</assembly>
