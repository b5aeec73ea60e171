<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.tanbark</groupId><artifactId>tanbark-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.tanbark.acceptance</artifactId>
  <dependencies>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.23.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.products</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.example</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
  </dependencies>
</project>
