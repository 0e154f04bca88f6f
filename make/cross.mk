# Builds for other systems, and their tests. See docs/platforms.md.

.PHONY: windows windows-x86_64 windows-i686 linux32 aarch64 test-cross
PLATFORMS := linux32 aarch64 windows-x86_64 windows-i686

windows: windows-x86_64 windows-i686

windows-x86_64 windows-i686:
	scripts/cross-build $@ $(PROFILE) dist/$@/opengl32.dll

# The launcher's preload names platforms/$PLATFORM, which the loader turns into one of these.
linux32:
	scripts/cross-build $@ $(PROFILE) dist/lib32/libGL.so.1
	@$(call link_names,dist/lib32)
	@mkdir -p dist/lib32/platforms
	@for name in i586 i686; do ln -sfn .. dist/lib32/platforms/$$name; done
	@for name in x86_64 haswell xeon_phi; do ln -sfn ../../lib dist/lib32/platforms/$$name; done

aarch64:
	scripts/cross-build $@ $(PROFILE) dist/aarch64/libGL.so.1
	@$(call link_names,dist/aarch64)

test-cross: $(PLATFORMS:%=test-%)

.PHONY: $(PLATFORMS:%=test-%)
$(PLATFORMS:%=test-%): test-%: % $(C_OUT)/reference-scenes
	@scripts/need-packages test-$*
	@$(MAKE) --no-print-directory PLATFORM=$* run-c-tests

$(C_OUT)/reference-scenes: $(C_OUT)/tests-c/draw/reference dist/lib/libGL.so.1
	SAVE_SCENES=$@ $<
