#!/bin/sh
# Credo, and a wallet made of other npm libraries, collect and present credentials from the built server and its pages.
set -eu
npm --prefix contract-tests/wallet-interop ci --ignore-scripts --no-audit --no-fund
.ci/checks/browser.sh contract-tests/wallet-interop/*.test.js
