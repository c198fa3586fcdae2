<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the jars of one Spark version, which cluster/matrix copies into a SPARK_HOME. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>fpa</groupId>
  <artifactId>spark-home</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${scala}</artifactId>
      <version>${spark}</version>
    </dependency>
    <!-- Left to itself, Maven picks an older one than Spark's distribution ships. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson}</version>
    </dependency>
  </dependencies>
</project>
