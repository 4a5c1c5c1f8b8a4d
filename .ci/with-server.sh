#!/usr/bin/env bash
# Runs a command beside a throwaway server, with HANDOVER_URL, HANDOVER_ADMIN_SECRET and SERVER_LOG set for it.
# SERVER_JAR names another server than the one just built.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
export HANDOVER_ADMIN_SECRET="hs_$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')"

: >"$scratch/log"
HANDOVER_PORT=0 HANDOVER_DATA_DIR="$scratch/data" HANDOVER_LOG_REQUESTS=false \
  java -XX:TieredStopAtLevel=1 -jar "${SERVER_JAR:-$root/server-impl/target/handover-server.jar}" serve >"$scratch/log" 2>&1 &
server=$!
trap 'kill "$server" 2>/dev/null || true; wait "$server" || true; rm -rf "$scratch"' EXIT

until HANDOVER_URL=$(grep -oE 'ready at http://[^ ]+' "$scratch/log" | cut -d' ' -f3); do
  if ! kill -0 "$server" 2>/dev/null || ((SECONDS > 300)); then
    cat "$scratch/log" >&2
    exit 1
  fi
  sleep 0.3
done
export HANDOVER_URL SERVER_LOG="$scratch/log"

"$@" || {
  status=$?
  tail -n 40 "$scratch/log" >&2
  exit "$status"
}
