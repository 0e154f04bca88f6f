# The C tests. Each tests-c/TOPIC/NAME.c is a program. ONLY=TEXT picks files by path, CASE=TEXT cases by name.

PLATFORM ?= native
TEST_OUT := $(C_OUT)$(if $(filter native,$(PLATFORM)),,/$(PLATFORM))
TEST_SOURCES := $(filter-out tests-c/harness/%,$(wildcard tests-c/*/*.c))
NEEDS_WINDOWS := tests-c/windows/%
NEEDS_X := tests-c/winsys/egl.c tests-c/winsys/glx_%
NEEDS_UNIX := $(NEEDS_X) tests-c/process/%
# They run the host's tools and toolkits.
NEEDS_HOST := tests-c/clients/% tests-c/launcher/%

# Fused multiply-adds and x87 registers would make the tests' own arithmetic differ.
TEST_CFLAGS := -ffp-contract=off
ifeq ($(PLATFORM),native)
  LEFT_OUT := $(NEEDS_WINDOWS)
  TEST_CC := $(CC)
  TEST_LINK := $(C_LINK) -lGL -lX11
else ifeq ($(PLATFORM),linux32)
  LEFT_OUT := $(NEEDS_WINDOWS) $(NEEDS_HOST)
  TEST_CC := i686-linux-gnu-gcc
  # As old compilers did, it aligns the stack to 4 bytes.
  TEST_CFLAGS += -msse2 -mfpmath=sse -mpreferred-stack-boundary=2 -idirafter /usr/include
  TEST_LINK := $(call link_from,dist/lib32) -L/usr/lib/i386-linux-gnu -lGL -lX11
else ifeq ($(PLATFORM),aarch64)
  # QEMU ignores a limit on memory, cannot start a thread after a fork, and takes too long over same_bytes.
  LEFT_OUT := $(NEEDS_WINDOWS) $(NEEDS_HOST) $(NEEDS_X) $(addprefix tests-c/process/,%_x.c fork.c memory.c same_bytes.c)
  TEST_CC := aarch64-linux-gnu-gcc
  TEST_LINK := $(call link_from,dist/aarch64) -lGL
  RUNNER := qemu-aarch64 -L /usr/aarch64-linux-gnu
else
  LEFT_OUT := $(NEEDS_UNIX) $(NEEDS_HOST)
  TEST_CC := $(PLATFORM:windows-%=%)-w64-mingw32-gcc
  TEST_CFLAGS += -msse2 -mfpmath=sse
  TEST_LINK := -static -Wl,--enable-stdcall-fixup -lopengl32 dist/$(PLATFORM)/opengl32.dll -lglu32 -lgdi32
  EXE := .exe
  RUNNER := wine
  AROUND := tests-c/harness/with-wine $(TEST_OUT) dist/$(PLATFORM)/opengl32.dll
endif

CHOSEN_SOURCES := $(foreach file,$(sort $(filter-out $(LEFT_OUT),$(TEST_SOURCES))),$(if $(findstring $(or $(ONLY),/),$(file)),$(file)))
C_TESTS := $(CHOSEN_SOURCES:%.c=$(TEST_OUT)/%$(EXE))
HARNESS := $(patsubst %,$(TEST_OUT)/tests-c/harness/%.o,checks main $(if $(EXE),windows,unix))
TEST_HEADERS := $(HEADERS) $(wildcard tests-c/*/*.h)
TEST_COMPILE = $(TEST_CC) $(C_OPTIONS) $(TEST_CFLAGS) -Itests-c/harness -Itests-c
# A line `// pkg-config: NAME...` in a test names the libraries that it needs.
package_flags = $(shell sed -n 's|^// pkg-config: ||p' $(1) | xargs -r pkg-config --cflags --libs)

.PHONY: test-c run-c-tests test-valgrind test-sse2
test-c: all $(if $(filter %/ways_in,$(C_TESTS)),dist/bin/relicgl-demo)
	@$(MAKE) --no-print-directory run-c-tests

run-c-tests: $(C_TESTS)
	@$(if $(filter linux32,$(PLATFORM)),tests-c/harness/check-realignment dist/lib32/libGL.so.1)
	@RUNNER="$(RUNNER)" EXPECTED_SCENES=$(if $(filter-out native,$(PLATFORM)),$(C_OUT)/reference-scenes) \
		$(AROUND) tests-c/harness/run "$(CASE)" $(C_TESTS)

# The cases that measure the process or run other programs would only measure the checker.
CHECKED = $(MAKE) --no-print-directory test-c LEFT_OUT="$(NEEDS_WINDOWS) $(NEEDS_HOST) tests-c/process/%"
test-valgrind:
	@scripts/need-packages build test checkers
	@$(CHECKED) RUNNER="valgrind --quiet --error-exitcode=9 --fair-sched=yes --suppressions=tests-c/harness/valgrind.supp"

test-sse2:
	@scripts/need-packages build test checkers
	@$(CHECKED) RUNNER="qemu-x86_64 -cpu qemu64"

$(HARNESS): $(TEST_OUT)/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(TEST_COMPILE) -c -o $@ $<

$(TEST_OUT)/tests-c/%$(EXE): tests-c/%.c $(HARNESS) $(TEST_HEADERS) | $(if $(filter native,$(PLATFORM)),dist/lib/libGL.so.1)
	@mkdir -p $(@D)
	@$(TEST_COMPILE) -DPROJECT='"$(CURDIR)"' -o $@ $< $(HARNESS) $(if $(filter native,$(PLATFORM)),$(C_LINK)) \
		$(call package_flags,$<) $(TEST_LINK) -lm -pthread
