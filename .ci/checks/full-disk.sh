#!/usr/bin/env bash
# Fills the disk under the embedded database, which is a small tmpfs in a mount namespace of this script's own, and frees it again.
# A second node uses the same PostgreSQL as an outside database.
set -euo pipefail
if [ $# = 0 ]; then
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  unshare --mount true 2>/dev/null && as_root= || as_root=--map-root-user
  unshare $as_root --mount bash "$0" "$scratch"
  exit
fi
root=$PWD
cd "$1"
mkdir disk
mount -t tmpfs -o size=250m tmpfs disk
for variable in "${!HANDOVER_@}"; do unset "$variable"; done
export HANDOVER_PORT=0 HANDOVER_ADMIN_SECRET=hs_the-administrator-of-this-check HANDOVER_LOG_REQUESTS=false
servers=()
trap 'for server in "${servers[@]}"; do kill "$server"; wait "$server" || true; done' EXIT

eventually() {
  local until=$((SECONDS + 180))
  until "$@"; do
    ((SECONDS < until)) || { echo "Never came true: $*" >&2; tail -n 60 ./*.log >&2; exit 1; }
    sleep 0.3
  done
}
# Starts a node, and sets the variable of this name to its URL.
start() {
  : >"$1.log"
  "$root/handover" serve >"$1.log" 2>&1 &
  servers=("$!" "${servers[@]}")
  eventually grep -q "ready at" "$1.log"
  printf -v "$1" %s "$(grep -oE 'ready at http://[^ ]+' "$1.log" | cut -d' ' -f3)"
}
says() { curl -s --noproxy '*' "${@:2}" | grep -E "$1" >/dev/null; }
creates() { says clientSecret -H "$bearer" -H 'Content-Type: application/json' -d "{\"name\": \"$1\"}" "$embedded/v1/admin/clients"; }
postmaster() { sed -n "$1p" disk/data/postgres/postmaster.pid; }

HANDOVER_DATA_DIR=disk/data start embedded
HANDOVER_MASTER_KEY=$(cat disk/data/master-key) \
  HANDOVER_DATABASE_URL="jdbc:postgresql://127.0.0.1:$(postmaster 4)/postgres?user=handover&password=$(cat disk/data/database-password)" \
  start outside
bearer="Authorization: Bearer $(curl -s --noproxy '*' -u "admin:$HANDOVER_ADMIN_SECRET" -d grant_type=client_credentials \
  "$embedded/oauth2/token" | sed -E 's/.*"access_token":"([^"]+)".*/\1/')"
eventually creates Before
eventually says '"UP"' "$embedded/v1/health/ready"
eventually says '"UP"' "$outside/v1/health/ready"

cat /dev/zero >disk/filler 2>/dev/null || true
eventually says '"status":503.*nearly full' "$embedded/v1/health/ready"
eventually says '"status":503.*disk is full' "$outside/v1/health/ready"
eventually grep -q "has less than 100 MB free" embedded.log
eventually says '^handover_disk_free_bytes [0-9]{1,7}\.0$' -H "$bearer" "$embedded/metrics"

# PostgreSQL stops when its WAL finds no room. Here it is stopped at once, and has to recover on the full disk.
kill -QUIT "$(postmaster 1)"
eventually grep -q "PostgreSQL has stopped" embedded.log
eventually says '"UP"' "$embedded/v1/health/live"
cat /dev/zero >>disk/filler 2>/dev/null || true
sleep 3

rm disk/filler
eventually says '"UP"' "$embedded/v1/health/ready"
eventually says '"UP"' "$outside/v1/health/ready"
eventually says Before -H "$bearer" "$embedded/v1/admin/clients"
eventually creates After
echo "Both nodes saw the full disk, and came back by themselves."
