<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psep</groupId>
    <artifactId>psep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>psep-figures</artifactId>
  <description>Domains and curves as SVG, PNG and PDF</description>

  <properties>
    <module.name>org.psep.figures</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-discretizers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-transforms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-constructions</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-shapes</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
