#include "shell.h"

/* Debian's Python, since that is the one with its PyOpenGL. */
static void draw_through(const char *platform) {
    CHECK_OUTCOME(shell("PYOPENGL_PLATFORM=%s dist/bin/relicgl run /usr/bin/python3 tests-c/clients/pyopengl.py", platform), 0,
                  "relicgl [0, 255, 0] [0, 0, 255]\n");
}

X_CASE(pyopengl_draws_through_glx) { draw_through("glx"); }
BARE_CASE(pyopengl_draws_through_egl) { draw_through("egl"); }
BARE_CASE(pyopengl_draws_through_osmesa) { draw_through("osmesa"); }
