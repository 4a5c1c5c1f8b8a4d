#!/bin/sh
# The SDK calls a server, over http and over https, through a real proxy that wants a password.
set -eu
if ! command -v tinyproxy >/dev/null || ! command -v openssl >/dev/null; then
  apt-get update -qq
  apt-get install -y -qq tinyproxy-bin openssl >/dev/null
fi
.ci/with-server.sh node --test --test-reporter=spec .ci/checks/sdk/proxy.test.mjs
