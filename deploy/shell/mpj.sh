# shellcheck shell=bash
# Makes a working MPJ home. Debian's own lacks the libraries that its mpjrun and daemon load. Needs jdk.sh.

# Points MPJ_HOME at a complete copy of the installation, which is made once.
use_mpj_home() {
  local installed=${MPJ_HOME:-/usr/share/mpj} library identity
  [[ -f $installed/lib/starter.jar ]] ||
    fail "MPJ Express is not in $installed.
Install it (Debian and Ubuntu: apt-get install libmpj-java), or unpack MPJ Express 0.44 anywhere and set MPJ_HOME to it."
  identity=$(cat -- "$installed/lib/starter.jar" "$installed/conf/mpjexpress.conf" | cksum)
  export MPJ_HOME=${XDG_CACHE_HOME:-$HOME/.cache}/jusante/mpj-${identity%% *}
  [[ -d $MPJ_HOME ]] && return

  local draft
  { mkdir -p -- "${MPJ_HOME%/*}" && draft=$(mktemp -d -- "$MPJ_HOME.XXXXXX"); } ||
    fail "cannot make $MPJ_HOME. Set XDG_CACHE_HOME to a directory that you can write and every node can see."
  cp -rL -- "$installed/lib" "$installed/conf" "$draft/"
  for library in /usr/share/java/{log4j-1.2,commons-cli,commons-io,commons-codec}.jar; do
    if [[ -f $library ]]; then cp -L -- "$library" "$draft/lib/"; fi
  done
  # Of two that get here at once, one wins.
  mv -T -- "$draft" "$MPJ_HOME" 2>/dev/null || rm -rf -- "$draft"
}
