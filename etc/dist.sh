#!/bin/sh
# Packs build/NAME.tar.gz: the tracked files, the built manual and the crates, for offline builds.
set -eu
name=$1
stage=build/$name

git ls-files --error-unmatch PackageInfo.g > /dev/null 2>&1 || {
    echo "make dist needs a git checkout of the package" >&2
    exit 1
}
rm -rf "$stage"
mkdir -p "$stage/.cargo"
git ls-files | grep -v -e '^\.ci/' -e '\.gitignore$' > "$stage.files"
ls doc/*.html doc/*.txt doc/*.css doc/*.js doc/manual.six >> "$stage.files"
tar -cf - -T "$stage.files" | tar -xf - -C "$stage"

"${CARGO:-cargo}" vendor --quiet --locked --respect-source-config "$stage/vendor"
cat > "$stage/.cargo/config.toml" <<END
[source.crates-io]
replace-with = "vendored"

[source.vendored]
directory = "vendor"
END

tar -czf "$stage.tar.gz" -C build "$name"
rm -rf "$stage" "$stage.files"
echo "Wrote $stage.tar.gz"
