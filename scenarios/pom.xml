<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.brinecast</groupId>
    <artifactId>brinecast</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>brinecast-scenarios</artifactId>
  <description>The scenario language, the Java API and the examples.</description>

  <properties>
    <no.public.api>false</no.public.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-dispatch</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-results-schema</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-fmu</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-data-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-engine</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.brinecast</groupId>
      <artifactId>brinecast-data-files</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
