<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.handover</groupId>
    <artifactId>handover</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>client-sdk</artifactId>
  <description>The Java SDK: a thin layer over the generated client, with no Spring.</description>

  <properties>
    <exceptions.directory>${project.build.directory}/generated-sources/exceptions</exceptions.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.handover</groupId>
      <artifactId>generated-client</artifactId>
    </dependency>
    <dependency>
      <groupId>com.devskiller.friendly-id</groupId>
      <artifactId>friendly-id</artifactId>
    </dependency>
    <dependency>
      <groupId>com.standardwebhooks</groupId>
      <artifactId>standardwebhooks</artifactId>
      <version>1.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-exceptions</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <!-- It borrows the tests' YAML parser, which so stays out of the SDK's dependencies. -->
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>src/build/java/GenerateExceptions.java</argument>
                <argument>${spec.directory}/schemas/errors.yaml</argument>
                <argument>${project.build.sourceDirectory}</argument>
                <argument>${exceptions.directory}</argument>
              </arguments>
              <sourceRoot>${exceptions.directory}</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Installed beside the jar, so that an IDE shows the generated exceptions and their Javadoc too. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <!-- The User-Agent header reads the version from here. -->
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Automatic-Module-Name>dev.handover.sdk</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
