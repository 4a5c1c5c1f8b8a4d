#!/bin/sh
# Lints all hand-written JavaScript and TypeScript, in web/ and outside it, and type-checks the pages against the spec.
set -eu
cd web
npm ci --no-audit --no-fund
npm run --silent lint
npm run --silent format:check
npm run --silent types
