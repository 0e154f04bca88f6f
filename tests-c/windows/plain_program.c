/* A program as they were written in 1997: gdi32's pixel formats, glu32 and SwapBuffers. */
#include "platform.h"
#include "window.h"

#include <GL/glu.h>

static void draw_ball(HDC dc, int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), gluPerspective(60, (double)width / height, 1, 9);
    glMatrixMode(GL_MODELVIEW), glLoadIdentity(), gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
    glClearColor(0, 0, 1, 1), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    /* Red above, and green below. */
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 0, 0, 0, 255, 0, 0});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D), glEnable(GL_DEPTH_TEST), glRotatef(90, 1, 0, 0);
    GLUquadric *ball = gluNewQuadric();
    gluQuadricTexture(ball, GL_TRUE), gluSphere(ball, 1, 24, 24), gluDeleteQuadric(ball);
    CHECK(SwapBuffers(dc));
}

static void check_ball(int width, int height) {
    CHECK(screen_shows(width / 2, height * 4 / 10, RGB(255, 0, 0)));
    CHECK(screen_shows(width / 2, height * 6 / 10, RGB(0, 255, 0)));
    CHECK(screen_shows(width - 2, height - 2, RGB(0, 0, 255)));
}

BARE_CASE(it_draws_resizes_and_exits_with_a_live_context) {
    HWND window = open_window(200, 150);
    HDC dc = GetDC(window);
    make_current_on(dc, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER);
    draw_ball(dc, 200, 150), check_ball(200, 150);
    MoveWindow(window, 0, 0, 640, 400, FALSE), handle_messages();
    draw_ball(dc, 640, 400), check_ball(640, 400);
    /* These are still being drawn at the exit. */
    for (int frame = 0; frame < 3; frame++) draw_ball(dc, 640, 400);
}

BARE_CASE(it_does_so_fifty_times_running) {
    for (int run = 0; run < 50; run++)
        REQUIRE(passes(&(struct test_case){.name = "it_draws_resizes_and_exits_with_a_live_context"}));
}
