/* The picture that each toolkit's case draws and checks. Include it after the toolkit's GL header. */
#ifndef PICTURE_H
#define PICTURE_H

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include "cases.h"
#include "proc.h"

enum { SIDE = 64 };

/* A green triangle over the bottom left half, in front of a red square that is drawn later. */
static inline void draw_picture(void) {
    glViewport(0, 0, SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 1, 0);
    glBegin(GL_TRIANGLES);
    glVertex3f(-1, -1, -.5f), glVertex3f(1, -1, -.5f), glVertex3f(-1, 1, -.5f);
    glEnd();
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
}

/* Reads the screen through a connection of its own. The window must be at the top left. */
static inline void check_picture_on_screen(void) {
    glFinish();
    Display *display = XOpenDisplay(NULL);
    XImage *screen = XGetImage(display, DefaultRootWindow(display), 0, 0, SIDE, SIDE, AllPlanes, ZPixmap);
    CHECK_INT(XGetPixel(screen, 8, SIDE - 16), 0x00ff00);
    CHECK_INT(XGetPixel(screen, SIDE - 8, 16), 0xff0000);
    XDestroyImage(screen);
    XCloseDisplay(display);
    CHECK(!strncmp((const char *)glGetString(GL_RENDERER), "relicgl", 7));
    CHECK_INT(count_mappings("libGLdispatch") + count_mappings("_dri.so"), 0);
}

#endif
