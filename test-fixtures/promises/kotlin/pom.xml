<?xml version="1.0" encoding="UTF-8"?>
<!-- Each execution is a Kotlin module of its own, so that a program cannot see what is `internal` to generated code. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>fixity</groupId>
  <artifactId>promises</artifactId>
  <version>0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-serialization-core-jvm</artifactId>
      <version>1.13.0</version>
    </dependency>
  </dependencies>

  <build>
    <!-- The plugin adds this to the sources of every execution. -->
    <sourceDirectory>none</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <version>${kotlin.version}</version>
        <executions>
          <execution>
            <id>generated</id>
            <configuration>
              <moduleName>generated</moduleName>
              <sourceDirs>
                <sourceDir>generated</sourceDir>
              </sourceDirs>
            </configuration>
          </execution>
          <execution>
            <id>programs</id>
            <configuration>
              <moduleName>programs</moduleName>
              <sourceDirs>
                <sourceDir>programs</sourceDir>
                <sourceDir>uses</sourceDir>
              </sourceDirs>
            </configuration>
          </execution>
          <execution>
            <id>broken</id>
            <configuration>
              <moduleName>broken</moduleName>
              <sourceDirs>
                <sourceDir>broken</sourceDir>
              </sourceDirs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputFile>target/classpath.txt</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>recording</id>
      <dependencies>
        <dependency>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-metadata-jvm</artifactId>
          <version>${kotlin.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
