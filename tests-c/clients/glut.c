/* freeglut, with GLU and GLEW on top as programs have them. */
// pkg-config: glut glu glew
#include <GL/glew.h>
#include <GL/freeglut.h>

#include "picture.h"

static void open_window(unsigned mode) {
    glutInit(&(int){1}, (char *[]){"test", NULL});
    glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | mode);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("");
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
}

static void display(void) {
    draw_picture();
    glutSwapBuffers();
    check_picture_on_screen();
    glutLeaveMainLoop();
}

static void run(unsigned mode) {
    open_window(mode);
    CHECK_INT(glutGet(GLUT_WINDOW_DOUBLEBUFFER), (mode & GLUT_DOUBLE) != 0);
    glutDisplayFunc(display);
    glutMainLoop();
}

X_CASE(freeglut_draws_single_buffered) { run(GLUT_SINGLE); }
X_CASE(freeglut_draws_with_every_buffer) { run(GLUT_DOUBLE | GLUT_ALPHA | GLUT_STENCIL | GLUT_ACCUM | GLUT_MULTISAMPLE); }

X_CASE(glew_finds_the_version_and_the_extensions) {
    open_window(GLUT_DOUBLE);
    CHECK_INT(glewInit(), GLEW_OK);
    CHECK(GLEW_VERSION_2_1 && !GLEW_VERSION_3_0);
    char extensions[4096];
    strcpy(extensions, (const char *)glGetString(GL_EXTENSIONS));
    /* GLEW says yes only if it also found each of an extension's functions. It does not know these two. */
    for (char *name = strtok(extensions, " "); name; name = strtok(NULL, " "))
        if (strcmp(name, "GL_SGIS_multitexture") && strcmp(name, "GL_EXT_texture_edge_clamp"))
            CHECK_THAT(glewIsSupported(name), "GLEW misses %s", name);
    glutDisplayFunc(display);
    glutMainLoop();
}

static void check_colour(int x, int y, int red, int green, int blue) {
    GLubyte pixel[3];
    glReadPixels(x, y, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixel);
    CHECK_THAT(pixel[0] == red && pixel[1] == green && pixel[2] == blue, "pixel %d,%d is %d %d %d", x, y, pixel[0], pixel[1], pixel[2]);
}

X_CASE(glu_draws_quadrics_nurbs_and_mipmaps) {
    open_window(GLUT_DOUBLE);
    glClear(GL_COLOR_BUFFER_BIT);
    gluOrtho2D(0, SIDE, 0, SIDE);

    GLfloat corners[2][2][3] = {{{0, 0, 0}, {0, 32, 0}}, {{32, 0, 0}, {32, 32, 0}}}, knots[] = {0, 0, 1, 1};
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    glColor3f(1, 0, 0);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, **corners, 2, 2, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);

    GLubyte blue[5][5][4];
    for (int i = 0; i < 25; i++) memcpy(blue[i / 5][i % 5], (GLubyte[]){0, 0, 255, 255}, 4);
    CHECK_INT(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 5, 5, GL_RGBA, GL_UNSIGNED_BYTE, blue), 0);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glTranslatef(48, 48, 0);
    gluDisk(gluNewQuadric(), 4, 12, 24, 2);

    check_colour(16, 16, 255, 0, 0);
    check_colour(48, 56, 0, 0, 255);
    check_colour(48, 48, 0, 0, 0);
}
