/* The installed files, the packages, and the examples built against them. */
// pkg-config: libpng
#include "pictures.h"

/* It takes dist/ as it is, whichever profile built that. */
#define MAKE "MAKEFLAGS= make --silent --assume-old=all "
#define INSTALLED \
    MAKE "install PREFIX=\"$SCRATCH\" && cd \"$SCRATCH\" && export PKG_CONFIG_PATH=\"$SCRATCH/lib/pkgconfig\" && "
#define BUILD(name, packages) \
    "cc -Wall -Wextra -Werror share/doc/relicgl/examples/" name ".c $(pkg-config --cflags --libs relicgl " packages ") && "
#define RAMP                                                               \
    "#000000\n#400000\n#bf0000\n#ff4000\n#ffbf00\n#ffff40\n#ffffbf\n#ffffff\n" \
    "Bright texels: 3 in red, 2 in green, 1 in blue\n"

BARE_CASE(nothing_is_installed_where_the_loader_looks_and_all_can_be_removed) {
    CHECK_STRING(shell(MAKE "install DESTDIR=\"$SCRATCH\" PREFIX=/usr && cd \"$SCRATCH\" && find . -name libGL.so.1 |"
                            " grep -v lib32").output,
                 "./usr/lib/relicgl/lib/libGL.so.1\n");
    CHECK_STRING(shell(MAKE "install DESTDIR=\"$SCRATCH\" && " MAKE "uninstall DESTDIR=\"$SCRATCH\" &&"
                            " find \"$SCRATCH\" ! -type d").output, "");
}

BARE_CASE(the_manual_and_the_completions_know_the_flags) {
    CHECK_STRING(shell(INSTALLED "grep -L screenshot share/man/man1/relicgl.1 share/bash-completion/completions/relicgl"
                                 " share/zsh/site-functions/_relicgl share/fish/vendor_completions.d/relicgl.fish").output, "");
}

BARE_CASE(the_ramp_example_builds_with_pkg_config_and_with_cmake) {
    CHECK_OUTCOME(shell(INSTALLED BUILD("ramp", "") "./a.out"), 0, RAMP);
    CHECK_OUTCOME(shell(INSTALLED "cmake -S share/doc/relicgl/examples -B build -DCMAKE_PREFIX_PATH=\"$SCRATCH\" &&"
                                  " MAKEFLAGS= cmake --build build && build/ramp"),
                  0, RAMP);
}

BARE_CASE(the_offscreen_example_writes_its_triangle) {
    struct picture picture = picture_from(INSTALLED BUILD("offscreen", "libpng") "./a.out \"$PICTURE\"");
    CHECK_INT(color_at(picture, 20, 20), 0xffffff);
    CHECK_NEAR(color_at(picture, 128, 16) >> 16, 251, 2);
}

BARE_CASE(the_window_example_shows_its_triangle) {
    struct picture picture =
        picture_from(INSTALLED BUILD("window", "x11") "bin/relicgl run --headless --screenshot \"$PICTURE\" --exit ./a.out");
    CHECK_INT(color_at(picture, 20, 20), 0x000033);
    CHECK_NEAR(color_at(picture, 200, 44) >> 16, 250, 2);
}

BARE_CASE(the_python_example_writes_its_square) {
    CHECK_OUTCOME(shell(INSTALLED "PYOPENGL_PLATFORM=osmesa bin/relicgl run /usr/bin/python3"
                                  " share/doc/relicgl/examples/headless.py a.ppm &&"
                                  " tail -c 12288 a.ppm | od -An -v -tx1 -w3 | sort | uniq -c | tr -s ' '"),
                  0, " 1024 ff 80 00\n 3072 ff ff ff\n");
}

BARE_CASE(both_packages_work_wherever_they_are_unpacked) {
    struct outcome outcome = shell(MAKE "package PACKAGE_FOLDER=\"$SCRATCH\" >/dev/null && cd \"$SCRATCH\" &&"
                                        " tar xf *.tar.gz && dpkg-deb --extract *.deb deb && for root in relicgl-*/ deb/usr; do"
                                        " (cd $root && export PKG_CONFIG_PATH=\"$PWD/lib/pkgconfig\" && " BUILD("ramp", "")
                                        " bin/relicgl run ./a.out) || exit; done");
    CHECK_OUTCOME(outcome, 0, RAMP RAMP);
}
