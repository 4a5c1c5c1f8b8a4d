#!/usr/bin/env bash
# Builds a past release from this repository's history, once, and prints its folder: .ci/past-release.sh 1.0.0
# The folder holds that release's sources, and in each module's target/ the jars of its server, command line and SDK.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

case ${1:-} in
  1.0.0) commit=b8611c5df4468b1b5d7b9347470b0d55a2fd3c4a ;;
  *)
    echo "past-release.sh: no release is called '${1:-}'." >&2
    exit 2
    ;;
esac

folder=$root/target/past-releases/$1
if [ "$(cat "$folder/.built" 2>/dev/null)" != "$commit" ]; then
  git -C "$root" cat-file -e "$commit^{commit}" 2>/dev/null || {
    echo "past-release.sh: release $1 is commit $commit, which this checkout lacks. Try: git fetch --unshallow" >&2
    exit 1
  }
  echo "Building release $1..." >&2
  rm -rf "$folder"
  mkdir -p "$folder"
  git -C "$root" archive "$commit" | tar -x -C "$folder"
  (cd "$folder" && mvn -B -q -Dquick -Dmaven.test.skip package -pl server-impl,cli -am) >&2
  echo "$commit" >"$folder/.built"
fi
echo "$folder"
