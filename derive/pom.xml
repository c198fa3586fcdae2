<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>fpa</groupId>
    <artifactId>fpa-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fpa-derive</artifactId>
  <description>The solvers and searches that make the library's stored data.</description>

  <dependencies>
    <dependency>
      <groupId>fpa</groupId>
      <artifactId>fpa-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector</argLine>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>shared-test-code</id>
      <activation>
        <property><name>!launcher</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>fpa</groupId>
          <artifactId>fpa-lib</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
