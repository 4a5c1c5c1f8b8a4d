#!/bin/sh
# Does what docs/contract-tests.md tells a partner to: writes a pact with Pact's JavaScript library, and has that library
# verify it against a running sandbox. Then it looks for a way from a stage to the sandbox's own data.
set -eu
export pact_do_not_track=true PACT_DO_NOT_TRACK=true
npm --prefix contract-tests/partner-pact-js ci --ignore-scripts --no-audit --no-fund
.ci/with-server.sh node --test --test-reporter=spec contract-tests/partner-pact-js/sandbox.test.js
