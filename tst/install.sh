#!/bin/sh
# Installs the project in each supported way, outside the checkout, and uses the result.
# usage: tst/install.sh ARCHIVE GAPROOT, from the top of a built checkout. Linux only.
set -eu
top=$PWD
archive=$top/$1
gaproot=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

only_prefixed_symbols() {
    nm --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort > symbols
    grep -o 'twistconj_[a-z0-9_]*(' "$top/include/twistconj.h" | tr -d '(' | sort | diff - symbols
}

c_library() {
    make -s -C "$top" install PREFIX="$work/prefix"
    export PKG_CONFIG_PATH="$work/prefix/lib/pkgconfig"
    only_prefixed_symbols -D prefix/lib/libtwistconj.so
    only_prefixed_symbols -g prefix/lib/libtwistconj.a
    cp "$top/examples/classes.c" .
    cc classes.c $(pkg-config --cflags --libs twistconj) -o dynamic
    readelf -d dynamic | grep -q 'NEEDED.*\[libtwistconj\.so\.[0-9]*\]'
    LD_LIBRARY_PATH=prefix/lib ./dynamic > /dev/null

    # This test needs Rust's unwinder, which hiding the runtime's symbols must not break.
    rm prefix/lib/libtwistconj.so*
    cc "$top/tst/c/limits.c" $(pkg-config --static --cflags --libs twistconj) -o static
    ./static

    make -s -C "$top" install PREFIX=/opt/tc DESTDIR="$work/staged"
    grep -qx prefix=/opt/tc staged/opt/tc/lib/pkgconfig/twistconj.pc
    make -s -C "$top" uninstall PREFIX=/opt/tc DESTDIR="$work/staged"
    [ -z "$(find staged ! -type d)" ]
}

# Builds the one package in $1/pkg, and runs the example in a GAP that has $1 as a root.
gap_package() {
    (cd "$1"/pkg/* && ./configure "$gaproot" && make -s && cp examples/demo.g "$work")
    sed "s|^build=.*|build='$top/build'|; s|\$build/root|$work/$1|" "$1"/pkg/*/build/gap > gap
    rm -rf "$1"/pkg/*/build
    sh gap -q -b --quitonbreak demo.g < /dev/null | diff "$top/tst/demo.out" -
}

# An empty CARGO_HOME holds no crates, so only the vendored ones can serve.
archive_offline() {
    mkdir -p unpacked/pkg
    tar -xzf "$archive" -C unpacked/pkg
    ls unpacked/pkg/*/doc/manual.six unpacked/pkg/*/doc/chap0.html > /dev/null
    export CARGO_HOME="$work/no-crates" CARGO_NET_OFFLINE=true
    gap_package unpacked
}

# Unoptimised, as the archive's check has paid for the optimiser once.
git_clone() {
    export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off
    git clone -q "file://$top" "cloned/pkg/any name"
    gap_package cloned
}

rust_crate() {
    export CARGO_TARGET_DIR="$work/packed"
    (cd "$top" && cargo package -q --locked --allow-dirty)
    cargo new -q --vcs none user
    mkdir crate
    tar -xzf packed/package/twistconj-*.crate -C crate --strip-components 1
    cp "$top/examples/number.rs" user/src/main.rs
    echo 'twistconj = { path = "../crate" }' >> user/Cargo.toml
    (cd user && cargo run -q) | grep -qx 'R = 66'
}

cd "$work"
for check in c_library archive_offline git_clone rust_crate; do
    echo "install check: $check"
    ($check)
done
