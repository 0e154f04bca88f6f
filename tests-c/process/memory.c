/* Memory that runs out, and work that is never waited for. */
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "harness.h"
#include "proc.h"

static void draw_and_check(void) {
    glClear(GL_COLOR_BUFFER_BIT), glColor3f(0, 1, 0), glRectf(-1, -1, 1, 1);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 255, 0, 255);
}

CASE(a_large_allocation_that_fails_is_an_error_and_changes_nothing) {
    draw_and_check(), glFlush(), draw_and_check();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBindRenderbuffer(GL_RENDERBUFFER, 1);
    rlim_t limit = (status_kib("VmSize") + (200 << 10)) * 1024ull;
    REQUIRE(!setrlimit(RLIMIT_AS, &(struct rlimit){limit, limit}));

    FAILS(GL_OUT_OF_MEMORY, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16384, 16384, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    FAILS(GL_OUT_OF_MEMORY, glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 512, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    FAILS(GL_OUT_OF_MEMORY, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 16384, 16384, 0));
    FAILS(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, 1 << 30, NULL, GL_STATIC_DRAW));
    FAILS(GL_OUT_OF_MEMORY, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16384, 16384));
    GLint width = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    CHECK_INT(width, 4);

    /* A polygon must be kept whole. */
    glBegin(GL_POLYGON);
    for (int i = 0; i < 30000000; i++) glVertex4f(i, 0, 0, 2);
    glEnd();
    CHECK_ERROR(GL_OUT_OF_MEMORY);
    draw_and_check();
}

CASE(queued_work_is_bounded_though_the_program_never_flushes) {
    static GLubyte texels[256][256][4];
    draw_and_check();
    long before = status_kib("VmRSS");
    glEnable(GL_TEXTURE_2D), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    for (int draw = 0; draw < 400000; draw++) {
        if (draw % 100 == 0) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glRotatef(1, 0, 0, 1), glRectf(0, 0, .05f, .05f);
    }
    long growth_mib = (status_kib("VmHWM") - before) >> 10;
    CHECK_THAT(growth_mib < 100, "it grew by %ld MiB", growth_mib);
}

BARE_CASE(an_idle_context_sleeps) {
    setenv("RELICGL_THREADS", "4", 1);
    open_context(512, 512, NULL);
    draw_and_check(), glRectf(-1, -1, 1, 1), glFinish();
    int tries = 0;
    while (count_running_threads() > 1 && ++tries < 500) usleep(10000);
    CHECK_INT(count_running_threads(), 1);
}
