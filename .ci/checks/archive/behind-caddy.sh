#!/usr/bin/env bash
# Runs a command beside the unpacked ARCHIVE, in production mode behind its own Caddy file, with TLS and the path PREFIX.
# The certificate is made here and trusted by the command alone. Caddy listens on loopback, and asks no authority for anything.
set -euo pipefail
scratch=$(mktemp -d)
pids=()
trap 'kill "${pids[@]}" 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

free_port() {
  node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })'
}

openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=localhost \
  -addext subjectAltName=DNS:localhost -keyout "$scratch/key.pem" -out "$scratch/cert.pem" 2>/dev/null
export HOME="$scratch/home" NODE_EXTRA_CA_CERTS="$scratch/cert.pem"
unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME
mkdir -p "$HOME/.pki/nssdb"
certutil -d "sql:$HOME/.pki/nssdb" -N --empty-password
certutil -d "sql:$HOME/.pki/nssdb" -A -n handover -t C,, -i "$scratch/cert.pem"

HANDOVER_PORT=${HANDOVER_PORT:-$(free_port)}
host=localhost:${TLS_PORT:-$(free_port)}
export HANDOVER_PORT HANDOVER_URL="https://$host$PREFIX" SERVER_LOG="$scratch/server.log"

with_caddy_settings() {
  exec env HANDOVER_HOST="$host" HANDOVER_PREFIX="$PREFIX" HANDOVER_CADDY_TLS="tls $scratch/cert.pem $scratch/key.pem" \
    HANDOVER_CADDY_OPTIONS=$'auto_https off\ndefault_bind 127.0.0.1' caddy "$1" --config "$ARCHIVE/deploy/Caddyfile"
}
(with_caddy_settings adapt) 2>"$scratch/caddy.log" | jq -e '.admin.disabled and
  all(.apps.http.servers[]; .automatic_https.disable and all(.listen[]; startswith("127.0.0.1:")))' >/dev/null ||
  { cat "$scratch/caddy.log"; echo "Caddy would not keep to loopback and its own certificate." >&2; exit 1; }
with_caddy_settings run >"$scratch/caddy.log" 2>&1 &
pids+=($!)

set -a
# shellcheck source=/dev/null
. "$ARCHIVE/deploy/handover.env"
HANDOVER_PUBLIC_URL=$HANDOVER_URL HANDOVER_DATA_DIR=$scratch/data
HANDOVER_BACKUP_DIR=${HANDOVER_BACKUP_DIR:+$scratch/backups}
set +a
: >"$SERVER_LOG"
"$ARCHIVE/handover" serve >"$SERVER_LOG" 2>&1 &
pids+=($!)

until grep -q 'is ready at' "$SERVER_LOG"; do
  for pid in "${pids[@]}"; do
    if ! kill -0 "$pid" 2>/dev/null || ((SECONDS > 300)); then
      cat "$scratch/caddy.log" "$SERVER_LOG" >&2
      exit 1
    fi
  done
  sleep 0.3
done

HANDOVER_ADMIN_SECRET=$(cat "$HANDOVER_DATA_DIR/admin-secret") "$@" || {
  status=$?
  tail -n 20 "$scratch/caddy.log" "$SERVER_LOG" >&2
  exit "$status"
}
