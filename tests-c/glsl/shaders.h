/* Helpers for the GLSL tests. */
#ifndef SHADERS_H
#define SHADERS_H

#include "harness.h"

#define PLAIN_VERTEX "void main() { gl_Position = gl_Vertex; }"
#define GREEN_FRAGMENT "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }"

static inline GLint shader_integer(GLuint shader, GLenum name) {
    GLint value = -1;
    glGetShaderiv(shader, name, &value);
    return value;
}

static inline GLint program_integer(GLuint program, GLenum name) {
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

/* The log of a shader or a program. It lasts until the next call. */
static inline const char *info_log(GLuint object) {
    static char log[4096];
    glGetInfoLogARB(object, sizeof log, NULL, log);
    return log;
}

static inline GLuint compile(GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader;
}

static inline void attach(GLuint program, GLenum type, const char *source) {
    GLuint shader = compile(type, source);
    CHECK_THAT(shader_integer(shader, GL_COMPILE_STATUS), "%s", info_log(shader));
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static inline void link_and_use(GLuint program) {
    glLinkProgram(program);
    if (!CHECK_THAT(program_integer(program, GL_LINK_STATUS), "%s", info_log(program))) end_case();
    glUseProgram(program);
}

/* Either source may be NULL, which leaves that stage to the fixed function. */
static inline GLuint use_shaders(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    if (vertex) attach(program, GL_VERTEX_SHADER, vertex);
    if (fragment) attach(program, GL_FRAGMENT_SHADER, fragment);
    link_and_use(program);
    return program;
}

static inline void fill(void) { glRectf(-1, -1, 1, 1); }

#endif
