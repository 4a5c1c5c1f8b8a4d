#!/bin/sh
# Release 1.0.0 fills a data folder through its API. Today's server then opens that folder, and must carry on from there.
set -eu
PAST_RELEASE=$(.ci/past-release.sh 1.0.0)
export PAST_RELEASE
node --test .ci/checks/upgrade/upgrade.mjs
