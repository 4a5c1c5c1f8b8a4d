#!/bin/sh
# Does what a partner does: generates a TypeScript client from a running server's spec with the stock generator,
# and takes a vehicle from permit to delivery with it.
set -eu

if [ "${1:-}" != beside-server ]; then
  exec .ci/with-server.sh "$0" beside-server
fi

partner=contract-tests/partner-client
version=$(sed -n '/openapi-generator-maven-plugin/{n;s/.*<version>\(.*\)<.*/\1/p;}' pom.xml)
rm -rf "$partner/target"
mvn -B -q -N dependency:copy -Dartifact="org.openapitools:openapi-generator-cli:$version" \
  -Dmdep.stripVersion -DoutputDirectory="$partner/target"

cd "$partner"
java -Dlog.level=warn -jar target/openapi-generator-cli.jar generate \
  -i "$HANDOVER_URL/openapi.yaml" -g typescript-fetch -o target/client
npm ci --no-audit --no-fund
npx tsc
node --test --test-reporter=spec target/js/journey.test.js
