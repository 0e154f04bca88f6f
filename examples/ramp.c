/* Turns a grey ramp into a heat scale while it is uploaded as a 1D texture, with ARB_imaging's colour table, and
 * prints the colours that it draws.
 *
 *     cc ramp.c $(pkg-config --cflags --libs relicgl) -o ramp
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <stdio.h>

enum { STEPS = 4, WIDTH = 8 };

int main(void) {
    static GLubyte pixels[WIDTH][3];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGB, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, 1)) return fputs("No context\n", stderr), 1;

    const GLubyte heat[STEPS][3] = {{0, 0, 0}, {255, 0, 0}, {255, 255, 0}, {255, 255, 255}};
    glColorTable(GL_COLOR_TABLE, GL_RGB, STEPS, GL_RGB, GL_UNSIGNED_BYTE, heat);
    glEnable(GL_COLOR_TABLE);
    /* The histogram counts what has come through the table. */
    glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_FALSE);
    glEnable(GL_HISTOGRAM);

    const GLfloat grey[STEPS] = {0, 1.f / 3, 2.f / 3, 1};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB8, STEPS, 0, GL_LUMINANCE, GL_FLOAT, grey);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_1D);
    glBegin(GL_QUADS);
    glTexCoord1f(0), glVertex2f(-1, 1), glVertex2f(-1, -1);
    glTexCoord1f(1), glVertex2f(1, -1), glVertex2f(1, 1);
    glEnd();
    glFinish();

    for (int x = 0; x < WIDTH; x++) printf("#%02x%02x%02x\n", pixels[x][0], pixels[x][1], pixels[x][2]);
    GLuint counts[2][3];
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RGB, GL_UNSIGNED_INT, counts);
    printf("Bright texels: %u in red, %u in green, %u in blue\n", counts[1][0], counts[1][1], counts[1][2]);
    OSMesaDestroyContext(context);
    return glGetError() != GL_NO_ERROR;
}
