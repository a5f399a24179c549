# shellcheck shell=bash
# Finds the JDK. Sourced by the scripts that start Java.

readonly REQUIRED_JAVA=25

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 2
}

# Reads the JDK's release file: asking "java -version" would cost a JVM start. Sets $jdk_build.
is_required_jdk() {
  [[ -x $1/bin/java && -x $1/bin/javac && -r $1/release ]] || return 1
  local line required=false
  jdk_build=jdk
  while IFS= read -r line; do
    case $line in
      JAVA_VERSION=\"${REQUIRED_JAVA}[.\"-]*) required=true ;;
      IMPLEMENTOR=* | JAVA_RUNTIME_VERSION=*) jdk_build+=${line#*=} ;;
    esac
  done <"$1/release"
  $required
}

# In the C locale, which a missing locale falls back to, Java cannot open a path with accents.
use_locale_with_accents() {
  local two_bytes=$'\xc3\xa9'
  if [[ ${#two_bytes} != 1 && ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} != *8859* ]]; then
    export LC_ALL=C.UTF-8
  fi
}

# Points JAVA_HOME and PATH at the first suitable JDK.
use_jdk() {
  local on_path='' candidate
  if ! is_required_jdk "${JAVA_HOME:-}" && on_path=$(command -v java); then
    on_path=$(readlink -f -- "$on_path")
  fi
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/* /opt/java/* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    if [[ -n $candidate ]] && is_required_jdk "$candidate"; then
      export JAVA_HOME=$candidate PATH=$candidate/bin:$PATH
      use_locale_with_accents
      return
    fi
  done
  fail "Jusante needs a JDK $REQUIRED_JAVA (a JRE is not enough), and none was found.
Install one, such as Eclipse Temurin $REQUIRED_JAVA from https://adoptium.net (unpacking it needs no root), and set JAVA_HOME to it."
}
