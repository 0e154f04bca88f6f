/* The checks, and the context that cases draw with. */
#include "harness.h"

#include <stdarg.h>
#include <stdatomic.h>

static atomic_int checks_made, checks_failed;

void end_case(void) {
    if (!checks_made) puts("  the case checked nothing");
    exit(checks_failed || !checks_made);
}

bool check(struct place place, bool held, const char *format, ...) {
    checks_made++;
    if (held) return true;
    checks_failed++;
    va_list arguments;
    va_start(arguments, format);
    printf("  %s:%d: ", place.file, place.line);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    return false;
}

bool check_int(struct place place, const char *what, long long actual, long long expected) {
    return check(place, actual == expected, "%s is %lld (0x%llx), not %lld (0x%llx)", what, actual, actual, expected,
                 expected);
}

bool check_enum(struct place place, const char *what, GLenum actual, GLenum expected) {
    return check(place, actual == expected, "%s is 0x%04x, not 0x%04x", what, actual, expected);
}

bool check_near(struct place place, const char *what, double actual, double expected, double tolerance) {
    return check(place, fabs(actual - expected) <= tolerance, "%s is %.9g, not %.9g", what, actual, expected);
}

bool check_string(struct place place, const char *what, const char *actual, const char *expected) {
    return check(place, actual && !strcmp(actual, expected), "%s is \"%s\", not \"%s\"", what, actual ? actual : "NULL",
                 expected);
}

bool check_bytes(struct place place, const char *what, const void *actual, const void *expected, size_t size) {
    const unsigned char *got = actual, *wanted = expected;
    for (size_t i = 0; i < size; i++)
        if (got[i] != wanted[i]) return check(place, false, "byte %zu of %s is %d, not %d", i, what, got[i], wanted[i]);
    return check(place, true, "%s", what);
}

bool check_state(struct place place, const char *what, GLenum name, bool integers, const double *expected,
                 size_t count) {
    GLint as_integers[64] = {0};
    GLfloat as_floats[64] = {0};
    integers ? glGetIntegerv(name, as_integers) : glGetFloatv(name, as_floats);
    bool held = true;
    for (size_t i = 0; i < count; i++) {
        double actual = integers ? (double)as_integers[i] : (double)as_floats[i];
        double tolerance = integers ? 0 : 1e-5 * fmax(1, fabs(expected[i]));
        held &= check(place, fabs(actual - expected[i]) <= tolerance, "%s[%zu] is %.10g, not %.10g", what, i, actual,
                      expected[i]);
    }
    return held;
}

/* The caller frees the result. */
static GLubyte *read_colours(int x, int y, int width, int height) {
    GLubyte *pixels = calloc((size_t)width * height, 4);
    glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return pixels;
}

static bool colour_is_near(const GLubyte *pixel, const int expected[4], int tolerance) {
    for (int channel = 0; channel < 4; channel++)
        if (abs(pixel[channel] - expected[channel]) > tolerance) return false;
    return true;
}

bool check_rect(struct place place, int x, int y, int width, int height, int tolerance, const int expected[4]) {
    GLubyte *pixels = read_colours(x, y, width, height);
    int last = width * height - 1, i = 0;
    while (i < last && colour_is_near(pixels + 4 * i, expected, tolerance)) i++;
    const GLubyte *pixel = pixels + 4 * i;
    bool held = check(place, colour_is_near(pixel, expected, tolerance), "pixel %d,%d is %d %d %d %d, not %d %d %d %d",
                      x + i % width, y + i / width, pixel[0], pixel[1], pixel[2], pixel[3], expected[0], expected[1],
                      expected[2], expected[3]);
    free(pixels);
    return held;
}

int count_pixels(int red, int green, int blue, int alpha) {
    GLint view[4];
    glGetIntegerv(GL_VIEWPORT, view);
    GLubyte *pixels = read_colours(view[0], view[1], view[2], view[3]);
    int count = 0;
    for (int i = 0; i < view[2] * view[3]; i++)
        count += colour_is_near(pixels + 4 * i, (const int[4]){red, green, blue, alpha}, 0);
    free(pixels);
    return count;
}

float read_depth(int x, int y) {
    GLfloat depth = -1;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

int read_stencil(int x, int y) {
    GLint stencil = -1;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    return stencil;
}

OSMesaContext open_context(int width, int height, OSMesaContext share) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share);
    if (!OSMesaMakeCurrent(context, calloc((size_t)width * height, 4), GL_UNSIGNED_BYTE, width, height)) {
        check(HERE, false, "no OSMesa context");
        end_case();
    }
    return context;
}

void use_pixel_coordinates(void) {
    GLint view[4];
    glGetIntegerv(GL_VIEWPORT, view);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, view[2], 0, view[3], 1, -1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}
