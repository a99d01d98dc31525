<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nightline</groupId>
    <artifactId>nightline-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.nightline.report</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <!-- PDFBox carries only the regular face of Liberation Sans. The bold one and its licence come from here. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions><execution><phase>process-classes</phase><goals><goal>unpack</goal></goals></execution></executions>
        <configuration>
          <artifactItems><artifactItem>
            <groupId>com.github.librepdf</groupId><artifactId>openpdf-fonts-extra</artifactId><version>2.0.3</version>
            <includes>liberation/LiberationSans-Bold.ttf,liberation/LICENSE</includes>
          </artifactItem></artifactItems>
          <outputDirectory>${project.build.outputDirectory}</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
