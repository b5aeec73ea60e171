<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>plain-java</artifactId>
  <version>1.0.0</version>
  <properties>
    <tanbark.version>0.1.0-SNAPSHOT</tanbark.version>
  </properties>
  <dependencies>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.construction.type2</artifactId><version>${tanbark.version}</version></dependency>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.analysis</artifactId><version>${tanbark.version}</version></dependency>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.analysis.distance</artifactId><version>${tanbark.version}</version></dependency>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.decoder.iterative</artifactId><version>${tanbark.version}</version></dependency>
    <dependency><groupId>org.tanbark</groupId><artifactId>org.tanbark.simulation</artifactId><version>${tanbark.version}</version></dependency>
  </dependencies>
</project>
