// pkg-config: epoxy
#include <epoxy/egl.h>
#include <epoxy/glx.h>

#include "picture.h"

static Window open_window(Display *display) {
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, SIDE, SIDE, 0, 0, 0);
    XMapWindow(display, window);
    return window;
}

static void check_dispatch(void) {
    CHECK(epoxy_is_desktop_gl() && epoxy_has_gl_extension("GL_ARB_framebuffer_object"));
    CHECK_INT(epoxy_gl_version(), 21);
    CHECK_INT(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

X_CASE(epoxy_draws_through_glx) {
    Display *display = XOpenDisplay(NULL);
    CHECK(epoxy_has_glx(display));
    CHECK_INT(epoxy_glx_version(display, 0), 14);
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window window = open_window(display);
    REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    check_dispatch();
    draw_picture();
    glXSwapBuffers(display, window);
    check_picture_on_screen();
}

X_CASE(epoxy_draws_through_egl) {
    Display *display = XOpenDisplay(NULL);
    EGLDisplay egl = eglGetDisplay(display);
    EGLConfig config;
    EGLint count;
    REQUIRE(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API) && eglChooseConfig(egl, NULL, &config, 1, &count));
    EGLSurface surface = eglCreateWindowSurface(egl, config, open_window(display), NULL);
    REQUIRE(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, NULL)));
    check_dispatch();
    draw_picture();
    eglSwapBuffers(egl, surface);
    check_picture_on_screen();
}
