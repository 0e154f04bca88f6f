/* Framebuffer objects for the cases to draw to. */
#ifndef OBJECTS_H
#define OBJECTS_H

#include "harness.h"

#define FAILS(error, call) (call, check_enum(HERE, #call, glGetError(), error))
#define CHECK_STATUS(expected) CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), expected)

static inline GLuint bind_new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static inline GLuint attach_renderbuffer(GLenum point, GLenum format, int width, int height, int samples) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

/* `texels` are RGBA bytes, or NULL. */
static inline GLuint attach_texture(GLenum point, GLenum format, int width, int height, const void *texels) {
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, name, 0);
    return name;
}

static inline void clear_color(float red, float green, float blue, float alpha) {
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void fill_viewport(float red, float green, float blue, float alpha) {
    glColor4f(red, green, blue, alpha);
    glRectf(-1, -1, 1, 1);
}

#endif
