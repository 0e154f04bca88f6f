/* Times pixel conversions in both directions, and memcpy of the client's bytes, in millions of pixels a second.
 *   transfer [SIDE]    on square images, of 1024 by default; prints a line of tab-separated fields for each
 * It uses OSMesa alone, so LD_LIBRARY_PATH can point it at another library. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void swap_bytes(void) { glPixelStorei(GL_UNPACK_SWAP_BYTES, 1), glPixelStorei(GL_PACK_SWAP_BYTES, 1); }
static void scale(void) { glPixelTransferf(GL_RED_SCALE, .5f); }
static void mipmaps(void) { glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE); }

static void map(void) {
    static const float ramp[256] = {[255] = 1};
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 256, ramp), glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 256, ramp);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
}

static const struct conversion {
    const char *name;
    GLenum internal_format, format, type;
    int pixel_bytes;
    void (*set_up)(void);
} CONVERSIONS[] = {
    {"RGBA bytes", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, NULL},
    {"BGRA bytes", GL_RGB8, GL_BGRA, GL_UNSIGNED_BYTE, 4, NULL},
    {"RGB bytes", GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, 3, NULL},
    {"luminance bytes", GL_LUMINANCE8, GL_LUMINANCE, GL_UNSIGNED_BYTE, 1, NULL},
    {"signed bytes", GL_RGBA8, GL_RGBA, GL_BYTE, 4, NULL},
    {"3_3_2", GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 1, NULL},
    {"5_6_5", GL_RGB8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2, NULL},
    {"2_10_10_10_REV", GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 4, NULL},
    {"swapped shorts", GL_RGBA8, GL_RGBA, GL_UNSIGNED_SHORT, 8, swap_bytes},
    {"shorts, 16 bits kept", GL_RGB16, GL_RGB, GL_UNSIGNED_SHORT, 6, NULL},
    {"words", GL_RGBA8, GL_RGBA, GL_UNSIGNED_INT, 16, NULL},
    {"floats", GL_RGBA8, GL_RGBA, GL_FLOAT, 16, NULL},
    {"halves", GL_RGBA16F, GL_RGBA, GL_HALF_FLOAT, 8, NULL},
    {"depth floats", GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_FLOAT, 4, NULL},
    {"scale and bias", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, scale},
    {"colour maps", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, map},
    {"indices", GL_RGBA8, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, 1, map},
    {"mipmaps", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, mipmaps},
    {"sRGB mipmaps", GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, mipmaps},
    {"compression", GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, GL_UNSIGNED_BYTE, 3, NULL},
};

static int side = 1024;
static float *pixels, *results;

static void upload(const struct conversion *c) {
    glTexImage2D(GL_TEXTURE_2D, 0, c->internal_format, side, side, 0, c->format, c->type, pixels);
}

static void download(const struct conversion *c) {
    glGetTexImage(GL_TEXTURE_2D, 0, c->format == GL_COLOR_INDEX ? GL_RGBA : c->format, c->type, results);
}

static void copy(const struct conversion *c) { memcpy(results, pixels, (size_t)c->pixel_bytes * side * side); }

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

/* The best of many runs, which other processes disturb least. */
static double rate(void (*run)(const struct conversion *), const struct conversion *conversion) {
    double best = 1e9;
    for (double end = now() + .1, start; (start = now()) < end;) {
        run(conversion), glFinish();
        double taken = now() - start;
        if (taken < best) best = taken;
    }
    return 1e-6 * side * side / best;
}

int main(int argc, char **argv) {
    static GLubyte buffer[4];
    if (argc > 1) side = atoi(argv[1]);
    size_t count = (size_t)4 * side * side;
    pixels = malloc(count * sizeof *pixels), results = malloc(count * sizeof *results);
    if (side < 1 || !pixels || !results) return 1;
    for (size_t i = 0; i < count; i++) pixels[i] = i / 7 % 256 / 255.f;

    for (size_t i = 0; i < sizeof CONVERSIONS / sizeof *CONVERSIONS; i++) {
        const struct conversion *conversion = &CONVERSIONS[i];
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        if (!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 1, 1)) return 1;
        if (conversion->set_up) conversion->set_up();
        double up = rate(upload, conversion), down = rate(download, conversion);
        printf("%s\t%.1f\t%.1f\t%.1f\n", conversion->name, up, down, rate(copy, conversion));
        if (glGetError() != GL_NO_ERROR) return 1;
        OSMesaDestroyContext(context);
    }
}
