#!/bin/sh
# The Java tests that are tagged long, which `mvn verify` leaves out so as to stay well under ten minutes.
set -eu
# MajorUpgradeTest runs the server with the next major version of PostgreSQL.
system=$(uname -s | tr '[:upper:]' '[:lower:]')
case $(uname -m) in aarch64 | arm64) machine=arm64v8 ;; *) machine=amd64 ;; esac
mvn -B -q -N dependency:copy -DoutputDirectory=contract-tests/target/next-postgres \
  -Dartifact="io.zonky.test.postgres:embedded-postgres-binaries-$system-$machine:18.1.0"
tests=$(grep -rl '@Tag("long")' contract-tests/src/test/java | xargs basename -s .java | paste -sd ,)
mvn -B -Dquick test -pl contract-tests -am -Dtest="$tests" -Dgroups=long
