/* Written by `make headers` from tools/headers/templates/GL/osmesa.h. MIT OR Apache-2.0. */
/* Drawing into memory, with no window system. */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0
#define OSMESA_COLOR_INDEX 6400
#define OSMESA_RGBA 6408
#define OSMESA_BGRA 1
#define OSMESA_ARGB 2
#define OSMESA_RGB 6407
#define OSMESA_BGR 4
#define OSMESA_RGB_565 5
#define OSMESA_ROW_LENGTH 16
#define OSMESA_Y_UP 17
#define OSMESA_WIDTH 32
#define OSMESA_HEIGHT 33
#define OSMESA_FORMAT 34
#define OSMESA_TYPE 35
#define OSMESA_MAX_WIDTH 36
#define OSMESA_MAX_HEIGHT 37
#define OSMESA_DEPTH_BITS 48
#define OSMESA_STENCIL_BITS 49
#define OSMESA_ACCUM_BITS 50
#define OSMESA_PROFILE 51
#define OSMESA_CORE_PROFILE 52
#define OSMESA_COMPAT_PROFILE 53
#define OSMESA_CONTEXT_MAJOR_VERSION 54
#define OSMESA_CONTEXT_MINOR_VERSION 55

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

GLAPI void GLAPIENTRY OSMesaColorClamp(GLboolean enable);
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContext(GLenum format, OSMesaContext share);
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share);
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits, GLint accum_bits, OSMesaContext share);
GLAPI void GLAPIENTRY OSMesaDestroyContext(OSMesaContext context);
GLAPI GLboolean GLAPIENTRY OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format, void **buffer);
GLAPI OSMesaContext GLAPIENTRY OSMesaGetCurrentContext(void);
GLAPI GLboolean GLAPIENTRY OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *bytes_per_value, void **buffer);
GLAPI void GLAPIENTRY OSMesaGetIntegerv(GLint name, GLint *value);
GLAPI OSMESAproc GLAPIENTRY OSMesaGetProcAddress(const char *name);
GLAPI GLboolean GLAPIENTRY OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum data_type, GLsizei width, GLsizei height);
GLAPI void GLAPIENTRY OSMesaPixelStore(GLint name, GLint value);
GLAPI void GLAPIENTRY OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned int enable);

#ifdef __cplusplus
}
#endif

#endif
