#!/usr/bin/env bash
# The release archive plays the demo outside the checkout, on a Java runtime that has no compiler. Its bill of materials
# and its systemd unit are checked, and behind its Caddy file a new yard releases a vehicle through the pages.
set -euo pipefail
root=$PWD
for tool in certutil:libnss3-tools systemd-analyze:systemd jq:jq openssl:openssl unzip:unzip xz:xz-utils; do
  command -v "${tool%:*}" >/dev/null || .ci/install.sh --no-install-recommends "${tool#*:}"
done
[ -n "${CHROMIUM:-}" ] || command -v chromium >/dev/null || .ci/install.sh --no-install-recommends chromium fonts-liberation
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Debian's package is only unpacked, since installing it would start a web server on this machine.
if ! command -v caddy >/dev/null; then
  .ci/install.sh libnss3-tools
  (cd "$scratch" && apt-get download -qq caddy && dpkg-deb -x caddy_*.deb caddy)
  PATH=$PATH:$scratch/caddy/usr/bin
fi

mvn -B -q -Dquick -Dmaven.test.skip -Prelease package -pl server-impl,cli -am
# The spec's version names the archive only if the POMs agree with it.
version=$(sed -n 's/^  version: //p' api-spec/openapi.yaml)
tar -xzf "cli/target/handover-$version.tar.gz" -C "$scratch"
jlink --add-modules java.se,jdk.unsupported,jdk.httpserver,jdk.crypto.ec,jdk.security.auth,jdk.net,jdk.management,jdk.zipfs \
  --output "$scratch/jre"

cd "$scratch"
printed=$(JAVA_HOME="$scratch/jre" ./handover-*/handover --version)
[ "$printed" = "Handover $version" ] || { echo "--version printed: $printed" >&2; exit 1; }
mkdir tmp
JAVA_HOME="$scratch/jre" JAVA_OPTS="-Djava.io.tmpdir=$scratch/tmp" ./handover-*/handover demo --report report.pdf | tee demo.txt
grep -q 'Refused with HOLDER_NOT_AUTHORIZED' demo.txt
grep -q 'is whole: 4 entries' demo.txt
grep -q 'The board shows 2 confirmed, 1 on hold' demo.txt
grep -q '^%PDF' report.pdf
[ -z "$(ls -A tmp)" ] || { echo "The demo left files behind." >&2; exit 1; }

ARCHIVE=$scratch/handover-$version
export ARCHIVE
cd "$root"
node --test --test-reporter=spec .ci/checks/archive/sbom.test.mjs

# The unit names /opt/handover, which is not there, so a copy names the unpacked archive.
sed "s,/opt/handover,$ARCHIVE," "$ARCHIVE/deploy/handover.service" >"$scratch/handover.service"
complaints=$(systemd-analyze verify "$scratch/handover.service" 2>&1) || { echo "$complaints" >&2; exit 1; }
if grep handover.service <<<"$complaints" >&2; then exit 1; fi
systemd-analyze security --offline=true --threshold=20 "$scratch/handover.service" | tail -n 1

CHROMIUM=${CHROMIUM:-$(command -v chromium)}
export CHROMIUM
npm ci --no-audit --no-fund --prefix web
# The first run needs an empty server, so it goes first.
JAVA_HOME="$scratch/jre" PREFIX=/custody .ci/checks/archive/behind-caddy.sh sh -c '
  node --test --test-reporter=spec web/browser-tests/first-run/*.test.js &&
  node --test --test-reporter=spec web/browser-tests/proxied/*.test.js'
