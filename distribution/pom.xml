<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.spatialmoments</groupId><artifactId>moments-parent</artifactId><version>1.1.0</version></parent>
  <artifactId>moments-distribution</artifactId>
  <description>The archive that users install, and the tests of the whole product.</description>

  <properties><spark.built>false</spark.built></properties>

  <dependencies>
    <dependency><groupId>org.spatialmoments</groupId><artifactId>moments-cli</artifactId></dependency>
    <!-- Bundles are "provided": they are copied to plugins/, and stay off every class path but the compiler's. -->
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>asymmetric</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>audit</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>estimators</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>fitting</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>formulas</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>host-parasite</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>kernels</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>logistic</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>maxent</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>mean-field</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>numerics</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>pair-equations</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>perturbative</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>power-1</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>power-2</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>power-3</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>lotka-volterra</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>processes</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>responses</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>simulation</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.spatialmoments.plugins</groupId><artifactId>starts</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <descriptors><descriptor>src/assembly.xml</descriptor></descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration><finalName>moments</finalName><formats><format>dir</format></formats></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark</id>
      <properties><spark.built>true</spark.built></properties>
    </profile>
    <profile>
      <id>archives</id>
      <activation><property><name>!quick</name></property></activation>
      <dependencies>
        <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
        <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>2.0.8</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>archives</id>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <finalName>moments-${project.version}</finalName>
                  <descriptors><descriptor>src/archive.xml</descriptor></descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.5.6</version>
            <configuration>
              <argLine>-Xmx2g -Dsun.misc.unsafe.memory.access=allow</argLine>
              <classpathDependencyExcludes><exclude>org.spatialmoments.plugins:*</exclude></classpathDependencyExcludes>
              <systemPropertyVariables>
                <moments.home>${project.build.directory}/moments</moments.home>
                <moments.root>${project.basedir}/..</moments.root>
                <maven.home>${maven.home}</maven.home>
                <moments.spark>${spark.built}</moments.spark>
              </systemPropertyVariables>
              <environmentVariables><MOMENTS_CACHE>${project.build.directory}/cache</MOMENTS_CACHE></environmentVariables>
              <properties>
                <configurationParameters>
                  jqwik.database =
                  jqwik.reporting.onlyfailures = true
                </configurationParameters>
              </properties>
            </configuration>
            <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
