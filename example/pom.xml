<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.brinecast</groupId>
    <artifactId>brinecast</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>brinecast-example</artifactId>
  <description>A user's own controller and heater, and a program that builds a plant and steps it.</description>

  <dependencies>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-scenarios</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>example</finalName>
  </build>
</project>
