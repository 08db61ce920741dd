<?xml version="1.0" encoding="UTF-8"?>
<!-- maven-source-plugin would put the generated parsers at the jar's root, outside their package. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>sources</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/java</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/generated-sources/antlr4</directory>
      <outputDirectory/>
      <includes>
        <include>**/*.java</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
