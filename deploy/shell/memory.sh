# shellcheck shell=bash
# Tunes the memory of the JVMs that solve. Sourced by the scripts that start them.

# HiGHS allocates and frees hundreds of small blocks in every run; these make the C library keep them at hand.
tune_malloc() {
  local malloc=glibc.malloc.tcache_count=512:glibc.malloc.mxfast=0:glibc.malloc.trim_threshold=67108864
  export GLIBC_TUNABLES=${GLIBC_TUNABLES:-$malloc:glibc.malloc.mmap_threshold=4194304}
}

# Huge pages speed up reading results. Where the kernel has none to offer, the flag would only print a warning.
# Sets $page_flags.
use_huge_pages() {
  page_flags=()
  if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then page_flags=(-XX:+UseTransparentHugePages); fi
}
