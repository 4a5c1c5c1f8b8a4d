#!/bin/sh
# Tests the pages in Chromium against the built jar. Arguments go to `node --test` in place of the default, all tests.
# CHROMIUM names the browser's executable. With SCREENSHOTS set to a folder, every state that is checked is saved there.
set -eu

find_browser() {
  command -v chromium || command -v chromium-browser || command -v google-chrome
}

if [ -z "${CHROMIUM:-}" ] && ! find_browser >/dev/null; then
  command -v apt-get >/dev/null || { echo "Install Chromium, or set CHROMIUM to its executable." >&2; exit 1; }
  [ "$(id -u)" = 0 ] && sudo= || sudo=sudo
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-liberation
fi
CHROMIUM=${CHROMIUM:-$(find_browser)}
export CHROMIUM

npm ci --no-audit --no-fund --prefix web
run="node --test --test-concurrency=1 --test-reporter=spec"
# The tests in geocoded/ need a server that has a geocoder, those in texted/ one that sends texts, and the others neither.
texted="node web/browser-tests/support/with-twilio.js .ci/with-server.sh"
geocoded="node web/browser-tests/support/with-geocoder.js .ci/with-server.sh"
case "$*" in
  "")
    .ci/with-server.sh $run web/browser-tests/*.test.js
    .ci/with-server.sh $run web/browser-tests/first-run/*.test.js
    $geocoded $run web/browser-tests/geocoded/*.test.js
    $texted $run web/browser-tests/texted/*.test.js
    ;;
  *geocoded/*) $geocoded $run "$@" ;;
  *texted/*) $texted $run "$@" ;;
  *) .ci/with-server.sh $run "$@" ;;
esac
