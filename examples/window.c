/* A spinning triangle in an X window. Any key closes it.
 *
 *     cc window.c $(pkg-config --cflags --libs relicgl x11) -o window
 */
#include <GL/glx.h>
#include <stdio.h>

static void draw(float degrees) {
    glClearColor(0, 0, .2f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(degrees, 0, 0, 1);
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0), glVertex2f(0, .8f);
    glColor3f(0, 1, 0), glVertex2f(-.7f, -.4f);
    glColor3f(0, 0, 1), glVertex2f(.7f, -.4f);
    glEnd();
}

int main(void) {
    Display *display = XOpenDisplay(NULL);
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, None};
    XVisualInfo *visual = display ? glXChooseVisual(display, DefaultScreen(display), wanted) : NULL;
    if (!visual) return fputs("There is no display with a TrueColor visual\n", stderr), 1;

    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone),
                                       .event_mask = KeyPressMask | StructureNotifyMask};
    Window window = XCreateWindow(display, root, 0, 0, 400, 400, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWEventMask, &attributes);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    PFNGLXSWAPINTERVALEXTPROC set_interval = (PFNGLXSWAPINTERVALEXTPROC)glXGetProcAddress((GLubyte *)"glXSwapIntervalEXT");
    set_interval(display, window, 1);

    for (int frame = 0;; frame++) {
        while (XPending(display)) {
            XEvent event;
            XNextEvent(display, &event);
            if (event.type == KeyPress) return 0;
            if (event.type == ConfigureNotify) glViewport(0, 0, event.xconfigure.width, event.xconfigure.height);
        }
        draw(frame % 360);
        glXSwapBuffers(display, window);
    }
}
