<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.salto</groupId>
    <artifactId>salto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>salto-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Salto Maven plugin</name>
  <description>Translates a project's Scheme to Java, and tests and runs it.</description>

  <prerequisites>
    <maven>${oldest-maven.version}</maven>
  </prerequisites>

  <properties>
    <oldest-maven.version>3.8.7</oldest-maven.version>
    <plugin-tools.version>3.16.0</plugin-tools.version>
    <!-- The Maven that the integration tests launch. -->
    <it.mavenHome>${maven.home}</it.mavenHome>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.salto</groupId>
      <artifactId>salto-translator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sonatype.plexus</groupId>
      <artifactId>plexus-build-api</artifactId>
      <version>0.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.4</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${oldest-maven.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${oldest-maven.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>salto</goalPrefix>
        </configuration>
        <executions>
          <execution>
            <id>help-goal</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
            <configuration>
              <helpPackageName>dev.salto.maven</helpPackageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <environmentVariables>
            <!-- Java takes the encoding of file names from the locale, and some have accents. -->
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <salto.version>${project.version}</salto.version>
            <salto.mavenHome>${it.mavenHome}</salto.mavenHome>
            <salto.localRepository>${settings.localRepository}</salto.localRepository>
            <salto.userSettings>${session.request.userSettingsFile.path}</salto.userSettings>
            <salto.globalSettings>${session.request.globalSettingsFile.path}</salto.globalSettings>
            <salto.offline>${session.offline}</salto.offline>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
