#!/usr/bin/env bash
# Does what partners do: generates clients with the stock generator, from today's server and from release 1.0.0,
# and takes a vehicle from permit to delivery with each.
set -euo pipefail
cd "$(dirname "$0")/../.."
root=$PWD
partners=$root/contract-tests/partner-clients

if ! command -v gofmt >/dev/null || [ ! -d /usr/share/gocode/src/golang.org/x/oauth2 ] || ! command -v pyflakes3 >/dev/null; then
  .ci/install.sh golang-go golang-golang-x-oauth2-dev pyflakes3
fi
# The generated Python client needs pydantic 2, which older distributions lack.
export PYTHON=python3
if ! python3 -c 'import dateutil, urllib3; from pydantic import validate_call' 2>/dev/null; then
  python3 -c 'import ensurepip' 2>/dev/null || .ci/install.sh python3-venv
  python3 -m venv "$partners/target/venv"
  PYTHON=$partners/target/venv/bin/python
  "$PYTHON" -m pip install -q 'pydantic>=2.11' python-dateutil 'urllib3>=2.1'
fi

pyflakes3 "$partners/python"
if gofmt -d "$partners/go" | grep .; then exit 1; fi

version=$(sed -n '/openapi-generator-maven-plugin/{n;s/.*<version>\(.*\)<.*/\1/p;}' pom.xml)
mvn -B -q -N dependency:copy -Dartifact="org.openapitools:openapi-generator-cli:$version" \
  -Dmdep.stripVersion -DoutputDirectory="$partners/target"
npm ci --no-audit --no-fund --prefix "$partners"

RELEASED=$(.ci/past-release.sh 1.0.0)
export RELEASED
SERVER_JAR=$RELEASED/server-impl/target/handover-server.jar .ci/with-server.sh \
  sh -c 'curl -fsS "$HANDOVER_URL/openapi.yaml" -o "$0"' "$partners/target/openapi-1.0.0.yaml"

.ci/with-server.sh node --test --test-concurrency=1 --test-reporter=spec "$partners"/*.test.js
