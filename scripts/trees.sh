#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Minimal Debian trees, for the checks that must not touch this machine. They source this file.
# shellcheck source=scripts/packages.sh
. scripts/packages.sh

trees=$(realpath -m "${SIMLENS_TREES:-/var/tmp/simlens-trees}")
toolchain=$trees/toolchain-gcc$GCC_VERSION-node$NODE_VERSION

mirror() {
    # shellcheck disable=SC2016 # the names are apt's
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1
}

# make_tree SUITE TREE: bootstraps it, unless an earlier run has.
make_tree() {
    [ "$(id -u)" -eq 0 ] || fail "debootstrap needs root"
    if [ ! -e "$2/etc/debian_version" ] || [ -e "$2/debootstrap" ]; then
        need_packages debootstrap
        url=$(mirror)
        [ -n "$url" ] || fail "apt knows no Debian mirror; run apt-get update"
        mkdir -p "$trees"
        # An older debootstrap has no script for a newer suite; they are all the same as sid's.
        debootstrap --variant=minbase "$1" "$2" "$url" sid
    fi
    # The mirror is this machine's, and so is the rule for how old its indexes may be.
    apt-config dump Acquire::Check-Valid-Until Acquire::Check-Date >"$2/etc/apt/apt.conf.d/50host"
    if command -v npm >/dev/null; then
        copy_npm_settings "$2"
    fi
}

# The same for npm's registry, and the certificates that go with it.
copy_npm_settings() {
    echo "registry=$(npm config get registry)" >"$1/root/.npmrc"
    certificates=$(npm config get cafile)
    if [ -f "$certificates" ]; then
        cp "$certificates" "$1/root/npm-certificates.pem"
        echo "cafile=/root/npm-certificates.pem" >>"$1/root/.npmrc"
    fi
}

# inside TREE COMMANDS. The mounts end with the commands, in a namespace of their own.
inside() {
    # shellcheck disable=SC2016 # for the inner shell
    unshare --mount sh -ec '
        mount --bind "$1" "$1" # so that a test can make a mount namespace of its own in there
        mount -t proc proc "$1/proc"
        mount -t devpts -o newinstance,ptmxmode=666 devpts "$1/dev/pts"
        exec chroot "$1" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
            DEBIAN_FRONTEND=noninteractive sh -ec "$2"' sh "$@"
}

# install_in TREE PACKAGES
install_in() {
    inside "$1" "apt-get update -qq; apt-get install -qqy --no-install-recommends $2"
}

# has_required_gcc TREE: true if the default GCC of the tree's suite is at least GCC_VERSION.
has_required_gcc() {
    candidate=$(inside "$1" 'apt-get update -qq; apt-cache show --no-all-versions gcc' |
        sed -n 's/^Version: [0-9]*://p')
    dpkg --compare-versions "$candidate" ge "$GCC_VERSION"
}

# link_tools TREE TOOL...: puts those programs of scripts/install-toolchain in the tree's PATH.
link_tools() {
    [ -d "$toolchain" ] || scripts/install-toolchain "$toolchain" >/dev/null
    # The toolchain is not relocatable, so it has the same path inside the tree.
    mkdir -p "$1$trees"
    [ -d "$1$toolchain" ] || cp -a --link "$toolchain" "$1$trees"
    link_directory=$1/usr/local/bin
    shift
    for tool; do
        ln -sf "$toolchain/bin/$tool" "$link_directory"
    done
}

# provide_gcc TREE: adds conda-forge's GCC, unless the suite has the required version.
provide_gcc() {
    has_required_gcc "$1" || link_tools "$1" cc gcc gcc-ar
}
