#!/bin/sh
# npm's svix, standardwebhooks and cloudevents take deliveries from the built server, and so does a receiver behind a real proxy.
set -eu
if ! command -v tinyproxy >/dev/null || ! command -v openssl >/dev/null; then
  apt-get update -qq
  apt-get install -y -qq tinyproxy-bin openssl >/dev/null
fi
npm --prefix contract-tests/receivers ci --ignore-scripts --no-audit --no-fund

# The server reads its proxy and its trusted authorities when it starts.
PROXY_FOLDER=$(mktemp -d)
trap 'rm -rf "$PROXY_FOLDER"' EXIT
openssl req -x509 -newkey rsa:2048 -nodes -keyout "$PROXY_FOLDER/key" -out "$PROXY_FOLDER/cert" -days 1 -subj /CN=test \
  -addext subjectAltName=DNS:hooks.invalid 2>/dev/null
port=$(node -e 'import("./.ci/checks/sdk/server.mjs").then((helpers) => helpers.freePort()).then((port) => console.log(`${port}`))')
export PROXY_FOLDER HANDOVER_OUTBOUND_CA_FILE="$PROXY_FOLDER/cert" HANDOVER_OUTBOUND_PROXY="http://yard:open-sesame@127.0.0.1:$port"
.ci/with-server.sh node --test --test-concurrency=1 --test-reporter=spec contract-tests/receivers/*.test.js
