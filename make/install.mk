# Installing and packaging. The libraries go in a folder of their own, where they never stand in for the system's.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
ROOT = $(DESTDIR)$(PREFIX)
# Each is relicgl's alone, so `uninstall` can remove it whole.
INSTALLED := bin/relicgl lib/relicgl include/relicgl lib/pkgconfig/relicgl.pc lib/cmake/relicgl share/doc/relicgl \
             share/man/man1/relicgl.1 share/bash-completion/completions/relicgl share/zsh/site-functions/_relicgl \
             share/fish/vendor_completions.d/relicgl.fish

.PHONY: install uninstall package

# It builds only what is missing, since `sudo` may not find Rust.
install: uninstall | $(if $(wildcard dist/bin/relicgl),,all)
	install -d $(foreach path,$(INSTALLED),"$(ROOT)/$(dir $(path))") "$(ROOT)/lib/cmake/relicgl"
	install -D dist/bin/relicgl "$(ROOT)/lib/relicgl/bin/relicgl"
	cp -RP $(wildcard dist/lib dist/lib32) "$(ROOT)/lib/relicgl"
	ln -s ../lib/relicgl/bin/relicgl "$(ROOT)/bin/relicgl"
	cp -R include "$(ROOT)/include/relicgl"
	sed 's/@VERSION@/$(VERSION)/' packaging/relicgl.pc > "$(ROOT)/lib/pkgconfig/relicgl.pc"
	cp packaging/relicgl-config.cmake "$(ROOT)/lib/cmake/relicgl"
	sed 's/@VERSION@/$(VERSION)/' packaging/relicgl-config-version.cmake > "$(ROOT)/lib/cmake/relicgl/relicgl-config-version.cmake"
	install -d "$(ROOT)/share/doc/relicgl"
	cp -R README.md LICENSE-APACHE LICENSE-MIT docs examples "$(ROOT)/share/doc/relicgl"
	dist/bin/relicgl manual > "$(ROOT)/share/man/man1/relicgl.1"
	dist/bin/relicgl completions bash > "$(ROOT)/share/bash-completion/completions/relicgl"
	dist/bin/relicgl completions zsh > "$(ROOT)/share/zsh/site-functions/_relicgl"
	dist/bin/relicgl completions fish > "$(ROOT)/share/fish/vendor_completions.d/relicgl.fish"
	chmod -R u+w,a+rX $(foreach path,$(INSTALLED),"$(ROOT)/$(path)")

uninstall:
	rm -rf $(foreach path,$(INSTALLED),"$(ROOT)/$(path)")

PACKAGE_FOLDER ?= dist
STAGE := $(abspath $(TARGET_DIR))/package
TARBALL_NAME = relicgl-$(VERSION)-$(shell uname -m)
# The newest version of the C library that any of our symbols needs.
NEEDED_LIBC = $(shell objdump -T dist/lib/libGL.so.1 dist/bin/relicgl | grep -o 'GLIBC_[0-9.]*' | cut -d_ -f2 | sort -V | tail -1)

package: all
	rm -rf "$(STAGE)"
	$(MAKE) --no-print-directory --silent install DESTDIR="$(STAGE)/deb" PREFIX=/usr
	tar --create --gzip --owner=0 --group=0 --file "$(PACKAGE_FOLDER)/$(TARBALL_NAME).tar.gz" \
		--directory "$(STAGE)/deb" --transform 's|^usr|$(TARBALL_NAME)|' usr
	mkdir -m 755 "$(STAGE)/deb/DEBIAN"
	sed 's/@VERSION@/$(VERSION)/; s/@LIBC@/$(NEEDED_LIBC)/; s/@ARCHITECTURE@/$(shell dpkg --print-architecture)/' \
		packaging/control > "$(STAGE)/deb/DEBIAN/control"
	dpkg-deb --root-owner-group -Zgzip --build "$(STAGE)/deb" "$(PACKAGE_FOLDER)"
