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
@ defines:OSMESA_

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

@ functions:OSMesa

#ifdef __cplusplus
}
#endif

#endif
