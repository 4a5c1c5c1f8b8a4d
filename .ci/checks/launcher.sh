#!/usr/bin/env bash
# The launcher of an installed release starts faster from its cache, and starts all the same when that cache is of no use.
set -euo pipefail
scratch=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; wait; rm -rf "$scratch"' EXIT
home="$scratch/my yard"
mkdir -p "$home/lib"
cp handover "$home"
cp server-impl/target/handover-server.jar "$home/lib"
cd "$scratch"
for variable in "${!HANDOVER_@}"; do unset "$variable"; done
export XDG_CACHE_HOME="$scratch/cache" HANDOVER_PORT=0

fail() {
  cat log >&2
  echo "launcher: $1" >&2
  exit 1
}

await() {
  local deadline=$((SECONDS + 300))
  until grep -q "$1" log; do
    kill -0 "$server" && ((SECONDS < deadline)) || fail "the log never said '$1'"
    sleep 0.2
  done
}

# start [VARIABLE=VALUE...]
start() {
  [ -z "$server" ] || { kill "$server" && { wait "$server" || true; }; }
  : >log
  env JDK_JAVA_OPTIONS=-Xlog:class+load,gc:file=jvm.log::filecount=0 "$@" "$home/handover" serve >log 2>&1 &
  server=$!
  await 'is ready at'
  url=$(grep -oE 'ready at http://[^ ]+' log | cut -d' ' -f3)
}

shared() { grep -q 'dev.handover.server.HandoverServer source: shared objects file' jvm.log; }
stages() { curl -sS -o /dev/null -w '%{http_code}' -X POST "$url/sandbox/stages"; }

# Starts that fail, as they do again and again under systemd, must not fill the disk.
for _ in 1 2 3; do HANDOVER_ENV=wrong "$home/handover" serve >log 2>&1 && fail "a wrong setting was taken"; done
start
[ "$(find "$XDG_CACHE_HOME" -name '*.classes' | wc -l)" = 1 ] || fail "failed starts left their lists of classes"
shared && fail "the first start had an archive"
grep -q 'Application__ApplicationContextInitializer' jvm.log || fail "the beans that the build found were not used"
[ "$(stages)" = 401 ] || fail "a sandbox has no stages"
await 'class archive is ready'

start HANDOVER_ENV=production
shared || fail "the second start did not use the archive"
[ "$(stages)" = 404 ] || fail "production has stages"

# An agent that sees each class as it is loaded, as those of monitoring services do.
cat >Agent.java <<'JAVA'
import java.lang.instrument.*;

public class Agent implements ClassFileTransformer {
    public static void premain(String options, Instrumentation jvm) {
        jvm.addTransformer(new Agent());
    }
}
JAVA
echo 'Premain-Class: Agent' >manifest
javac Agent.java
jar --create --file agent.jar --manifest manifest Agent.class
start JAVA_OPTS=-javaagent:agent.jar
shared || fail "the start with an agent did not use the archive"

start JAVA_OPTS='-XX:+UseParallelGC -Xmx128m'
grep -q 'Using Parallel' jvm.log || fail "JAVA_OPTS did not choose the collector"

# A cache that was copied or restored has other dates, for which the JVM sets the archive aside.
touch -d yesterday "$XDG_CACHE_HOME"/handover/server-*/*/lib/*.jar
start

rm "$XDG_CACHE_HOME"/handover/server-*/*/lib/postgresql-*.jar
start

# As after an upgrade in place.
before=$(echo "$XDG_CACHE_HOME"/handover/server-*/*)
jar --update --file "$home/lib/handover-server.jar" log
start
[ ! -e "$before" ] || fail "the former build's cache stayed"

start XDG_CACHE_HOME="$scratch/my cache"
start XDG_CACHE_HOME=/dev/null/none
curl -fsS "$url/v1/health/ready" >/dev/null
