<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>horizon</groupId>
    <artifactId>horizon-hosts</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../hosts/pom.xml</relativePath>
  </parent>

  <artifactId>horizon-cli</artifactId>
  <description>The horizon command.</description>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The bundled workloads, which run in JVMs of their own. -->
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-lte-models</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-wireless-models</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-synthetic</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-jmh</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <!-- For its constants, which are compiled in. -->
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-engine</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Built first, and run from its own folder. -->
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-prediction</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- DESMO-J's XML output needs it. -->
    <dependency>
      <groupId>xerces</groupId>
      <artifactId>xercesImpl</artifactId>
      <version>2.12.2</version>
      <scope>test</scope>
    </dependency>
    <!-- Built first, but kept out of target/lib: a stock run must not see it. -->
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-agent</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>horizon-cli</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <!-- So that a new version replaces the old one instead of lying beside it. -->
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <overWriteSnapshots>true</overWriteSnapshots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
