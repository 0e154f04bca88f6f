/* Shows five frames. Frame n is red n, with a green bottom right quarter. It prints what it reads of the last. */
#include <GL/glx.h>
#include <stdio.h>

int main(int argc, char **argv) {
    (void)argv;
    Display *display = XOpenDisplay(NULL);
    if (!display) return puts("no display"), 1;
    /* With an argument, it has a single buffer. */
    int wanted[] = {GLX_RGBA, argc > 1 ? None : GLX_DOUBLEBUFFER, None};
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 300, 200, 0, 0, 0);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, glXChooseVisual(display, 0, wanted), NULL, True));
    for (int frame = 1; frame <= 5; frame++) {
        glClearColor(frame / 255.f, 0, 0, 1), glClear(GL_COLOR_BUFFER_BIT);
        glColor3f(0, 1, 0), glRectf(0, -1, 1, 0);
        argc > 1 ? glFlush() : glXSwapBuffers(display, window);
    }
    static GLubyte pixels[100][300];
    glReadBuffer(GL_FRONT), glReadPixels(0, 100, 300, 100, GL_GREEN, GL_UNSIGNED_BYTE, pixels);
    int marked = 0;
    for (int i = 0; i < 100 * 300; i++) marked += pixels[i / 300][i % 300] != 0;
    printf("%d marked\n", marked);
    return 0;
}
