#!/bin/sh
# The Java tests that are tagged long, which `mvn verify` leaves out so as to stay well under ten minutes.
set -eu
tests=$(grep -rl '@Tag("long")' contract-tests/src/test/java | xargs basename -s .java | paste -sd ,)
mvn -B -Dquick test -pl contract-tests -am -Dtest="$tests" -Dgroups=long
