#!/usr/bin/env bash
# The release archive plays the demo outside the checkout, on a Java runtime that has no compiler.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mvn -B -q -Dquick -Dmaven.test.skip -Prelease package -pl server-impl,cli -am
# The spec's version names the archive only if the POMs agree with it.
version=$(sed -n 's/^  version: //p' api-spec/openapi.yaml)
tar -xzf "cli/target/handover-$version.tar.gz" -C "$scratch"
jlink --add-modules java.se,jdk.unsupported,jdk.httpserver,jdk.crypto.ec,jdk.security.auth,jdk.net,jdk.management,jdk.zipfs \
  --output "$scratch/jre"

cd "$scratch"
printed=$(JAVA_HOME="$scratch/jre" ./handover-*/handover --version)
[ "$printed" = "Handover $version" ] || { echo "--version printed: $printed" >&2; exit 1; }
mkdir tmp
JAVA_HOME="$scratch/jre" JAVA_OPTS="-Djava.io.tmpdir=$scratch/tmp" ./handover-*/handover demo --report report.pdf | tee demo.txt
grep -q 'Refused with HOLDER_NOT_AUTHORIZED' demo.txt
grep -q 'is whole: 4 entries' demo.txt
grep -q 'The board shows 2 confirmed, 1 on hold' demo.txt
grep -q '^%PDF' report.pdf
[ -z "$(ls -A tmp)" ] || { echo "The demo left files behind." >&2; exit 1; }
