#!/bin/sh
# Checks the spec with Spectral, Redocly and the AsyncAPI parser, and /docs in a real browser.
set -eu
if [ -z "${CHROMIUM:-}" ] && ! command -v chromium >/dev/null; then
  apt-get update -qq
  apt-get install -y -qq chromium >/dev/null
fi
npm ci --no-audit --no-fund --prefix api-spec/checks
.ci/with-server.sh node --test --test-concurrency=1 --test-reporter=spec api-spec/checks/*.test.js
