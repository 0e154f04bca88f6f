/* Long runs leave threads, descriptors, shared memory and memory flat. */
#include <pthread.h>

#include "proc.h"
#include "winsys/window.h"

struct footprint {
    int threads, descriptors, segments;
    long kib;
};

static struct footprint measure(void) {
    if (display) XSync(display, False);
    return (struct footprint){count_threads(), count_descriptors(), count_mappings("relicgl-frame"), status_kib("VmRSS")};
}

/* The first tenth of the rounds warms up. */
static void check_flat(int rounds, long slack_kib, void (*round)(int)) {
    struct footprint before = {0};
    for (int i = 0; i < rounds; i++) {
        if (i == rounds / 10) before = measure();
        round(i);
    }
    struct footprint after = measure();
    CHECK_THAT(after.threads <= before.threads, "threads went from %d to %d", before.threads, after.threads);
    CHECK_INT(after.descriptors, before.descriptors);
    CHECK_INT(after.segments, before.segments);
    CHECK_THAT(after.kib - before.kib < slack_kib, "memory went from %ld to %ld KiB", before.kib, after.kib);
}

static void draw_textured(GLuint name, GLubyte shade) {
    GLubyte texels[32][32];
    memset(texels, shade, sizeof texels);
    glBindTexture(GL_TEXTURE_2D, name), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 32, 32, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D), glRectf(-1, -1, 1, 1);
}

static void make_and_destroy(int round) {
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER);
    Window window = make_window(visual, 0, 200, 200);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    REQUIRE(glXMakeCurrent(display, window, context));
    draw_textured(1, round), glXSwapBuffers(display, window);
    REQUIRE((x_pixel(window, 9, 9) & 255) == round % 256);
    glXMakeCurrent(display, None, NULL), glXDestroyContext(display, context);
    XDestroyWindow(display, window), XFree(visual);
    XSync(display, True);
}

X_CASE(a_thousand_contexts_and_windows) {
    open_display();
    check_flat(1000, 2048, make_and_destroy);
}

static void draw_frame(int frame) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_textured(1 + frame % 3, frame);
    glXSwapBuffers(display, glXGetCurrentDrawable());
}

X_CASE(a_hundred_thousand_frames) {
    OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    check_flat(100000, 2048, draw_frame);
    CHECK_INT(x_pixel(glXGetCurrentDrawable(), 9, 9) & 255, 99999 % 256);
}

enum { THREADS = 8, CONTESTED = 1000 };
static OSMesaContext first;

static void *upload_draw_and_delete(void *number) {
    GLuint buffer[SIZE * SIZE], own, contested = CONTESTED;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, first);
    REQUIRE(OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, SIZE, SIZE));
    for (int i = 0; i < 30; i++) {
        GLubyte shade = 30 * (size_t)number + i;
        /* Every thread redefines, uses and deletes these at once. */
        draw_textured(contested, 1), glNewList(contested, GL_COMPILE), glRectf(0, 0, 1, 1), glEndList();
        glCallList(contested), i % 2 ? glDeleteTextures(1, &contested) : glDeleteLists(contested, 1);
        glGenTextures(1, &own), draw_textured(own, shade), glDeleteTextures(1, &own);
        /* Names are reused, and another thread may yet bind the contested one. */
        if (own != contested) CHECK_RECT(0, 0, SIZE, SIZE, shade, shade, shade, 255);
    }
    CHECK_ERROR(GL_NO_ERROR);
    OSMesaDestroyContext(context);
    return NULL;
}

static void run_threads(int round) {
    (void)round;
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++) REQUIRE(!pthread_create(&threads[i], NULL, upload_draw_and_delete, (void *)i));
    for (size_t i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
}

BARE_CASE(eight_threads_with_shared_contexts) {
    /* Large enough to start the pool. */
    first = open_context(512, 512, NULL);
    glRectf(-1, -1, 1, 1), glFinish();
    check_flat(100, 8192, run_threads);
}
