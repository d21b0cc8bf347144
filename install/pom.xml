<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rxlab</groupId>
    <artifactId>rxlab-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rxlab-install</artifactId>
  <description>The installer jar</description>

  <dependencies>
    <dependency>
      <groupId>rxlab</groupId>
      <artifactId>rxlab-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
