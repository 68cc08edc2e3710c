<?xml version="1.0" encoding="UTF-8"?>
<!-- Fails if new.jar would break a user of old.jar. .ci/compatibility names the two. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>japicmp</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <defaultGoal>japicmp:cmp</defaultGoal>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion><file><path>${old.jar}</path></file></oldVersion>
          <newVersion><file><path>${new.jar}</path></file></newVersion>
          <parameter>
            <includes>
              <include>io.github.chorba</include>
            </includes>
            <!-- The packages below it are internal. -->
            <includeExclusively>true</includeExclusively>
            <skipPomModules>false</skipPomModules>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
