#!/usr/bin/env bash
# How the two policies here were made, from the case of format 1 and a floor under its last stage. Both are of
# iteration 4. They stand for users' checkpoints: once a release has written format 2, never make them anew.
set -euo pipefail

here=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")
jusante=$here/../../../../../scripts/jusante
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cd -- "$work"
cp -r "$here/../policy-format-1/case" "$here/constraints" .
mv constraints case/
run=("$jusante" run case --set modeling.inflow_non_negativity.method=none) # or a fine would buy water

"${run[@]}" --output finished
"${run[@]}" --output cut-short --max-iterations 2
"${run[@]}" --output cut-short --mode resume --max-iterations 10000 \
  --set 'policy.checkpointing={"initial_iteration":4,"interval_iterations":10000}' 2>log &
until grep -qs '^iteration 5 ' log; do
  kill -0 $!
  sleep 0.05
done
kill -KILL $!
wait $! || true

for form in finished cut-short; do
  rm -rf -- "${here:?}/$form" "$form"/policy/.lock*
  mv -- "$form/policy" "$here/$form"
done
