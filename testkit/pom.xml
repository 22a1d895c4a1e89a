<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psep</groupId>
    <artifactId>psep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>psep-testkit</artifactId>
  <description>Contract tests that a plugin's author extends</description>

  <properties>
    <module.name>org.psep.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- MetricContract measures domains that the built-in parts make. -->
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-discretizers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-transforms</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-constructions</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-analysis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.psep</groupId>
      <artifactId>psep-shapes</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
