# `make` builds dist/. PROFILE=dev makes a slower library sooner, for daily work. docs/building.md lists the targets.
PROFILE ?= release
CARGO ?= cargo
CFLAGS ?= -O1 -g

TARGET_DIR := $(or $(CARGO_TARGET_DIR),target)
CARGO_OUT := $(TARGET_DIR)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
C_OUT := $(TARGET_DIR)/c

# The loader knows a library by its inode, so all these names reach one instance.
LIBRARY_LINKS := libGL.so libGLX.so.0 libGLX.so libOpenGL.so.0 libOpenGL.so libEGL.so.1 libEGL.so \
                 libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
link_names = for name in $(LIBRARY_LINKS); do ln -sf libGL.so.1 $(1)/$$name; done

C_OPTIONS = -std=gnu11 -Wall -Wextra -Werror $(CFLAGS) -Iinclude
# An old-style rpath also serves what a toolkit links or opens.
link_from = -L$(1) -Wl,--as-needed,--disable-new-dtags,-rpath,$(abspath $(1))
C_LINK = $(call link_from,dist/lib)
HEADERS := $(wildcard include/*/*.h)

.PHONY: all headers demo test test-rust conformance bench fuzz clean
.DELETE_ON_ERROR:

# `install` replaces the file, so programs that are running keep the old one.
all:
	$(CARGO) build --profile $(PROFILE)
	@install -C -D $(CARGO_OUT)/librelicgl.so dist/lib/libGL.so.1
	@install -C -D $(CARGO_OUT)/relicgl dist/bin/relicgl
	@$(call link_names,dist/lib)

dist/lib/libGL.so.1: | all

# include/ is committed, so run this after adding or changing an export.
HEADER_FOLDER ?= include
headers:
	$(CARGO) run --quiet --manifest-path tools/headers/Cargo.toml --target-dir $(TARGET_DIR)/headers -- $(HEADER_FOLDER)

# Opens a window if there is a display, and otherwise writes a PNG.
demo:
	@scripts/need-packages build demo
	@$(MAKE) --no-print-directory dist/bin/relicgl-demo
	@dist/bin/relicgl-demo dist/demo.png

dist/bin/relicgl-demo: $(wildcard demo/*) $(HEADERS) | all
	$(CC) $(C_OPTIONS) -o $@ $(filter %.c,$^) $(C_LINK) -lGL -lX11 -lpng -lm

test:
	@scripts/need-packages build demo test
	@$(MAKE) --no-print-directory test-rust
	@$(MAKE) --no-print-directory test-c

# The daily profile checks its arithmetic for overflow.
test-rust:
	$(CARGO) test --workspace

# ARGS goes to the runner: see `scripts/conformance.py --help`.
conformance:
	@scripts/need-packages build conformance
	@$(MAKE) --no-print-directory all
	scripts/conformance.py $(ARGS)

# Times the library beside the system's llvmpipe. ARGS goes to the runner: see `scripts/bench.py --help`.
BENCHES := $(C_OUT)/benches/scenes $(C_OUT)/benches/transfer
bench:
	@scripts/need-packages build demo bench
	@$(MAKE) --no-print-directory $(BENCHES)
	scripts/bench.py --programs $(C_OUT)/benches $(ARGS)

# They have no rpath, so that the runner can choose the library.
$(C_OUT)/benches/scenes: $(filter-out %/transfer.c,$(wildcard benches/*))
$(C_OUT)/benches/transfer: benches/transfer.c
$(BENCHES): $(HEADERS) | all
	@mkdir -p $(@D)
	$(CC) $(C_OPTIONS) -O2 -o $@ $(filter %.c,$^) -Ldist/lib -Wl,--as-needed -lGL -lX11 -lm

FUZZ_TARGETS ?= $(basename $(notdir $(wildcard fuzz/targets/*.rs)))
FUZZ_SECONDS ?= 600
fuzz:
	@cargo fuzz --version >/dev/null 2>&1 || $(CARGO) install --locked cargo-fuzz
	for target in $(FUZZ_TARGETS); do fuzz/run $$target $(FUZZ_SECONDS) || exit; done

clean:
	$(CARGO) clean
	rm -rf dist

include make/test-c.mk make/cross.mk make/install.mk
