/* OpenGL 1.4 to 2.1, and the extensions. Define GL_GLEXT_PROTOTYPES to call them directly. */
#include <GL/gl.h>

#if !defined(__gl_glext_h_) && !defined(__glext_h_)
#define __gl_glext_h_ 1
#define __glext_h_ 1

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef char GLchar;
typedef char GLcharARB;
typedef unsigned int GLhandleARB;
typedef unsigned short GLhalf;
typedef unsigned short GLhalfARB;
typedef ptrdiff_t GLintptr;
typedef ptrdiff_t GLintptrARB;
typedef ptrdiff_t GLsizeiptr;
typedef ptrdiff_t GLsizeiptrARB;
typedef int64_t GLint64;
typedef uint64_t GLuint64;
typedef struct __GLsync *GLsync;
typedef void (GLAPIENTRY *GLDEBUGPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                       const GLchar *message, const void *userParam);
@ if:GL_GLEXT_PROTOTYPES GL_VERSION_1_4 GL_VERSION_1_5 GL_VERSION_2_0 GL_VERSION_2_1 extensions functions:gl

/* The names that later versions gave to constants, many of them those of the extensions above. */
@ constants GL_VERSION_3_0 GL_VERSION_3_1 GL_VERSION_3_2 GL_VERSION_3_3

#ifdef __cplusplus
}
#endif

#endif
