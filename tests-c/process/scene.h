/* A scene to draw twice: once as usual, and once after the process has changed. */
#ifndef SCENE_H
#define SCENE_H

#include "harness.h"

/* Large enough for the worker threads to take part. */
enum { SIDE = 256 };
typedef GLubyte picture[SIDE][SIDE][4];

/* Its arguments are constants, so all the arithmetic is the library's. */
static void start_scene(void) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glRotated(33.3, 0.1, 0.2, 0.9);
    glEnable(GL_FOG);
    glEnable(GL_DEPTH_TEST);
    glBegin(GL_TRIANGLES);
    glColor3ub(255, 7, 99);
    glVertex3d(-0.9, -0.7, 0.3);
    glColor3i(123456789, 2000000001, 77);
    glVertex3d(1.9, -0.3, -0.1);
    glColor3d(0.1, 0.3, 0.7);
    glVertex3d(0.1, 0.9, 0.7);
    glVertex3d(1e300, 1e-300, 0);
    glVertex4f(1, 1e-42f, 0, 0);
    glVertex2f(NAN, INFINITY);
    glEnd();
    glScalef(0, 1e38f, 1e38f);
    glScalef(0, 1e38f, 1e38f);
    glEnable(GL_LIGHTING);
    glRecti(0, 0, 1, 1);
    glPopAttrib();
}

static void read_scene(picture pixels) { glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels); }

static picture expected, actual;

static void draw_expected(void) {
    open_context(SIDE, SIDE, NULL);
    start_scene();
    read_scene(expected);
    CHECK(expected[SIDE / 2][SIDE / 2][3] == 255);
}

static bool draws_the_same(void) {
    memset(actual, 0, sizeof actual);
    start_scene();
    read_scene(actual);
    return !memcmp(actual, expected, sizeof actual);
}

#endif
