/* Prints the renderer, and the colour that it drew. Built to link with GL or with OSMesa. */
#include <GL/osmesa.h>
#include <stdio.h>

int main(void) {
    GLubyte pixel[3] = {0};
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGB, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1);
    glColor3ub(10, 20, 30);
    glRecti(-1, -1, 1, 1);
    glFinish();
    printf("%.7s %d %d %d\n", glGetString(GL_RENDERER), pixel[0], pixel[1], pixel[2]);
}
