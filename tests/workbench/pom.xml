<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nightline</groupId>
    <artifactId>nightline-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.nightline.tests.workbench</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <!-- This folder's dropins hold the example plug-in. -->
    <nightline.home>${maven.multiModuleProjectDirectory}/releng/product/target/example</nightline.home>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration><dependency-resolution><extraRequirements>
          <requirement><type>eclipse-feature</type><id>org.nightline.benchmark.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.economics.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.nrw.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.plan.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.programme.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.renewal.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.hdf.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.network.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.locate.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.nightflow.feature</id><versionRange>0.0.0</versionRange></requirement>
          <requirement><type>eclipse-feature</type><id>org.nightline.pressure.feature</id><versionRange>0.0.0</versionRange></requirement>
        </extraRequirements></dependency-resolution></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration><failOnWarning>false</failOnWarning></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <appArgLine>-application org.eclipse.tycho.surefire.osgibooter.uitest</appArgLine>
          <product>org.nightline.ui.product</product>
          <application>org.nightline.ui.application</application>
          <argLine>--enable-native-access=ALL-UNNAMED -Duser.language=en</argLine>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <environmentVariables><GTK_OVERLAY_SCROLLING>0</GTK_OVERLAY_SCROLLING></environmentVariables>
          <systemProperties>
            <nightline.home>${nightline.home}</nightline.home>
            <!-- As the launcher sets it. -->
            <log4j.provider>org.apache.logging.log4j.simple.internal.SimpleProvider</log4j.provider>
            <screenshots>${project.build.directory}/screenshots</screenshots>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
