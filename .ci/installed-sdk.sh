# Sourced by a check that has a function `fail`. Installs the SDK as docs/sdk.md says, and leaves `scratch`, a folder that
# is removed on exit, `version`, and `maven`, which finds the SDK there.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The SDK is installed into a repository of this run's own, which borrows the downloads in the user's.
mkdir -p "$scratch/repository"
for group in "$HOME"/.m2/repository/*; do
  if [[ -d $group && ${group##*/} != dev ]]; then ln -s "$group" "$scratch/repository/"; fi
done
maven() {
  mvn -B -q "-Dmaven.repo.local=$scratch/repository" "$@" >"$scratch/maven.log" 2>&1 || {
    tail -n 40 "$scratch/maven.log" >&2
    fail "mvn $* failed"
  }
}
maven install -Dquick -Dmaven.test.skip -pl client-sdk -am
version=$(sed -n 's/^version=//p' client-sdk/target/maven-archiver/pom.properties)
