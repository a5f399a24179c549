<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.jusante</groupId>
    <artifactId>jusante-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jusante-comm</artifactId>
  <description>Exchanges between ranks</description>

  <dependencies>
    <dependency>
      <groupId>io.jusante</groupId>
      <artifactId>jusante-mpj-stubs</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- MPJ Express logs through log4j 1, and does not bring it along. -->
    <dependency>
      <groupId>ch.qos.reload4j</groupId>
      <artifactId>reload4j</artifactId>
      <version>1.2.26</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
