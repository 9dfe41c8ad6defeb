# Builds the C library and the GAP package. docs/install.md describes the targets.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
CARGO ?= cargo
PYTHON ?= python3
GAPLINT ?= gaplint
OBJCOPY ?= objcopy
CFLAGS ?= -O2 -g
MINUTES ?= 1
SEED ?= 1
MODE ?= plain

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
ABI_VERSION = 0
PINNED_VERSION = 10.8.13
PINNED_GAP = $(foreach wheel,gap gap-pkg-smallgrp-data gap-pkg-primgrp-data gap-pkg-transgrp-data,\
	passagemath-$(wheel)==$(PINNED_VERSION))
PIP_INSTALL = $(PYTHON) -m pip install --quiet --no-deps --only-binary :all: --target

ifeq ($(shell uname -s),Darwin)
SHARED = libtwistconj.dylib
SONAME = libtwistconj.$(ABI_VERSION).dylib
VERSIONED = libtwistconj.$(VERSION).dylib
SONAME_FLAG = -Wl,-install_name,@rpath/$(SONAME),-headerpad_max_install_names
ORIGIN = @loader_path
MODULE_FLAGS = -bundle -undefined dynamic_lookup
SYSTEM_LIBS = -liconv
else
SHARED = libtwistconj.so
SONAME = $(SHARED).$(ABI_VERSION)
VERSIONED = $(SHARED).$(VERSION)
SONAME_FLAG = -Wl,-soname,$(SONAME)
ORIGIN = $$ORIGIN
MODULE_FLAGS = -shared
SYSTEM_LIBS = -lpthread -ldl -lm
endif

# A goal that needs GAP makes build/config.mk, by the rule below, unless configure has.
GAP_GOALS = kernel demo gap test test-gap test-gap-files test-gap-sessions test-hosts test-install \
	doc bench soak dist lint lint-kernel
ifneq ($(wildcard build/config.mk)$(filter $(GAP_GOALS),$(MAKECMDGOALS)),)
include build/config.mk
endif

COMPILE = $(CC) -Wall -Wextra $(if $(WERROR),-Werror) -Iinclude $(CPPFLAGS) $(CFLAGS)
RELEASE = build/cargo/release
LIBRARY = build/lib/$(SHARED)
KERNEL = bin/$(GAPARCH)/twistconj.so
KERNEL_SOURCES = $(wildcard gap/marshal/kernel/*.c)
C_TESTS = $(patsubst %.c,build/%,$(wildcard tst/c/*.c examples/*.c))
RUN_GAP = build/gap -q -b --quitonbreak

.PHONY: all library $(GAP_GOALS) test-rust test-c test-valgrind header fuzz \
	install uninstall clean distclean
.DELETE_ON_ERROR:

all: library $(if $(GAPARCH),kernel)
ifndef GAPARCH
	@echo "Built the C library. For the GAP package, run ./configure GAPROOT first."
endif

# The C library

library: $(LIBRARY) build/lib/libtwistconj.a

# Naming the crate types leaves out the rlib, with which cargo skips link-time optimisation.
$(LIBRARY): Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
	MAKEFLAGS= $(CARGO) rustc --locked --release --lib --crate-type cdylib,staticlib \
		--target-dir build/cargo -- -C link-arg=$(SONAME_FLAG)
	mkdir -p $(@D)
	install -m 755 $(RELEASE)/$(SHARED) $(@D)/$(VERSIONED)
	ln -sf $(VERSIONED) $(@D)/$(SONAME)
	ln -sf $(SONAME) $@

# One object with all but our own symbols made local, so that Rust's runtime clashes with nothing.
build/lib/libtwistconj.a: $(LIBRARY)
	rm -f $@
ifeq ($(suffix $(SHARED)),.dylib)
	cp $(RELEASE)/libtwistconj.a $@
else
	$(LD) -r --force-group-allocation -u twistconj_version $(RELEASE)/libtwistconj.a -o $(@:.a=.o)
	$(OBJCOPY) --wildcard --keep-global-symbol 'twistconj_*' -R .llvmbc -R .llvmcmd $(@:.a=.o)
	$(AR) rcs $@ $(@:.a=.o)
endif

header:
	TWISTCONJ_WRITE_HEADER=include/twistconj.h $(CARGO) check --lib

install: library
	install -d "$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 include/twistconj.h "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 build/lib/libtwistconj.a "$(DESTDIR)$(LIBDIR)"
	install -m 755 build/lib/$(VERSIONED) "$(DESTDIR)$(LIBDIR)"
ifeq ($(suffix $(SHARED)),.dylib)
	install_name_tool -id "$(LIBDIR)/$(SONAME)" "$(DESTDIR)$(LIBDIR)/$(VERSIONED)"
endif
	ln -sf $(VERSIONED) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/$(SHARED)"
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|; s|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|' \
		-e 's|@LIBDIR@|$(patsubst $(PREFIX)/%,$${prefix}/%,$(LIBDIR))|' \
		-e 's|@INCLUDEDIR@|$(patsubst $(PREFIX)/%,$${prefix}/%,$(INCLUDEDIR))|' \
		etc/twistconj.pc.in > "$(DESTDIR)$(LIBDIR)/pkgconfig/twistconj.pc"

uninstall:
	rm -f "$(DESTDIR)$(INCLUDEDIR)/twistconj.h" $(foreach file,$(SHARED) $(SONAME) $(VERSIONED) \
		libtwistconj.a pkgconfig/twistconj.pc,"$(DESTDIR)$(LIBDIR)/$(file)")

# C programs

LINK_PROGRAM = $(COMPILE) -std=c99 -pedantic -pthread $< -o $@ $(LDFLAGS) -Lbuild/lib -ltwistconj

build/examples/%: examples/%.c include/twistconj.h $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK_PROGRAM) -Wl,-rpath,'$(ORIGIN)/../lib'

build/tst/%: tst/%.c $(wildcard tst/c/*.h) include/twistconj.h $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK_PROGRAM) -Wl,-rpath,'$(ORIGIN)/../../lib'

# The GAP package

build/pinned/installed:
	rm -rf $(@D)
	$(PIP_INSTALL) $(@D) $(PINNED_GAP)
	touch $@

# CARAT's programs find their libraries by a relative path, so they stay in the wheel's own tree.
build/pinned/carat/installed: build/pinned/installed
	rm -rf $(@D)
	$(PIP_INSTALL) $(@D) passagemath-gap-pkg-caratinterface==$(PINNED_VERSION)
	mkdir $(@D)/gap/pkg/caratinterface/bin
	ln -s ../carat/bin $(@D)/gap/pkg/caratinterface/bin/$(GAPARCH)
	ln -sfn ../../carat/gap/pkg/caratinterface build/pinned/gap/pkg/caratinterface
	touch $@

build/config.mk:
	$(MAKE) build/pinned/installed
	./configure build/pinned/gap

kernel: $(KERNEL) $(if $(GAP_IS_PINNED),build/pinned/carat/installed)

$(KERNEL): $(KERNEL_SOURCES) $(wildcard gap/marshal/kernel/*.h) include/twistconj.h $(LIBRARY) build/config.mk
	mkdir -p $(@D)
	install -m 755 build/lib/$(VERSIONED) $(@D)/$(SONAME)
	$(COMPILE) $(GAP_FLAGS) -fPIC $(MODULE_FLAGS) $(KERNEL_SOURCES) -o $@ $(LDFLAGS) \
		-Lbuild/lib -ltwistconj -Wl,-rpath,'$(ORIGIN)'

gap: kernel
	@build/gap -c 'LoadPackage( "TwistConj" );;'

demo: kernel
	@$(RUN_GAP) examples/demo.g < /dev/null

doc: kernel
	$(RUN_GAP) makedoc.g < /dev/null

dist: doc
	CARGO="$(CARGO)" sh etc/dist.sh twistconj-$(VERSION)

# Checks and measurements

# Rust's tests have a build of their own. It gives way to the library, for which all others wait.
test:
	$(MAKE) --no-print-directory -j3 test-rust test-gap test-c

test-rust:
	MAKEFLAGS= nice $(CARGO) test --locked

test-c: $(C_TESTS)
	@set -e; for test in $^; do echo $$test; $$test; done

# The pinned GAP has every optional package, so there no test may be left out.
ifdef GAP_IS_PINNED
test-gap: export TWISTCONJ_TEST_ALL = 1
endif
test-gap: test-gap-files test-gap-sessions

test-gap-files: kernel
	$(RUN_GAP) tst/testall.g < /dev/null
	$(RUN_GAP) examples/demo.g < /dev/null | diff tst/demo.out -

test-gap-sessions: doc
	sh tst/gap-sessions.sh build/gap

# For the pinned GAP.
test-hosts: kernel build/sage/installed build/tst/hosts/longjmp
	PYTHONPATH=build/sage DOT_SAGE=build/sage/home $(PYTHON) tst/hosts/sagemath.py build/root
	build/tst/hosts/longjmp "$(CURDIR)/build/root;$(GAPROOT)" < /dev/null
	TWISTCONJ_TEST_ALL=1 sh tst/gap-sessions.sh build/gap packages

build/sage/installed:
	rm -rf $(@D)
	$(PYTHON) -m pip install --quiet --only-binary :all: --target $(@D) $(firstword $(PINNED_GAP))
	touch $@

build/tst/hosts/longjmp: tst/hosts/longjmp.c
	@mkdir -p $(@D)
	$(COMPILE) $< -o $@ build/pinned/passagemath_gap.libs/libgap-* -ldl \
		-Wl,--disable-new-dtags,-rpath,$(CURDIR)/build/pinned/passagemath_gap.libs

# valgrind itself cannot run under the cap that the memory test sets.
test-valgrind: $(filter-out %/memory,$(C_TESTS))
	@set -e; for test in $^; do echo valgrind $$test; TWISTCONJ_VALGRIND=1 valgrind -q \
		--error-exitcode=1 --leak-check=full --fair-sched=yes \
		--suppressions=tst/c/valgrind.supp $$test; done

test-install: library dist
	sh tst/install.sh build/twistconj-$(VERSION).tar.gz "$(GAPROOT)"

lint: lint-kernel
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(GAPLINT) $$(git ls-files '*.g' '*.gd' '*.gi')
	$(COMPILE) -Werror -fsyntax-only -std=c99 -pedantic examples/*.c tst/*/*.c
	$(CC) -Wall -Wextra -Werror -fsyntax-only -std=c99 -pedantic -x c include/twistconj.h
	$(CXX) -Wall -Wextra -Werror -fsyntax-only -std=c++11 -pedantic -x c++ include/twistconj.h

# Under each of GAP's garbage collectors.
lint-kernel:
	@set -e; for collector in GASMAN JULIA_GC BOEHM_GC; do echo $$collector; \
		$(COMPILE) -Werror -fsyntax-only $(filter-out -DUSE_%,$(GAP_FLAGS)) \
		-DUSE_$$collector=1 $(KERNEL_SOURCES); done

build/flint/installed:
	rm -rf $(@D)
	$(PYTHON) -m pip install --quiet --only-binary :all: --target $(@D) python-flint==0.9.0
	touch $@

bench: kernel $(addprefix build/tst/bench/,stream maps steps) build/flint/installed
	PYTHONPATH=$(CURDIR)/build/flint $(RUN_GAP) tst/bench/bench.g < /dev/null
	build/tst/bench/stream
	build/tst/bench/maps
	build/tst/bench/steps

soak: kernel
	TWISTCONJ_SOAK_MINUTES=$(MINUTES) TWISTCONJ_SOAK_SEED=$(SEED) TWISTCONJ_SOAK_MODE=$(MODE) \
		$(RUN_GAP) tst/soak.g < /dev/null

fuzz:
	mkdir -p build/fuzz/corpus
	$(CARGO) +nightly fuzz run --fuzz-dir tst/fuzz --target-dir build/fuzz abi build/fuzz/corpus -- \
		-max_total_time=$$((60 * $(MINUTES))) -seed=$(SEED) -max_len=512 -len_control=0 \
		-timeout=20 -artifact_prefix=build/fuzz/

clean:
	rm -rf bin target build/cargo build/lib build/examples build/tst build/fuzz build/twistconj-*

distclean: clean
	rm -rf build
