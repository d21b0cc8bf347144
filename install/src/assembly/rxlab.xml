<?xml version="1.0" encoding="UTF-8"?>
<!-- The layout of rxlab.jar: a class that unpacks, and the folder that rxlab.install.internal.Bundle describes. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>rxlab</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>bundle</outputDirectory>
      <destName>installer.jar</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>**/Bootstrap*.class</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>bundle/lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
    </dependencySet>
  </dependencySets>
</assembly>
