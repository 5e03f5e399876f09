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

  <artifactId>horizon-conformance</artifactId>
  <description>Holds the packaged agent to the stock scheduler, in real JVMs.</description>

  <properties>
    <conformance.agent>${project.basedir}/../../agent/boot/target/horizon-agent.jar</conformance.agent>
    <!-- A model's own Byte Buddy: any version but the agent's. -->
    <other-byte-buddy.version>1.14.18</other-byte-buddy.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-analysis</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Has the agent built first, and puts none of it on the class path. -->
    <dependency>
      <groupId>horizon</groupId>
      <artifactId>horizon-agent</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
      <version>${other-byte-buddy.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The way that a model's own project attaches the agent. -->
          <execution>
            <id>under-agent</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>"-javaagent:${conformance.agent}=isolation=declared,sync=barrier,threads=2"</argLine>
              <includes>
                <include>**/*UnderSurefire.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The long property suite starts early in one fork, and the scenarios fill the other. -->
          <forkCount>2</forkCount>
          <runOrder>reversealphabetical</runOrder>
          <systemPropertyVariables>
            <conformance.agent>${conformance.agent}</conformance.agent>
            <conformance.otherByteBuddy>${other-byte-buddy.version}</conformance.otherByteBuddy>
            <!-- A failed test leaves its JVMs' output behind. -->
            <junit.jupiter.tempdir.cleanup.mode.default>ON_SUCCESS</junit.jupiter.tempdir.cleanup.mode.default>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
