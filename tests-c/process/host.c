/* Programs fork, and change the floating-point mode. */
#define _GNU_SOURCE
#include <fenv.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

#include "harness.h"

/* Large enough for the worker threads to take part. */
enum { SIDE = 256 };
typedef GLubyte picture[SIDE][SIDE][4];

/* Its arguments are constants, so all the arithmetic is the library's. */
static void start_scene(void) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glRotated(33.3, 0.1, 0.2, 0.9);
    glEnable(GL_FOG);
    glEnable(GL_DEPTH_TEST);
    glBegin(GL_TRIANGLES);
    glColor3ub(255, 7, 99);
    glVertex3d(-0.9, -0.7, 0.3);
    glColor3i(123456789, 2000000001, 77);
    glVertex3d(1.9, -0.3, -0.1);
    glColor3d(0.1, 0.3, 0.7);
    glVertex3d(0.1, 0.9, 0.7);
    glVertex3d(1e300, 1e-300, 0);
    glVertex4f(1, 1e-42f, 0, 0);
    glVertex2f(NAN, INFINITY);
    glEnd();
    glScalef(0, 1e38f, 1e38f);
    glScalef(0, 1e38f, 1e38f);
    glEnable(GL_LIGHTING);
    glRecti(0, 0, 1, 1);
    glPopAttrib();
}

static void read_scene(picture pixels) { glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels); }

static picture expected, actual;

static void draw_expected(void) {
    open_context(SIDE, SIDE, NULL);
    start_scene();
    read_scene(expected);
    CHECK(expected[SIDE / 2][SIDE / 2][3] == 255);
}

static bool draws_the_same(void) {
    memset(actual, 0, sizeof actual);
    start_scene();
    read_scene(actual);
    return !memcmp(actual, expected, sizeof actual);
}

BARE_CASE(both_processes_draw_after_a_fork) {
    setenv("RELICGL_THREADS", "4", 1);
    draw_expected();
    for (int round = 0; round < 5; round++) {
        start_scene();
        glFlush();
        pid_t child = fork();
        if (child == 0) {
            alarm(10);
            bool in_inherited_context = draws_the_same();
            open_context(SIDE, SIDE, NULL);
            _exit(!(in_inherited_context && draws_the_same()));
        }
        CHECK(draws_the_same());
        int status = -1;
        waitpid(child, &status, 0);
        CHECK_INT(status, 0);
    }
}

BARE_CASE(the_callers_floating_point_mode_changes_nothing_and_is_kept) {
    draw_expected();
    fesetround(FE_UPWARD);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
    int traps = fegetexcept();
#ifdef __i386__
    /* As Quake 2 does: 24 bits of precision. */
    unsigned short x87_control, x87_after;
    __asm__ volatile("fnstcw %0" : "=m"(x87_control));
    x87_control &= ~0x300;
    __asm__ volatile("fldcw %0" : : "m"(x87_control));
#endif
#ifdef __SSE__
    const unsigned flush_to_zero = 0x8000, denormals_are_zero = 0x40;
    unsigned control = _mm_getcsr() | flush_to_zero | denormals_are_zero;
    _mm_setcsr(control);
#endif
    open_context(SIDE, SIDE, NULL);
    CHECK(draws_the_same());
#ifdef __SSE__
    CHECK_INT(_mm_getcsr(), control);
#endif
#ifdef __i386__
    __asm__ volatile("fnstcw %0" : "=m"(x87_after));
    CHECK_INT(x87_after, x87_control);
#endif
    CHECK_INT(fegetround(), FE_UPWARD);
    CHECK_INT(fegetexcept(), traps);
}
