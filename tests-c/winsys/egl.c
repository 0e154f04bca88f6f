#define EGL_EGLEXT_PROTOTYPES
#include "window.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <pthread.h>

#define LIST(...) ((EGLint[]){__VA_ARGS__, EGL_NONE})
#define CHECK_FAILS(call, error) (CHECK(!(call)), CHECK_ENUM(eglGetError(), error))

static EGLDisplay egl;
static EGLConfig config;
static EGLContext context;

static void start(EGLDisplay chosen, EGLint surface_type) {
    EGLint major, minor, count;
    REQUIRE(eglInitialize(egl = chosen, &major, &minor) && major == 1 && minor == 5);
    REQUIRE(eglBindAPI(EGL_OPENGL_API));
    const EGLint *wanted = LIST(EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_DEPTH_SIZE, 16);
    REQUIRE(eglChooseConfig(egl, wanted, &config, 1, &count) && count == 1);
    REQUIRE((context = eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
}

static EGLSurface bind_surface(EGLSurface surface) {
    REQUIRE(eglMakeCurrent(egl, surface, surface, context));
    return surface;
}

static EGLSurface start_with_pbuffer(EGLDisplay chosen) {
    start(chosen, EGL_PBUFFER_BIT);
    return bind_surface(eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, 20, EGL_HEIGHT, 10)));
}

static Window start_with_window(void) {
    open_display();
    start(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, NULL), EGL_WINDOW_BIT);
    EGLint id, count;
    eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &id);
    return make_window(XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count), 0, SIZE, SIZE);
}

static EGLint of_surface(EGLSurface surface, EGLint attribute) {
    EGLint value = -1;
    CHECK(eglQuerySurface(egl, surface, attribute, &value));
    return value;
}

BARE_CASE(every_headless_platform_draws_to_a_pbuffer) {
    EGLDeviceEXT device;
    EGLint count;
    REQUIRE(eglQueryDevicesEXT(1, &device, &count) && count == 1);
    EGLDisplay displays[] = {eglGetDisplay(EGL_DEFAULT_DISPLAY), eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, device, NULL),
                             eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)};
    for (size_t i = 0; i < COUNT(displays); i++) {
        EGLSurface pbuffer = start_with_pbuffer(displays[i]);
        CHECK_INT(of_surface(pbuffer, EGL_WIDTH), 20);
        CHECK_GET(GL_VIEWPORT, 0, 0, 20, 10);
        clear_to(GREEN);
        CHECK(eglSwapBuffers(egl, pbuffer));
        glReadBuffer(i % 2 ? GL_FRONT : GL_BACK);
        CHECK_RECT(0, 0, 20, 10, 0, 255, 0, 255);
    }
}

BARE_CASE(with_no_config_and_no_surface_a_context_draws_to_framebuffer_objects) {
    start(eglGetDisplay(EGL_DEFAULT_DISPLAY), 0);
    context = eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    bind_surface(EGL_NO_SURFACE);
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    GLuint framebuffer, colours;
    glGenFramebuffers(1, &framebuffer), glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(1, &colours), glBindRenderbuffer(GL_RENDERBUFFER, colours);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colours);
    clear_to(BLUE);
    CHECK_RECT(0, 0, 4, 4, 0, 0, 255, 255);
}

BARE_CASE(bad_calls_leave_the_errors_of_the_specification) {
    EGLint value;
    CHECK_FAILS(eglInitialize(&value, NULL, NULL), EGL_BAD_DISPLAY);
    CHECK_ENUM(eglGetError(), EGL_SUCCESS);
    CHECK_FAILS(eglGetConfigs(eglGetDisplay(EGL_DEFAULT_DISPLAY), NULL, 0, &value), EGL_NOT_INITIALIZED);
    CHECK_FAILS(eglInitialize(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL), NULL, NULL), EGL_NOT_INITIALIZED);
    EGLSurface pbuffer = start_with_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    CHECK_FAILS(eglBindAPI(EGL_OPENGL_ES_API), EGL_BAD_PARAMETER);
    CHECK(eglChooseConfig(egl, LIST(EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT), NULL, 0, &value) && value == 0);
    CHECK_FAILS(eglChooseConfig(egl, LIST(EGL_WIDTH, 1), NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglGetConfigAttrib(egl, context, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
    CHECK_FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 3)), EGL_BAD_MATCH);
    CHECK_FAILS(eglCreateContext(egl, config, pbuffer, NULL), EGL_BAD_CONTEXT);
    CHECK_FAILS(eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, -1)), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglCreateWindowSurface(egl, config, 1, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK_FAILS(eglMakeCurrent(egl, pbuffer, EGL_NO_SURFACE, context), EGL_BAD_MATCH);
    CHECK_FAILS(eglQuerySurface(egl, pbuffer, EGL_WIDTH, NULL), EGL_BAD_PARAMETER);
    CHECK(eglGetCurrentContext() == context);
}

BARE_CASE(what_is_current_outlives_terminate) {
    EGLSurface pbuffer = start_with_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    CHECK(eglTerminate(egl));
    clear_to(RED);
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
    CHECK(eglInitialize(egl, NULL, NULL));
    CHECK_FAILS(eglDestroySurface(egl, pbuffer), EGL_BAD_SURFACE);
    CHECK(eglReleaseThread() && !eglGetCurrentContext());
}

static void *try_to_take(void *surface) {
    CHECK_FAILS(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, context), EGL_BAD_ACCESS);
    CHECK_FAILS(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, NULL)), EGL_BAD_ACCESS);
    return NULL;
}

BARE_CASE(another_thread_cannot_take_a_current_context_or_surface) {
    pthread_t thread;
    pthread_create(&thread, NULL, try_to_take, start_with_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY)));
    pthread_join(thread, NULL);
}

BARE_CASE(a_fence_is_signalled_after_earlier_drawing) {
    start_with_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    clear_to(RED);
    EGLSync fence = eglCreateSync(egl, EGL_SYNC_FENCE, NULL);
    CHECK_ENUM(eglClientWaitSync(egl, fence, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
    EGLAttrib status;
    CHECK(eglGetSyncAttrib(egl, fence, EGL_SYNC_STATUS, &status) && status == EGL_SIGNALED);
    CHECK(eglWaitSync(egl, fence, 0) && eglDestroySync(egl, fence));
    CHECK_FAILS(eglDestroySync(egl, fence), EGL_BAD_PARAMETER);
}

BARE_CASE(images_are_made_from_textures_that_have_the_level) {
    start_with_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    EGLClientBuffer texture = (EGLClientBuffer)5;
    CHECK_FAILS(eglCreateImageKHR(egl, context, EGL_GL_TEXTURE_2D, texture, NULL), EGL_BAD_PARAMETER);
    glBindTexture(GL_TEXTURE_2D, 5);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_FAILS(eglCreateImageKHR(egl, context, EGL_GL_TEXTURE_3D, texture, NULL), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglCreateImageKHR(egl, context, EGL_GL_TEXTURE_2D, texture, LIST(EGL_GL_TEXTURE_LEVEL, 1)), EGL_BAD_MATCH);
    EGLImage image = eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, texture, NULL);
    CHECK_FAILS(eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, texture, NULL), EGL_BAD_ACCESS);
    CHECK(eglDestroyImage(egl, image));
    CHECK_FAILS(eglDestroyImage(egl, image), EGL_BAD_PARAMETER);
}

X_CASE(a_window_shows_swaps_and_follows_its_size) {
    Window window = start_with_window();
    EGLSurface surface = bind_surface(eglCreatePlatformWindowSurface(egl, config, &window, NULL));
    CHECK_FAILS(eglCreateWindowSurface(egl, config, window, NULL), EGL_BAD_ALLOC);
    CHECK_FAILS(eglCreateWindowSurface(egl, config, window + 99, NULL), EGL_BAD_NATIVE_WINDOW);
    XResizeWindow(display, window, 90, 80);
    CHECK_INT(of_surface(surface, EGL_HEIGHT), 80);
    clear_to(GREEN);
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_INT(x_pixel(window, 89, 79), GREEN);

    CHECK(eglSwapInterval(egl, 1));
    double start = seconds_now();
    for (int frame = 0; frame <= 3; frame++) eglSwapBuffers(egl, surface);
    CHECK(seconds_now() - start >= 3 / 60. - 1e-4);
}

X_CASE(pixmaps_are_drawn_to_and_copied_to) {
    Window window = start_with_window();
    Pixmap drawn = XCreatePixmap(display, window, 8, 8, 24), copy = XCreatePixmap(display, window, 8, 8, 24);
    EGLSurface surface = bind_surface(eglCreatePixmapSurface(egl, config, drawn, NULL));
    clear_to(BLUE);
    CHECK(eglWaitClient());
    CHECK_INT(x_pixel(drawn, 7, 7), BLUE);
    CHECK(eglCopyBuffers(egl, surface, copy));
    CHECK_INT(x_pixel(copy, 7, 7), BLUE);
    CHECK(!eglCreatePixmapSurface(egl, config, drawn, NULL) && eglGetError() == EGL_BAD_ALLOC);
}

X_CASE(glx_and_egl_each_know_only_their_own_context) {
    OPEN_GL_WINDOW(GLX_RGBA);
    CHECK(glXGetCurrentContext() && !eglGetCurrentContext());
    start_with_pbuffer(eglGetDisplay(display));
    CHECK(!glXGetCurrentContext() && eglGetCurrentContext());
    glXMakeCurrent(display, None, NULL);
    CHECK(eglGetCurrentContext() && glGetString(GL_VERSION));
}

static EGLint count_configs_for_es(void) {
    EGLint count = -1;
    start_with_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    eglChooseConfig(egl, LIST(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT), &config, 1, &count);
    return count;
}

BARE_CASE(a_program_that_asks_for_an_es_config_gets_a_desktop_one) {
    EGLint apis;
    REQUIRE(count_configs_for_es() == 1);
    CHECK(eglGetConfigAttrib(egl, config, EGL_RENDERABLE_TYPE, &apis) && apis == EGL_OPENGL_BIT);
}

BARE_CASE(in_strict_mode_there_is_no_es_config) {
    setenv("RELICGL_STRICT", "1", 1);
    CHECK_INT(count_configs_for_es(), 0);
}
