#!/usr/bin/env bash
# Serves HTTPS from files that are laid out as certbot's are, renews them under the running server, and calls it with curl and the CLI.
set -euo pipefail
command -v openssl >/dev/null || .ci/install.sh openssl
root=$PWD
scratch=$(mktemp -d)
cd "$scratch"
for variable in "${!HANDOVER_@}"; do unset "$variable"; done
server=
trap '[ -z "$server" ] || { kill "$server"; wait "$server" || true; }; rm -rf "$scratch"' EXIT

fail() { echo "$1" >&2; cat log >&2; exit 1; }
eventually() {
  local until=$((SECONDS + 180))
  until "$@"; do
    kill -0 "$server" && ((SECONDS < until)) || fail "Never came true: $*"
    sleep 0.3
  done
}
# issue NAME SIGNER EXTENSION, for the key in NAME.key
issue() {
  openssl req -new -key "$1.key" -subj "/CN=$1" |
    openssl x509 -req -CA "$2.pem" -CAkey "$2.key" -days 2 -extfile <(echo "$3") -out "$1.pem" 2>/dev/null
}
call() { curl -sS --noproxy '*' --cacert root.pem "$@"; }
serves() { call -v "$url/v1/health" 2>&1 | grep "subject: CN *= *$1" >/dev/null; }

for name in root middle second; do openssl ecparam -genkey -name prime256v1 -out $name.key; done
openssl genpkey -quiet -algorithm RSA -out first.key
openssl req -x509 -key root.key -subj /CN=root -days 2 -out root.pem
issue middle root basicConstraints=CA:TRUE
for name in first second; do
  issue $name middle subjectAltName=IP:127.0.0.1
  cat middle.pem >>$name.pem
done
ln -s first.pem fullchain.pem
ln -s first.key privkey.pem

: >log
export HANDOVER_ADMIN_SECRET=hs_the-administrator-of-this-check
HANDOVER_PORT=0 HANDOVER_TLS_CERT_FILE=fullchain.pem HANDOVER_TLS_KEY_FILE=privkey.pem \
  "$root/handover" serve --demo-data >log 2>&1 &
server=$!
eventually grep -q "The demo data is" log
grep -q "The demo data is ready" log || fail "The demo data failed."
url=$(grep -oE 'ready at https://[^ ]+' log | cut -d' ' -f3)

serves first || fail "The RSA certificate is not served."
call -i "$url/v1/me" | grep -i '^strict-transport-security: max-age=31536000' >/dev/null || fail "A refusal lacks HSTS."
[ "$(call --limit-rate 4M "$url/docs/scalar.js" | wc -c)" -gt 1000000 ] || fail "A large answer is cut short."
head -c 10000000 /dev/zero >large
call --data-binary @large "$url/v1/authorizations" | grep PAYLOAD_TOO_LARGE >/dev/null || fail "A large body got no 413."

cli() {
  HANDOVER_CLIENT_SECRET=$(sed -n 2p handover-data/demo-carrier) \
    "$root/handover" subscriptions list --url "$url" --client-id "$(head -n 1 handover-data/demo-carrier)" "$@"
}
cli --ca-file root.pem || fail "The CLI does not trust the private authority."
if cli 2>/dev/null; then fail "The CLI trusts an authority that it was not given."; fi

ln -sf second.pem fullchain.pem
eventually grep -q "is not the key of" log
serves first || fail "Half a renewal replaced the certificate."
ln -sf second.key privkey.pem
eventually serves second
echo "TLS works, and so does its renewal."
