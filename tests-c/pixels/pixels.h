/* Helpers for the tests of textures and pixel rectangles. */
#ifndef PIXELS_H
#define PIXELS_H

#include "harness.h"

#define BYTES(...) ((const GLubyte[]){__VA_ARGS__})
#define SHORTS(...) ((const GLushort[]){__VA_ARGS__})
#define WORDS(...) ((const GLuint[]){__VA_ARGS__})
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})

/* The call must give this error. */
#define REFUSED(error, call) (call, check_enum(HERE, #call, glGetError(), error))

static inline GLint level_parameter(GLenum target, GLint level, GLenum name) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

static inline GLint texture_parameter(GLenum target, GLenum name) {
    GLint value = -1;
    glGetTexParameteriv(target, name, &value);
    return value;
}

static inline bool check_floats(struct place place, const float *actual, const double *expected, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!(fabs(actual[i] - expected[i]) <= 1e-4))
            return check(place, false, "value %zu is %g, not %g", i, actual[i], expected[i]);
    return check(place, true, "-");
}
#define CHECK_FLOATS(actual, ...) check_floats(HERE, actual, DOUBLES(__VA_ARGS__))

/* A level of at most 4,096 components, with no gaps between its rows. */
static inline const void *texels(GLenum target, GLint level, GLenum format, GLenum type) {
    static float result[4096];
    memset(result, 0xAB, sizeof result);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glGetTexImage(target, level, format, type, result);
    glPopClientAttrib();
    return result;
}

/* The first texels of level 0, as bytes or as floats. */
#define CHECK_TEXELS(target, format, ...) CHECK_LEVEL(target, 0, format, __VA_ARGS__)
#define CHECK_LEVEL(target, level, format, ...) \
    CHECK_BYTES(texels(target, level, format, GL_UNSIGNED_BYTE), BYTES(__VA_ARGS__), sizeof BYTES(__VA_ARGS__))
#define CHECK_FLOAT_TEXELS(target, format, ...) CHECK_FLOATS(texels(target, 0, format, GL_FLOAT), __VA_ARGS__)

static inline void define_1d(GLenum internal_format, GLsizei width, GLenum format, GLenum type, const void *data) {
    glTexImage1D(GL_TEXTURE_1D, 0, internal_format, width, 0, format, type, data);
}

static inline void define_2d(GLenum internal_format, GLsizei width, GLsizei height, GLenum format, GLenum type,
                             const void *data) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, width, height, 0, format, type, data);
}

/* Enables the target, with one filter and no mipmaps, and has it replace the colour. */
static inline void use_texture(GLenum target, GLenum filter) {
    glEnable(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
}

/* Fills the buffer with what lies at one texture coordinate. */
static inline void fill_from(float s, float t, float r) {
    glTexCoord3f(s, t, r);
    glRectf(-1, -1, 1, 1);
}

/* Clears a rectangle to a colour from 0 to 255. */
static inline void paint(int x, int y, int width, int height, int red, int green, int blue, int alpha) {
    glPushAttrib(GL_SCISSOR_BIT | GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, width, height);
    glClearColor(red / 255.f, green / 255.f, blue / 255.f, alpha / 255.f);
    glClear(GL_COLOR_BUFFER_BIT);
    glPopAttrib();
}

static inline GLuint bind_new_buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STREAM_DRAW);
    return buffer;
}

#endif
