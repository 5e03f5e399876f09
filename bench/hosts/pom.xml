<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>horizon</groupId>
    <artifactId>horizon-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>horizon-hosts</artifactId>
  <packaging>pom</packaging>
  <description>
    The parent of modules that compile against a host that is in no registry. Code that needs the host NAME lives
    in or below packages called NAME. It is built against hosts.folder/NAME/*.jar, or else left out.
    To add a host, give it a line beside each line below that names desmoj.
  </description>

  <properties>
    <hosts.folder>${user.home}/.horizon/hosts</hosts.folder>
  </properties>

  <build>
    <plugins>
      <!-- Maven itself can neither list a folder nor look into a jar. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>find-hosts</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                <pathconvert property="hosts.root">
                  <filelist dir="${session.executionRootDirectory}"><file name="${hosts.folder}"/></filelist>
                </pathconvert>
                <path id="hosts.path"/>

                <!-- Adds a usable host to hosts.path. Sets NAME.excluded, and either NAME.classpath or NAME.problem. -->
                <macrodef name="host">
                  <attribute name="name"/>
                  <attribute name="title"/>
                  <attribute name="version"/>
                  <attribute name="mark" default="@{version}" description="a constant that tells the version"/>
                  <attribute name="markIn" description="the class file that holds it"/>
                  <element name="libraries" implicit="true" description="conditions that its libraries meet"/>
                  <sequential>
                    <path id="@{name}.path">
                      <sort>
                        <fileset dir="${hosts.root}/@{name}" includes="*.jar" erroronmissingdir="false"/>
                      </sort>
                    </path>
                    <condition property="@{name}.problem" value="@{title} was not found">
                      <not><available resource="@{markIn}" classpathref="@{name}.path"/></not>
                    </condition>
                    <condition property="@{name}.problem" value="@{title} is of another version" unless:set="@{name}.problem">
                      <not>
                        <resourcecount when="greater" count="0">
                          <restrict>
                            <javaresource name="@{markIn}" classpathref="@{name}.path"/>
                            <contains text="@{mark}" encoding="ISO-8859-1"/>
                          </restrict>
                        </resourcecount>
                      </not>
                    </condition>
                    <condition property="@{name}.problem" value="@{title} lacks a library">
                      <not><and><libraries/></and></not>
                    </condition>
                    <condition property="@{name}.excluded" value="**/@{name}/**" else="nothing">
                      <isset property="@{name}.problem"/>
                    </condition>
                    <property name="@{name}.notice" if:set="@{name}.problem"
                              value="${@{name}.problem}, so its tests and workloads were skipped. Put the jars of @{title} @{version} and its libraries in ${hosts.root}/@{name}"/>
                    <property name="@{name}.classpath" refid="@{name}.path" unless:set="@{name}.problem"/>
                    <augment id="hosts.path" unless:set="@{name}.problem">
                      <path refid="@{name}.path"/>
                    </augment>
                  </sequential>
                </macrodef>

                <host name="desmoj" title="DESMO-J" version="2.5.1e" markIn="desmoj/core/simulator/Experiment.class">
                  <available resource="co/paralleluniverse/strands/Strand.class" classpathref="desmoj.path"/>
                  <available resource="org/apache/commons/collections/list/TreeList.class" classpathref="desmoj.path"/>
                  <available resource="org/apache/commons/math/MathException.class" classpathref="desmoj.path"/>
                </host>
                <!-- Its own version constant was never raised, so the name of a late member stands in. -->
                <host name="jist" title="JiST/SWANS" version="1.0.6" mark="entityBlockingSleep" markIn="jist/runtime/Controller.class">
                  <available resource="org/apache/bcel/Repository.class" classpathref="jist.path"/>
                  <available resource="org/apache/log4j/Logger.class" classpathref="jist.path"/>
                  <available resource="jargs/gnu/CmdLineParser.class" classpathref="jist.path"/>
                </host>

                <pathconvert property="hosts.jars" refid="hosts.path" pathsep=","/>
                <pathconvert property="hosts.compileClasspath">
                  <path refid="maven.compile.classpath"/>
                  <path refid="hosts.path"/>
                </pathconvert>
                <pathconvert property="hosts.testClasspath">
                  <path refid="maven.test.classpath"/>
                  <path refid="hosts.path"/>
                </pathconvert>

                <!-- The compiler plugin does not watch these jars, so a change to them discards what it has built. -->
                <length property="hosts.bytes"><path refid="hosts.path"/></length>
                <echo file="${project.build.directory}/hosts.now" message="${hosts.jars} ${hosts.bytes}"/>
                <condition property="hosts.unchanged">
                  <and>
                    <filesmatch file1="${project.build.directory}/hosts.now" file2="${project.build.directory}/hosts.built"/>
                    <uptodate targetfile="${project.build.directory}/hosts.built">
                      <srcresources><file file="${project.file}"/><path refid="hosts.path"/></srcresources>
                    </uptodate>
                  </and>
                </condition>
                <sequential unless:set="hosts.unchanged">
                  <delete dir="${project.build.outputDirectory}" quiet="true"/>
                  <delete dir="${project.build.testOutputDirectory}" quiet="true"/>
                  <move file="${project.build.directory}/hosts.now" tofile="${project.build.directory}/hosts.built"/>
                </sequential>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>report-skipped-hosts</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:if="ant:if">
                <echo level="warning" message="${desmoj.notice}" if:set="desmoj.notice"/>
                <echo level="warning" message="${jist.notice}" if:set="jist.notice"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${desmoj.excluded}</exclude>
            <exclude>${jist.excluded}</exclude>
          </excludes>
          <testExcludes>
            <exclude>${desmoj.excluded}</exclude>
            <exclude>${jist.excluded}</exclude>
          </testExcludes>
        </configuration>
        <!-- The plugin has no way to extend its class path, but javac takes the last one that it is given. -->
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-classpath</arg>
                <arg>${hosts.compileClasspath}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-classpath</arg>
                <arg>${hosts.testClasspath}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>

    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <additionalClasspathElements>${hosts.jars}</additionalClasspathElements>
            <systemPropertyVariables>
              <desmoj.classpath>${desmoj.classpath}</desmoj.classpath>
              <jist.classpath>${jist.classpath}</jist.classpath>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <configuration>
            <additionalClasspathElements>${hosts.jars}</additionalClasspathElements>
            <systemPropertyVariables>
              <desmoj.classpath>${desmoj.classpath}</desmoj.classpath>
              <jist.classpath>${jist.classpath}</jist.classpath>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <!-- The later profile wins. Java's user.home ignores HOME, which the shell and the horizon command follow. -->
  <profiles>
    <profile>
      <id>hosts-in-home</id>
      <activation>
        <property>
          <name>env.HOME</name>
        </property>
      </activation>
      <properties>
        <hosts.folder>${env.HOME}/.horizon/hosts</hosts.folder>
      </properties>
    </profile>
    <profile>
      <id>hosts-moved</id>
      <activation>
        <property>
          <name>env.HORIZON_HOSTS</name>
        </property>
      </activation>
      <properties>
        <hosts.folder>${env.HORIZON_HOSTS}</hosts.folder>
      </properties>
    </profile>
  </profiles>
</project>
