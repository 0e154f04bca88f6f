/* Draws with no display, and writes a PNG.
 *
 *     cc offscreen.c $(pkg-config --cflags --libs relicgl libpng) -o offscreen && ./offscreen triangle.png
 */
#include <GL/osmesa.h>
#include <png.h>
#include <stdio.h>

enum { WIDTH = 256, HEIGHT = 256 };

int main(int argc, char **argv) {
    static GLubyte pixels[HEIGHT][WIDTH][4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) return fputs("No context\n", stderr), 1;
    /* A PNG starts with its top row. */
    OSMesaPixelStore(OSMESA_Y_UP, 0);

    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0), glVertex2f(0, .9f);
    glColor3f(0, 1, 0), glVertex2f(-.9f, -.9f);
    glColor3f(0, 0, 1), glVertex2f(.9f, -.9f);
    glEnd();
    /* Drawing is queued. The buffer holds the picture only after this. */
    glFinish();
    OSMesaDestroyContext(context);

    png_image image = {.version = PNG_IMAGE_VERSION, .width = WIDTH, .height = HEIGHT, .format = PNG_FORMAT_RGBA};
    if (png_image_write_to_file(&image, argc > 1 ? argv[1] : "offscreen.png", 0, pixels, 0, NULL)) return 0;
    fprintf(stderr, "%s\n", image.message);
    return 1;
}
