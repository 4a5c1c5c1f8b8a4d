#!/usr/bin/env bash
# A Maven project outside the checkout depends on the installed SDK, gets no Spring, and runs the README's example.
set -euo pipefail
cd "$(dirname "$0")/../.."
[[ -n ${SDK_CONSUMER_HAS_SERVER:-} ]] || SDK_CONSUMER_HAS_SERVER=1 exec .ci/with-server.sh .ci/checks/sdk-consumer.sh

fail() {
  echo "sdk-consumer: $1" >&2
  exit 1
}
member() { sed -n "s/.*\"$1\":\"\([^\"]*\)\".*/\1/p"; }

. .ci/installed-sdk.sh
sources=$(jar -tf "$scratch/repository/dev/handover/client-sdk/$version/client-sdk-$version-sources.jar")
[[ $sources == *error/VinMismatchException.java* ]] || fail "the installed sources lack the generated exceptions"

example=$(awk '/^```java/ { inside = 1; next } inside && /^```/ { exit } inside' README.md)
class=$(sed -n 's/^public class \([A-Za-z0-9]*\).*/\1/p' <<<"$example")
[[ -n $class ]] || fail "the first java block of README.md has no public class"
mkdir -p "$scratch/app/src/main/java"
cd "$scratch/app"
echo "$example" >"src/main/java/$class.java"
cat >pom.xml <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>dispatch</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.handover</groupId>
      <artifactId>client-sdk</artifactId>
      <version>$version</version>
    </dependency>
  </dependencies>
</project>
POM
maven org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile \
  org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath -Dmdep.outputFile=classpath
jars=$(tr ':' '\n' <classpath | sed "s|^$scratch/repository/||")
if grep -i spring <<<"$jars"; then fail "the SDK pulls in Spring"; fi

token() {
  curl -fsS "$HANDOVER_URL/oauth2/token" -u "$1:$2" -d grant_type=client_credentials | member access_token
}
client=$(curl -fsS "$HANDOVER_URL/v1/admin/clients" -H "Authorization: Bearer $(token admin "$HANDOVER_ADMIN_SECRET")" \
  -H 'Content-Type: application/json' -d '{"name": "Example Transport"}')
HANDOVER_CLIENT_ID=$(member clientId <<<"$client")
HANDOVER_CLIENT_SECRET=$(member clientSecret <<<"$client")
export HANDOVER_CLIENT_ID HANDOVER_CLIENT_SECRET

printed=$(java -cp "target/classes:$(cat classpath)" "$class")
created=$(curl -fsS "$HANDOVER_URL/v1/authorizations" \
  -H "Authorization: Bearer $(token "$HANDOVER_CLIENT_ID" "$HANDOVER_CLIENT_SECRET")" | member friendlyId)
[[ -n $created && $printed == *"$created"* ]] || fail "the example printed \"$printed\", and the server has \"$created\""
echo "sdk-consumer: $(wc -l <<<"$jars") jars, none of them Spring. The example printed: $printed"
