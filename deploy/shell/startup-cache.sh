# shellcheck shell=bash
# Keeps a JDK AOT cache of the classes that a run loads, which about halves the start-up. Needs $root, $jar and a JDK.
# Jusante runs the same without it, so nothing here may fail, and the JVM passes over a cache that does not fit.

# Cached machine code would tie the file to one kind of CPU, and the nodes of a cluster share their home directories.
readonly CACHE_FLAGS=(-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching '-Xlog:aot*=off,cds*=off')

# The marker takes the jar's time when a cache has been tried, so that a failure is not tried again at every start.
cache_is_current() {
  [[ -f $cache.tried && ! $cache.tried -nt $jar && ! $cache.tried -ot $jar ]]
}

make_cache() {
  local scratch
  scratch=$(mktemp -d) || return
  echo "Preparing a cache for faster starts; this happens once." >&2
  rm -f -- "${cache%/*}"/*.aot*
  # The name of the draft is relative, because the JVM hands it to a child JVM without quoting.
  if (cd -- "${cache%/*}" && "$JAVA_HOME/bin/java" "@$root/deploy/jvm.options" "${CACHE_FLAGS[@]}" \
    -XX:AOTCacheOutput=draft.aot -jar "$jar" run "$root/examples/history-to-report" --output "$scratch" \
    --ranks 1 --max-iterations 2 --set simulation.num_scenarios=4) >/dev/null 2>&1 9>&-; then
    mv -- "${cache%/*}/draft.aot" "$cache" 2>/dev/null
  fi
  rm -rf -- "$scratch" "${cache%/*}"/draft.aot*
  touch -r "$jar" -- "$cache.tried"
}

make_cache_once() {
  # Ranks of one job would all try at once, and keep the others waiting.
  ((${SLURM_STEP_NUM_TASKS:-1} == 1)) && [[ -z ${JUSANTE_RANK:-} ]] || return
  mkdir -p -- "${cache%/*}" 2>/dev/null && [[ -w ${cache%/*} ]] || return
  {
    flock 9 2>/dev/null && ! cache_is_current && make_cache
  } 9>"${cache%/*}/lock" </dev/null
}

# Sets $cache_flags.
use_startup_cache() {
  cache_flags=()
  [[ ${JUSANTE_STARTUP_CACHE:-} != off ]] || return 0
  local directory=$root/target/startup install=${root//[^[:alnum:].-]/_}
  if [[ $jar == "$root/jusante.jar" || ! -w $root ]]; then
    [[ -n ${XDG_CACHE_HOME:-}${HOME:-} ]] || return 0
    directory=${XDG_CACHE_HOME:-$HOME/.cache}/jusante/startup/${install:${#install} > 200 ? -200 : 0}
  fi
  cache=$directory/${jdk_build//[^[:alnum:].-]/_}.aot
  cache_is_current || make_cache_once || true
  if cache_is_current && [[ -r $cache ]]; then
    cache_flags=("${CACHE_FLAGS[@]}" "-XX:AOTCache=$cache")
  fi
}
