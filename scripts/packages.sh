#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The tools and Debian packages that the other scripts need. They source this file.
# shellcheck disable=SC2034

# The minimum major versions. meson.build, debian/control and node/package.json repeat them.
GCC_VERSION=16
NODE_VERSION=26

# GCC needs make to run link-time optimisation in parallel.
BUILD_PACKAGES="gcc libc6-dev make meson ninja-build pkg-config libglib2.0-dev libgcrypt20-dev libpcap-dev"
BUILD_PACKAGES="$BUILD_PACKAGES zlib1g-dev libzstd-dev liblz4-dev libusb-1.0-0-dev"
BUILD_PACKAGES="$BUILD_PACKAGES libxxhash-dev"
PLUGIN_PACKAGES="libwireshark-dev libwiretap-dev"
TEST_PACKAGES="libosmocore-utils tshark wireshark-common jq python3 gzip util-linux time lld"
TEST_PACKAGES="$TEST_PACKAGES pcscd pcsc-tools vsmartcard-vpcd mount zstd lz4 umockdev"
PAGE_PACKAGES="chromium fonts-dejavu-core"
FUZZ_PACKAGES="clang-22 libclang-rt-22-dev llvm-22"
LINT_PACKAGES="clang-format-22 clang-tidy-22 flake8 mypy shellcheck"
DEBIAN_PACKAGES="build-essential debhelper git lintian"

fail() {
    echo "${0##*/}: $1" >&2
    exit 2
}

# Installs those of its arguments that are missing, and says which.
need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian or Ubuntu; make sure that the likes of these are there: $*" >&2
        return
    fi

    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    echo "Installing:$missing" >&2
    as_root=
    if [ "$(id -u)" -ne 0 ]; then
        as_root=sudo
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install$missing" >&2
            return 1
        fi
    fi
    $as_root apt-get update -qq </dev/null >&2
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing </dev/null >&2
}

# check_version PRODUCT MINIMUM_MAJOR COMMAND VERSION_OPTION: exits if COMMAND is older or missing.
check_version() {
    # COMMAND may have arguments, as in CC="ccache gcc".
    if version=$($3 "$4" 2>/dev/null); then
        version=${version#v}
        [ "${version%%.*}" -lt "$2" ] || return 0
        actual="has version $version"
    else
        actual="is not installed"
    fi
    fail "$1 $2 or later is required, but $3 $actual.
Install your distribution's package if it has one, or install $1 $2 from conda-forge:
  scripts/install-toolchain ~/simlens-toolchain
  export PATH=~/simlens-toolchain/bin:\$PATH
docs/install.md has the details."
}

check_gcc_version() {
    check_version GCC "$GCC_VERSION" "${CC:-cc}" -dumpversion
}

check_node_version() {
    check_version Node.js "$NODE_VERSION" node --version
}

need_build_tools() {
    # shellcheck disable=SC2086
    need_packages $BUILD_PACKAGES
    check_gcc_version
}

# The npm packages that check and test the page of `simlens report`, in scripts/node.
need_node_packages() {
    check_node_version
    [ -n "$(find scripts/node/node_modules/.package-lock.json -newer scripts/node/package-lock.json 2>/dev/null)" ] ||
        npm ci --prefix scripts/node --ignore-scripts --no-audit --no-fund </dev/null >&2
}
