#!/bin/sh
# The tests that need a GAP session of their own. Usage: gap-sessions.sh LAUNCHER [packages]
# With `packages`, it runs the slow ones about other packages instead.
# Each file in gap/sessions prints "passed" as its last line, or "skipped: ...".
set -u
exec < /dev/null
gap=$1
top=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)
sessions=$top/tst/gap/sessions
TWISTCONJ_TEMP=$(mktemp -d)
export TWISTCONJ_TEMP
trap 'rm -rf "$TWISTCONJ_TEMP"' EXIT
log=$TWISTCONJ_TEMP/log
passed=0
failed=0

fail() {
    failed=$((failed + 1))
    echo "FAILED  $1"
    cat "$log"
}

# verdict NAME [PATTERN]: judges the log. It must hold the pattern, or else nothing but "passed".
verdict() {
    last=$(tail -n 1 "$log")
    if [ "${last%%:*}" = skipped ] && [ -z "${TWISTCONJ_TEST_ALL:-}" ]; then
        echo "$last ($1)"
    elif [ "$last" != passed ]; then
        fail "$1"
    elif if [ $# = 2 ]; then grep -q "$2" "$log"; else [ "$(cat "$log")" = passed ]; fi; then
        passed=$((passed + 1))
        echo "ok      $1"
    else
        fail "$1"
    fi
}

# run NAME [OPTION...]: GAP reads the file, up to the first error, then its input.
run() {
    name=$1
    shift
    "$gap" -q -b -T -x 200 "$@" "$sessions/$name.g" > "$log" 2>&1
}

finish() {
    echo "$passed passed, $failed failed"
    [ $failed = 0 ]
    exit
}

if [ "${2:-}" = packages ]; then
    run peer-spectra
    verdict peer-spectra
    run other-tests
    verdict other-tests "^passed"
    for TWISTCONJ_ORDER in without first last; do
        export TWISTCONJ_ORDER
        run load-all -o 8g
        [ $TWISTCONJ_ORDER != without ] || cp "$log" "$TWISTCONJ_TEMP/without"
        grep -vxFf "$TWISTCONJ_TEMP/without" "$log" > "$TWISTCONJ_TEMP/new"
        tail -n 1 "$log" | cat "$TWISTCONJ_TEMP/new" - > "$TWISTCONJ_TEMP/own"
        mv "$TWISTCONJ_TEMP/own" "$log"
        verdict "load-all, $TWISTCONJ_ORDER"
    done
    finish
fi

for name in load load-peer-first load-only-needed help memory fork; do
    run $name
    verdict $name
done

run peer-tests
verdict peer-tests "^passed"

echo "SaveWorkspace(\"$TWISTCONJ_TEMP/workspace\");" | run save
run restore -L "$TWISTCONJ_TEMP/workspace"
verdict workspace

run interrupt
verdict interrupt "user interrupt"

(ulimit -v 3000000 2> /dev/null || exec echo "skipped: no cap on memory" > "$log"; run memory-cap)
verdict memory-cap "out of memory: GAP has no room"

(export TMPDIR="$TWISTCONJ_TEMP"; run classify)
verdict classify "^passed"

run without-carat
verdict without-carat "install the GAP package CaratInterface"

mkdir "$TWISTCONJ_TEMP/twistconj"
cp "$top/PackageInfo.g" "$top/init.g" "$top/read.g" "$TWISTCONJ_TEMP/twistconj"
run unbuilt
verdict unbuilt "./configure GAPROOT && make"

finish
