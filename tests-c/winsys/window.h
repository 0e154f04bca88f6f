/* X windows for the GLX and EGL cases. */
#ifndef WINDOW_H
#define WINDOW_H

#define GLX_GLXEXT_PROTOTYPES
#include "harness.h"

#include <GL/glx.h>
#include <time.h>

enum { RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff, WHITE = 0xffffff, BLACK = 0 };

static Display *display;
/* The last error that reached the program's handler. */
static int x_error;

static int note_x_error(Display *from, XErrorEvent *event) {
    (void)from;
    x_error = event->error_code;
    return 0;
}

static inline void open_display(void) {
    REQUIRE((display = XOpenDisplay(NULL)));
    XSetErrorHandler(note_x_error);
}

static inline int take_x_error(void) {
    XSync(display, False);
    int error = x_error;
    x_error = 0;
    return error;
}

/* The request to map it is left in Xlib's buffer, as programs leave it. */
static inline Window make_window(const XVisualInfo *visual, int x, int width, int height) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone),
                                       .event_mask = StructureNotifyMask};
    Window window = XCreateWindow(display, root, x, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWBackPixel | CWEventMask, &attributes);
    XMapWindow(display, window);
    return window;
}

#define CHOOSE_VISUAL(...) glXChooseVisual(display, 0, (int[]){__VA_ARGS__, None})

/* Opens the display if need be, and makes a new context current in a new window. */
#define OPEN_GL_WINDOW(...) (display ? (void)0 : open_display(), open_gl_window(CHOOSE_VISUAL(__VA_ARGS__)))

static inline Window open_gl_window(XVisualInfo *visual) {
    REQUIRE(visual);
    Window window = make_window(visual, 0, SIZE, SIZE);
    REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    XFree(visual);
    return window;
}

/* As X has it: `y` counts from the top. */
static inline long x_pixel(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    REQUIRE(image);
    long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return pixel;
}

static inline void x_fill(Drawable drawable, long pixel, int x, int y, int width, int height) {
    GC gc = XCreateGC(display, drawable, GCForeground, &(XGCValues){.foreground = pixel});
    XFillRectangle(display, drawable, gc, x, y, width, height);
    XFreeGC(display, gc);
}

static inline void clear_to(long colour) {
    glClearColor((colour >> 16 & 255) / 255.f, (colour >> 8 & 255) / 255.f, (colour & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void clear_part_to(long colour, int x, int y, int width, int height) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, width, height);
    clear_to(colour);
    glDisable(GL_SCISSOR_TEST);
}

static inline double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

/* GLX's errors, by their place in the protocol. */
enum { BAD_CONTEXT = 0, BAD_CONTEXT_STATE = 1, BAD_DRAWABLE = 2, BAD_FBCONFIG = 9, BAD_PBUFFER = 10, BAD_PROFILE = 13 };

static inline int glx_error(int place) {
    int first;
    glXQueryExtension(display, &first, NULL);
    return first + place;
}

#endif
