<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>horizon</groupId>
    <artifactId>horizon-hosts</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../bench/hosts/pom.xml</relativePath>
  </parent>

  <artifactId>horizon-wireless-models</artifactId>
  <description>The routing and OFDM mesh reference workloads.</description>

  <dependencies>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-console</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
