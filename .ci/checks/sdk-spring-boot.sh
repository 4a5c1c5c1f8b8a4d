#!/usr/bin/env bash
# Builds the Spring code of docs/sdk.md into an application on each generation of Spring Boot, and uses it beside a server.
set -euo pipefail
cd "$(dirname "$0")/../.."

fail() {
  echo "sdk-spring-boot: $1" >&2
  exit 1
}
. .ci/installed-sdk.sh

for boot in 3.5.16 4.2.0; do
  sources=$scratch/$boot/src/main/java/app
  mkdir -p "$sources"
  awk -v to="$sources" -v boot="${boot%%.*}" '
    /^```/ { file = "" }
    /^\/\/ [A-Za-z]+\.java/ && (!/only$/ || $0 ~ "Boot " boot " only") {
      file = to "/" $2
      sub(/,$/, "", file)
      print "package app;" >file
    }
    file { print >file }' docs/sdk.md
  cat >"$sources/App.java" <<JAVA
package app;

@org.springframework.boot.autoconfigure.SpringBootApplication
public class App {
    public static void main(String[] args) {
        org.springframework.boot.SpringApplication.run(App.class, args);
    }
}
JAVA
  cat >"$scratch/$boot/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>$boot</version>
    <relativePath/>
  </parent>
  <artifactId>app</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
    </dependency>
    $(sed -n '/^<dependency>/,/^<\/dependency>/p' docs/sdk.md)
  </dependencies>
</project>
POM
  maven -f "$scratch/$boot" package spring-boot:repackage
done

SPRING_BOOT_JARS=$(ls "$scratch"/*/target/app-*.jar) \
  .ci/with-server.sh node --test --test-reporter=spec .ci/checks/sdk/spring-boot.test.mjs
