<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.handover</groupId>
    <artifactId>handover</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>web</artifactId>
  <description>The pages, packed as they are written. Only their checks need Node.</description>

  <build>
    <resources>
      <resource>
        <directory>src</directory>
        <targetPath>web</targetPath>
      </resource>
    </resources>
  </build>
</project>
