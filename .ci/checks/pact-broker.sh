#!/bin/sh
# Pact's own command line asks a stand-in broker whether the server can be deployed, before and after the build's results.
set -eu
export pact_do_not_track=true PACT_DO_NOT_TRACK=true PACT_CLI_PROJECT="$PWD/contract-tests/partner-pact-js"
npm --prefix "$PACT_CLI_PROJECT" ci --ignore-scripts --no-audit --no-fund
mvn -B -q -Dquick test -pl contract-tests -am -Dtest='BrokerTest#theManualsCanIDeploy*'
grep 'Tests run: 1, Failures: 0, Errors: 0, Skipped: 0' contract-tests/target/surefire-reports/*.BrokerTest.txt
