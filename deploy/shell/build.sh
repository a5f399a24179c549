# shellcheck shell=bash
# Finds jusante.jar, and builds it first in a checkout whose sources have changed. Needs jdk.sh and $root.

require_maven() {
  command -v mvn >/dev/null ||
    fail "building Jusante needs Maven 3.8 or later, and mvn is not on the PATH.
Install it (Debian and Ubuntu: apt-get install maven), or use a built archive of Jusante."
}

# The stamp dates from the start of the last good build. Directories count too: a deletion changes their time.
is_stale() {
  [[ -f $jar && -f $stamp ]] || return 0
  local templates=("$root"/examples/*/{*.json,README.md,system,scenarios,constraints})
  [[ -n $(find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/{main,generated} "$root"/deploy/slurm "${templates[@]}" \
    -newer "$stamp" \( -type f -o -path '*/src/main*' \) -print -quit 2>/dev/null) ]]
}

build() {
  require_maven
  echo "Building Jusante; this happens only when its sources have changed."
  # Unlinked rather than overwritten, so that a run under way keeps the jars that it has open.
  rm -rf -- "$stamp" "$jar" "${jar%/*}/lib"
  touch -- "$stamp.started"
  (cd -- "$root" && mvn -B -q -Dstyle.color=never -Dmaven.test.skip=true -pl cli -am package 9>&-) ||
    fail "the build failed; Maven's messages are above."
  mv -- "$stamp.started" "$stamp"
}

build_once() {
  mkdir -p -- "${stamp%/*}"
  {
    if command -v flock >/dev/null; then flock 9 || true; fi
    if is_stale; then build; fi
  } 9>"$stamp.lock" >&2 </dev/null
}

use_jar_as_it_is() {
  [[ -f $jar ]] || fail "Jusante is not built yet, and $1. Build it first: '$root/scripts/jusante' version"
  if [[ -f $stamp && ${SLURM_PROCID:-0} == 0 ]]; then
    echo "warning: Jusante's sources are newer than its jars, which are used as they are because $1." >&2
  fi
}

# Sets $jar.
find_jar() {
  jar=$root/jusante.jar
  [[ -f $jar ]] && return
  jar=$root/cli/target/jusante.jar
  stamp=$root/target/launcher.stamp
  if [[ ${JUSANTE_BUILD:-} == off ]]; then
    [[ -f $jar ]] || fail "Jusante is not built yet, and JUSANTE_BUILD is off."
  elif ! is_stale; then
    return
  elif ((${SLURM_STEP_NUM_TASKS:-1} > 1)); then
    use_jar_as_it_is "the ranks of a job do not build"
  elif [[ ! -w $root ]]; then
    use_jar_as_it_is "this checkout is read-only"
  else
    build_once
  fi
}
