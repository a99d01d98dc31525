<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nightline</groupId>
    <artifactId>nightline-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.nightline.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <!-- The manual that F1 opens. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>manual</targetPath>
        <includes><include>*.md</include><include>images/*.png</include></includes>
      </resource>
    </resources>
  </build>
</project>
