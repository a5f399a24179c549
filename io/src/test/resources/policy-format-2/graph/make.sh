#!/usr/bin/env bash
# How the policy here was made, from the case of format 1 with the files of case/ laid over it. It stands for users'
# checkpoints of graphs: once a release has written one, never make it anew.
set -euo pipefail

here=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cd -- "$work"
cp -r "$here/../../policy-format-1/case" .
cp -r "$here/case" .

"$here/../../../../../../scripts/jusante" run case
rm -rf -- "${here:?}/policy" case/output/policy/.lock*
mv -- case/output/policy "$here/policy"
