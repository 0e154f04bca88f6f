/* Shows the scene in a window. With no display, it writes a picture to the file that its argument names. */
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <X11/keysym.h>
#include <png.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>

#include "scene.h"

enum { WIDTH = 960, HEIGHT = 600 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static bool fail(const char *what, const char *why) {
    fprintf(stderr, "relicgl-demo: %s: %s\n", what, why);
    return false;
}

static bool write_picture(const char *path) {
    enum { GRID = 3 };
    static GLubyte pixels[HEIGHT][WIDTH][3];
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGB, 24, 8, 16, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) return fail("OSMesa", "no context");
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    scene_set_up();
    for (int pass = 0; pass < GRID * GRID; pass++) {
        scene_draw(WIDTH, HEIGHT, 1.2, (double)(pass % GRID) / GRID, (double)(pass / GRID) / GRID);
        glAccum(pass == 0 ? GL_LOAD : GL_ACCUM, 1.f / (GRID * GRID));
    }
    glAccum(GL_RETURN, 1);
    glFinish();
    OSMesaDestroyContext(context);

    png_image image = {.version = PNG_IMAGE_VERSION, .width = WIDTH, .height = HEIGHT, .format = PNG_FORMAT_RGB};
    if (!png_image_write_to_file(&image, path, false, pixels, 0, NULL)) return fail(path, image.message);
    printf("There is no display, so the picture is in %s\n", path);
    return true;
}

static Window open_window(Display *display, const XVisualInfo *visual) {
    Window root = RootWindow(display, visual->screen);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone),
                                       .event_mask = KeyPressMask | StructureNotifyMask};
    Window window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWEventMask, &attributes);
    Atom close_request = XInternAtom(display, "WM_DELETE_WINDOW", False);
    XSetWMProtocols(display, window, &close_request, 1);
    XStoreName(display, window, "relicgl");
    XMapWindow(display, window);
    return window;
}

/* Says whether to go on. */
static bool handle_events(Display *display, int *width, int *height) {
    while (XPending(display)) {
        XEvent event;
        XNextEvent(display, &event);
        if (event.type == ConfigureNotify) *width = event.xconfigure.width, *height = event.xconfigure.height;
        if (event.type == ClientMessage) return false;
        if (event.type == KeyPress && XLookupKeysym(&event.xkey, 0) == XK_Escape) return false;
    }
    return true;
}

static bool animate(Display *display) {
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    if (!visual) return fail("GLX", "the display has no TrueColor visual");
    Window window = open_window(display, visual);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    XFree(visual);
    if (!glXMakeCurrent(display, window, context)) return fail("GLX", "no context");
    scene_set_up();
    printf("Drawing with %s. Press Escape in the window to stop.\n", glGetString(GL_RENDERER));

    int width = WIDTH, height = HEIGHT, frames = 0;
    for (double start = now(), counted_from = start; handle_events(display, &width, &height); frames++) {
        scene_draw(width, height, now() - start, 0, 0);
        glXSwapBuffers(display, window);
        if (now() - counted_from >= 1) {
            char title[64];
            snprintf(title, sizeof title, "relicgl: %.0f frames a second", frames / (now() - counted_from));
            XStoreName(display, window, title);
            counted_from = now(), frames = 0;
        }
    }
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    XCloseDisplay(display);
    return true;
}

int main(int argc, char **argv) {
    Display *display = XOpenDisplay(NULL);
    return !(display ? animate(display) : write_picture(argc > 1 ? argv[1] : "demo.png"));
}
