#define _GNU_SOURCE
#include <fenv.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

#include "scene.h"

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
