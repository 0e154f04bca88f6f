/* Contexts and drawables: their lives, their errors and their threads. */
#include "proc.h"
#include "window.h"

#include <pthread.h>

static GLXFBConfig double_buffered(void) {
    int count;
    return *glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, None}, &count);
}

static GLXPbuffer make_pbuffer(int width, int height) {
    return glXCreatePbuffer(display, double_buffered(), (int[]){GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, None});
}

static unsigned of_drawable(GLXDrawable drawable, int attribute) {
    unsigned value = 0;
    glXQueryDrawable(display, drawable, attribute, &value);
    return value;
}

#define CREATE_CONTEXT(...) glXCreateContextAttribsARB(display, double_buffered(), NULL, True, (int[]){__VA_ARGS__, None})

X_CASE(a_glx_window_and_its_x_window_are_one_drawable) {
    open_display();
    GLXFBConfig config = double_buffered();
    Window window = make_window(glXGetVisualFromFBConfig(display, config), 0, 40, 30);
    GLXWindow named = glXCreateWindow(display, config, window, NULL);
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    REQUIRE(glXMakeContextCurrent(display, named, named, context));
    CHECK(glXGetCurrentDrawable() == named && glXGetCurrentContext() == context && glXGetCurrentDisplay() == display);
    CHECK_GET(GL_VIEWPORT, 0, 0, 40, 30);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_INT(x_pixel(window, 39, 29), GREEN);
    CHECK(!glXCreateWindow(display, config, window, NULL));
    CHECK_INT(take_x_error(), BadAlloc);
}

X_CASE(a_context_draws_to_one_drawable_and_reads_another) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    GLXContext context = glXGetCurrentContext();
    GLXPbuffer pbuffer = make_pbuffer(20, 10);
    CHECK(of_drawable(pbuffer, GLX_WIDTH) == 20 && of_drawable(pbuffer, GLX_HEIGHT) == 10);
    REQUIRE(glXMakeCurrent(display, pbuffer, context));
    clear_to(BLUE);
    glXSwapBuffers(display, pbuffer);
    clear_to(RED);

    REQUIRE(glXMakeContextCurrent(display, window, pbuffer, context));
    CHECK(glXGetCurrentReadDrawable() == pbuffer);
    clear_to(GREEN);
    CHECK_RECT(0, 0, 20, 10, 255, 0, 0, 255);
    glReadBuffer(GL_FRONT);
    CHECK_RECT(0, 0, 20, 10, 0, 0, 255, 255);
}

X_CASE(a_pixmap_keeps_what_x_drew_and_shows_what_gl_drew) {
    open_display();
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 16, 16, visual->depth);
    x_fill(pixmap, BLUE, 0, 0, 16, 16);
    REQUIRE(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap), glXCreateContext(display, visual, NULL, False)));
    clear_part_to(RED, 0, 0, 8, 8);
    CHECK_PIXEL(12, 12, 0, 0, 255, 255);
    glXWaitGL();
    CHECK_INT(x_pixel(pixmap, 0, 15), RED);
    CHECK_INT(x_pixel(pixmap, 0, 0), BLUE);
    x_fill(pixmap, GREEN, 0, 15, 1, 1);
    glXWaitX();
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
}

X_CASE(a_version_above_ours_fails_cleanly) {
    REQUIRE((display = XOpenDisplay(NULL)));
    CHECK(!CREATE_CONTEXT(GLX_CONTEXT_MAJOR_VERSION_ARB, 3, GLX_CONTEXT_MINOR_VERSION_ARB, 3));
    XSetErrorHandler(note_x_error);
    CHECK(!CREATE_CONTEXT(GLX_CONTEXT_MAJOR_VERSION_ARB, 3));
    CHECK_INT(take_x_error(), glx_error(BAD_FBCONFIG));
    char text[64];
    XGetErrorText(display, glx_error(BAD_FBCONFIG), text, sizeof text);
    CHECK_STRING(text, "GLXBadFBConfig");
    CHECK(CREATE_CONTEXT(GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB));
    CHECK_INT(take_x_error(), 0);
}

X_CASE(bad_requests_raise_the_errors_of_the_specification) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    GLXContext context = glXGetCurrentContext();
    CHECK(!glXMakeCurrent(display, window, (GLXContext)&context));
    CHECK_INT(take_x_error(), glx_error(BAD_CONTEXT));
    CHECK(!glXMakeCurrent(display, window + 99, context));
    CHECK_INT(take_x_error(), glx_error(BAD_DRAWABLE));
    CHECK(!glXMakeCurrent(display, None, context));
    CHECK_INT(take_x_error(), BadMatch);
    CHECK(glXGetCurrentContext() == context);
    CHECK(!glXCreateNewContext(display, double_buffered(), GLX_COLOR_INDEX_TYPE, NULL, True));
    CHECK_INT(take_x_error(), BadMatch);
    CHECK(!CREATE_CONTEXT(GLX_CONTEXT_PROFILE_MASK_ARB, 0x40));
    CHECK_INT(take_x_error(), glx_error(BAD_PROFILE));
    CHECK(!make_pbuffer(20000, 1));
    CHECK_INT(take_x_error(), BadAlloc);
    glXDestroyPbuffer(display, window);
    CHECK_INT(take_x_error(), glx_error(BAD_PBUFFER));
}

X_CASE(null_handles_do_no_harm) {
    open_display();
    CHECK(glXMakeCurrent(NULL, None, NULL));
    CHECK(!glXCreateContext(NULL, NULL, NULL, True) && !glXIsDirect(display, NULL));
    glXDestroyContext(display, NULL), glXDestroyContext(NULL, NULL), glXDestroyWindow(display, None);
    glXSwapBuffers(NULL, None), glXWaitGL(), glXWaitX(), glXUseXFont(None, 0, 1, 1);
    CHECK_INT(take_x_error(), 0);
}

X_CASE(the_window_and_the_display_may_go_before_the_context) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    GLXContext context = glXGetCurrentContext();
    XDestroyWindow(display, window);
    clear_to(RED);
    glXSwapBuffers(display, window);
    glFinish();
    CHECK_INT(take_x_error(), 0);

    XCloseDisplay(display);
    glViewport(0, 0, 5, 5);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
    glXDestroyContext(display, context);
    CHECK(glXGetCurrentContext() == context);
    CHECK(glXMakeCurrent(display, None, NULL));
    CHECK(!glXGetCurrentContext());
}

X_CASE(state_is_copied_by_attribute_group) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    GLXContext source = glXGetCurrentContext(), copy = CREATE_CONTEXT(GLX_RENDER_TYPE, GLX_RGBA_TYPE);
    glLineWidth(3), glPointSize(5);
    glXCopyContext(display, source, copy, GL_LINE_BIT);
    glXCopyContext(display, copy, source, GL_LINE_BIT);
    CHECK_INT(take_x_error(), BadAccess);
    REQUIRE(glXMakeCurrent(display, window, copy));
    CHECK_GET(GL_LINE_WIDTH, 3);
    CHECK_GET(GL_POINT_SIZE, 1);
}

struct painter {
    Window window;
    GLXContext context;
    GLuint list;
};

static void *paint(void *argument) {
    const struct painter *painter = argument;
    CHECK(glXMakeCurrent(display, painter->window, painter->context));
    for (int frame = 0; frame < 50; frame++) {
        frame % 2 ? glCallList(painter->list) : clear_to(RED);
        glXSwapBuffers(display, painter->window);
    }
    return NULL;
}

X_CASE(threads_draw_at_once_with_shared_contexts) {
    XInitThreads();
    OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER);
    struct painter painters[4];
    pthread_t threads[COUNT(painters)];
    for (size_t i = 0; i < COUNT(painters); i++) {
        painters[i] = (struct painter){make_window(visual, 100 + 50 * i, 40, 40),
                                       glXCreateContext(display, visual, glXGetCurrentContext(), True), glGenLists(1)};
        glNewList(painters[i].list, GL_COMPILE), clear_to(50 * (i + 1)), glEndList();
        pthread_create(threads + i, NULL, paint, painters + i);
    }
    for (size_t i = 0; i < COUNT(painters); i++) {
        pthread_join(threads[i], NULL);
        CHECK_INT(x_pixel(painters[i].window, 20, 20), 50 * (i + 1));
    }
    CHECK_INT(take_x_error(), 0);
}

static void live_and_die(bool with_the_display) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    clear_to(RED);
    glXSwapBuffers(display, window);
    glXDestroyContext(display, glXGetCurrentContext());
    glXMakeCurrent(display, None, NULL);
    XDestroyWindow(display, window);
    if (with_the_display) XCloseDisplay(display), display = NULL;
}

X_CASE(windows_and_displays_that_come_and_go_leave_nothing_behind) {
    live_and_die(true);
    int descriptors = count_descriptors();
    for (int round = 0; round < 30; round++) live_and_die(false);
    CHECK(count_mappings("relicgl-frame") <= 1);
    for (int round = 0; round < 30; round++) live_and_die(true);
    CHECK_INT(count_mappings("relicgl-frame"), 0);
    CHECK_INT(count_descriptors(), descriptors);
}
