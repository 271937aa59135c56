<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.salto</groupId>
    <artifactId>salto-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>salto-spec-tests</artifactId>
  <name>Salto specification tests</name>
  <description>Checks the language's rules through translation and javac.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <argLine>${quick-jvm}</argLine>
    <forkCount>2</forkCount>
    <!-- CasesTest takes as long as all the rest, and so must start early. -->
    <surefire.runOrder>alphabetical</surefire.runOrder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.salto</groupId>
      <artifactId>salto-translator</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For the command line, which the translator keeps from its dependents. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
  </dependencies>
</project>
