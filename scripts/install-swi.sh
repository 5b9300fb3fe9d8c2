#!/usr/bin/env bash
# Install SWI-Prolog and janus-swi on Debian 12 or 13.
#
#   scripts/install-swi.sh [PYTHON]     PYTHON defaults to .venv/bin/python
#
# janus-swi needs SWI-Prolog 9.1.12 or later. Debian 13 ships one. On Debian 12 the script builds
# Debian 13's source package into $ZHJA_SWI_PREFIX, and leaves the system's apt sources alone.
set -euo pipefail

python=${1:-"$(dirname "$0")/../.venv/bin/python"}
prefix=${ZHJA_SWI_PREFIX:-"${XDG_CACHE_HOME:-$HOME/.cache}/zhja-logic/swipl"}
oldest=9.1.12

fail() { echo "install-swi: $*" >&2; exit 1; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
apt_install() { as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null; }
usable() {
    command -v swipl >/dev/null && dpkg --compare-versions "$(swipl --version | cut -d' ' -f3)" ge "$oldest"
}

build_from_trixie() {
    apt_install build-essential cmake ninja-build zlib1g-dev debian-archive-keyring
    local mirror
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [ -n "$mirror" ] || fail "apt knows no Debian mirror"
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    chmod 755 "$work"
    mkdir -p "$work/lists/partial" "$work/none"
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$work/sources.list"
    local private=(-qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/none"
        -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/none" -o "APT::Sandbox::User=$(id -un)")
    (
        cd "$work"
        apt-get "${private[@]}" update
        apt-get "${private[@]}" source --download-only --tar-only swi-prolog
        mkdir source
        tar -xf swi-prolog_*.orig.tar.* -C source --strip-components=1
        echo "Building SWI-Prolog in $prefix; this takes a few minutes."
        {
            cmake -S source -B build -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$prefix" \
                -DSWIPL_PACKAGE_LIST="clib;plunit" -DINSTALL_DOCUMENTATION=OFF -DUSE_GMP=OFF \
                -DUSE_TCMALLOC=OFF -DBUILD_TESTING=OFF && cmake --build build && cmake --install build
        } >build.log 2>&1 || { tail -n 30 build.log >&2; fail "the build failed"; }
    )
}

command -v "$python" >/dev/null || fail "no Python at $python: run ./zhja --help once, or name your own"
command -v apt-get >/dev/null || fail "this script is for Debian; install SWI-Prolog $oldest or later, then janus-swi"
export PATH="$prefix/bin:$PATH"

if ! usable; then
    as_root apt-get update -qq
    packaged=$(apt-cache policy swi-prolog-nox | sed -n 's/ *Candidate: //p')
    if dpkg --compare-versions "${packaged:-0}" ge "$oldest"; then
        apt_install swi-prolog-nox build-essential python3-dev
    else
        build_from_trixie
    fi
fi

if ! "$python" -c 'import janus_swi' 2>/dev/null; then
    # The run path lets Python find libswipl in a private prefix.
    eval "$(swipl --dump-runtime-variables)"
    LDFLAGS="-Wl,-rpath,$PLLIBDIR" "$python" -m pip install -q --no-cache-dir --force-reinstall --no-binary janus-swi janus-swi
    "$python" -c 'import janus_swi'
fi

# A private swipl is linked beside the virtual environment's Python, so that it is on the same PATH.
bin=$("$python" -c 'import sys, sysconfig; print(sysconfig.get_path("scripts") if sys.prefix != sys.base_prefix else "")')
if [ -n "$bin" ] && [ -x "$prefix/bin/swipl" ]; then ln -sf "$prefix/bin/swipl" "$bin/swipl"; fi
echo "Ready: $(swipl --version)"
