# `make` builds dist/. PROFILE=dev makes a slower library sooner, for daily work.
PROFILE ?= release
CARGO ?= cargo
CFLAGS ?= -O1 -g

TARGET_DIR := $(or $(CARGO_TARGET_DIR),target)
CARGO_OUT := $(TARGET_DIR)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
C_OUT := $(TARGET_DIR)/c

# The loader knows a library by its inode, so all these names reach one instance.
LIBRARY_LINKS := libGL.so libGLX.so.0 libGLX.so libOpenGL.so.0 libOpenGL.so libEGL.so.1 libEGL.so \
                 libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so

C_COMPILE = $(CC) -std=gnu11 -Wall -Wextra -Werror $(CFLAGS) -Iinclude
# An old-style rpath also serves what a toolkit links or opens.
C_LINK = -Ldist/lib -Wl,--as-needed,--disable-new-dtags,-rpath,$(abspath dist/lib)
HEADERS := $(wildcard include/*/*.h)

.PHONY: all headers demo test test-rust test-c conformance bench clean
.DELETE_ON_ERROR:

# `install` replaces the file, so programs that are running keep the old one.
all:
	$(CARGO) build --profile $(PROFILE)
	@install -C -D $(CARGO_OUT)/librelicgl.so dist/lib/libGL.so.1
	@install -C -D $(CARGO_OUT)/relicgl dist/bin/relicgl
	@for name in $(LIBRARY_LINKS); do ln -sf libGL.so.1 dist/lib/$$name; done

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
	$(C_COMPILE) -o $@ $(filter %.c,$^) $(C_LINK) -lGL -lX11 -lpng -lm

test:
	@scripts/need-packages build demo test
	@$(MAKE) --no-print-directory test-rust
	@$(MAKE) --no-print-directory test-c

test-rust:
	$(CARGO) test --profile $(PROFILE)

# ARGS goes to the runner: see `scripts/conformance.py --help`.
conformance:
	@scripts/need-packages build conformance
	@$(MAKE) --no-print-directory all
	scripts/conformance.py $(ARGS)

# Times the library beside the system's llvmpipe. ARGS goes to the runner: see `scripts/bench.py --help`.
bench:
	@scripts/need-packages build demo bench
	@$(MAKE) --no-print-directory $(BENCHES)
	scripts/bench.py --programs $(C_OUT)/benches $(ARGS)

# They have no rpath, so that the runner can choose the library.
BENCHES := $(C_OUT)/benches/scenes $(C_OUT)/benches/transfer
$(C_OUT)/benches/scenes: $(filter-out %/transfer.c,$(wildcard benches/*)) $(HEADERS) | all
	@mkdir -p $(@D)
	$(C_COMPILE) -O2 -o $@ $(filter %.c,$^) -Ldist/lib -lGL -lX11 -lm

$(C_OUT)/benches/transfer: benches/transfer.c $(HEADERS) | all
	@mkdir -p $(@D)
	$(C_COMPILE) -O2 -o $@ $< -Ldist/lib -lGL

# Each tests-c/NAME.c or tests-c/TOPIC/NAME.c is a program. ONLY=TEXT picks files by path, CASE=TEXT cases by name.
C_TEST_SOURCES := $(filter-out tests-c/harness/%,$(wildcard tests-c/*.c tests-c/*/*.c))
C_TESTS := $(foreach file,$(sort $(C_TEST_SOURCES)),$(if $(findstring $(or $(ONLY),/),$(file)),$(C_OUT)/$(file:.c=)))
HARNESS := $(patsubst %.c,$(C_OUT)/%.o,$(wildcard tests-c/harness/*.c))
TEST_HEADERS := $(HEADERS) $(wildcard tests-c/*.h tests-c/*/*.h)
# A line `// pkg-config: NAME...` in a test names the libraries that it needs.
package_flags = $(shell sed -n 's|^// pkg-config: ||p' $(1) | xargs -r pkg-config --cflags --libs)

test-c: $(C_TESTS) $(if $(filter %/ways_in,$(C_TESTS)),dist/bin/relicgl-demo) | all
	@tests-c/harness/run "$(CASE)" $(C_TESTS)

$(HARNESS): $(C_OUT)/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(C_COMPILE) -c -o $@ $<

$(C_OUT)/tests-c/%: tests-c/%.c $(HARNESS) $(TEST_HEADERS) | all
	@mkdir -p $(@D)
	@$(C_COMPILE) -Itests-c/harness -DPROJECT='"$(CURDIR)"' -o $@ $< $(HARNESS) \
		$(C_LINK) $(call package_flags,$<) -lGL -lX11 -lm -pthread

clean:
	$(CARGO) clean
	rm -rf dist
