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

  <artifactId>salto-runtime</artifactId>
  <name>Salto runtime</name>
  <description>What translated Scheme needs when it runs. It has no dependencies.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.salto</groupId>
        <artifactId>salto-bootstrap-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- Without a phase, even "mvn clean" would need the plugin to be built already. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <basePackage>dev.salto.runtime.lib</basePackage>
              <continuations>full</continuations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <useModulePath>true</useModulePath>
          <!-- The names of local variables would be a tenth of the jar. -->
          <debuglevel>lines,source</debuglevel>
          <compilerArgs>
            <!-- Bootstrapping invokedynamic concatenation would slow every program's start. -->
            <arg>-XDstringConcat=inline</arg>
            <!-- It would have JSpecify passed on to every user, for the sake of @Nullable. -->
            <arg>-Xlint:-exports</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Stack traces hide the runtime's frames, so its line tables are never read. -->
          <excludes>
            <exclude>META-INF/salto/lines/**</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <!-- The jar ships inside other people's products. -->
            <id>size-of-the-jar</id>
            <phase>package</phase>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireFilesSize>
                  <maxsize>4000000</maxsize>
                  <files>
                    <file>${project.build.directory}/${project.build.finalName}.jar</file>
                  </files>
                </requireFilesSize>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
