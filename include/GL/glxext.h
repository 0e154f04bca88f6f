/* Written by `make headers` from tools/headers/templates/GL/glxext.h. MIT OR Apache-2.0. */
/* The GLX extensions. Define GLX_GLXEXT_PROTOTYPES to call them directly. */
#include <GL/glx.h>

#if !defined(__glx_glxext_h_) && !defined(__glxext_h_)
#define __glx_glxext_h_ 1
#define __glxext_h_ 1

#ifdef __cplusplus
extern "C" {
#endif

typedef struct __GLXFBConfigRec *GLXFBConfigSGIX;
typedef XID GLXFBConfigIDSGIX;
typedef XID GLXPbufferSGIX;

#ifndef GLX_ARB_create_context
#define GLX_ARB_create_context 1
#define GLX_CONTEXT_DEBUG_BIT_ARB 1
#define GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB 2
#define GLX_CONTEXT_MAJOR_VERSION_ARB 0x2091
#define GLX_CONTEXT_MINOR_VERSION_ARB 0x2092
#define GLX_CONTEXT_FLAGS_ARB 0x2094
typedef GLXContext (*PFNGLXCREATECONTEXTATTRIBSARBPROC)(Display *dpy, GLXFBConfig config, GLXContext share, Bool direct, const int *attributes);
#ifdef GLX_GLXEXT_PROTOTYPES
extern GLXContext glXCreateContextAttribsARB(Display *dpy, GLXFBConfig config, GLXContext share, Bool direct, const int *attributes);
#endif
#endif

#ifndef GLX_ARB_create_context_profile
#define GLX_ARB_create_context_profile 1
#define GLX_CONTEXT_CORE_PROFILE_BIT_ARB 1
#define GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB 2
#define GLX_CONTEXT_PROFILE_MASK_ARB 0x9126
#endif

#ifndef GLX_ARB_multisample
#define GLX_ARB_multisample 1
#define GLX_SAMPLE_BUFFERS_ARB 0x186A0
#define GLX_SAMPLES_ARB 0x186A1
#endif

#ifndef GLX_EXT_swap_control
#define GLX_EXT_swap_control 1
#define GLX_SWAP_INTERVAL_EXT 0x20F1
#define GLX_MAX_SWAP_INTERVAL_EXT 0x20F2
typedef void (*PFNGLXSWAPINTERVALEXTPROC)(Display *dpy, GLXDrawable id, int interval);
#ifdef GLX_GLXEXT_PROTOTYPES
extern void glXSwapIntervalEXT(Display *dpy, GLXDrawable id, int interval);
#endif
#endif

#ifndef GLX_EXT_visual_info
#define GLX_EXT_visual_info 1
#define GLX_X_VISUAL_TYPE_EXT 0x0022
#define GLX_TRANSPARENT_TYPE_EXT 0x0023
#define GLX_TRANSPARENT_INDEX_VALUE_EXT 0x0024
#define GLX_TRANSPARENT_RED_VALUE_EXT 0x0025
#define GLX_TRANSPARENT_GREEN_VALUE_EXT 0x0026
#define GLX_TRANSPARENT_BLUE_VALUE_EXT 0x0027
#define GLX_TRANSPARENT_ALPHA_VALUE_EXT 0x0028
#define GLX_NONE_EXT 0x8000
#define GLX_TRUE_COLOR_EXT 0x8002
#define GLX_DIRECT_COLOR_EXT 0x8003
#define GLX_PSEUDO_COLOR_EXT 0x8004
#define GLX_STATIC_COLOR_EXT 0x8005
#define GLX_GRAY_SCALE_EXT 0x8006
#define GLX_STATIC_GRAY_EXT 0x8007
#define GLX_TRANSPARENT_RGB_EXT 0x8008
#define GLX_TRANSPARENT_INDEX_EXT 0x8009
#endif

#ifndef GLX_EXT_visual_rating
#define GLX_EXT_visual_rating 1
#define GLX_VISUAL_CAVEAT_EXT 0x0020
#define GLX_SLOW_VISUAL_EXT 0x8001
#define GLX_NON_CONFORMANT_VISUAL_EXT 0x800D
#endif

#ifndef GLX_MESA_swap_control
#define GLX_MESA_swap_control 1
typedef int (*PFNGLXGETSWAPINTERVALMESAPROC)(void);
typedef int (*PFNGLXSWAPINTERVALMESAPROC)(unsigned int interval);
#ifdef GLX_GLXEXT_PROTOTYPES
extern int glXGetSwapIntervalMESA(void);
extern int glXSwapIntervalMESA(unsigned int interval);
#endif
#endif

#ifndef GLX_SGIX_fbconfig
#define GLX_SGIX_fbconfig 1
#define GLX_WINDOW_BIT_SGIX 1
#define GLX_PIXMAP_BIT_SGIX 2
#define GLX_RGBA_BIT_SGIX 1
#define GLX_COLOR_INDEX_BIT_SGIX 2
#define GLX_DRAWABLE_TYPE_SGIX 0x8010
#define GLX_RENDER_TYPE_SGIX 0x8011
#define GLX_X_RENDERABLE_SGIX 0x8012
#define GLX_FBCONFIG_ID_SGIX 0x8013
#define GLX_RGBA_TYPE_SGIX 0x8014
#define GLX_COLOR_INDEX_TYPE_SGIX 0x8015
#define GLX_SCREEN_EXT 0x800C
typedef int (*PFNGLXGETFBCONFIGATTRIBSGIXPROC)(Display *dpy, GLXFBConfig config, int attribute, int *value);
typedef GLXFBConfig *(*PFNGLXCHOOSEFBCONFIGSGIXPROC)(Display *dpy, int screen, int *attributes, int *count);
typedef GLXPixmap (*PFNGLXCREATEGLXPIXMAPWITHCONFIGSGIXPROC)(Display *dpy, GLXFBConfig config, Pixmap pixmap);
typedef GLXContext (*PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC)(Display *dpy, GLXFBConfig config, int render_type, GLXContext share, Bool direct);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGSGIXPROC)(Display *dpy, GLXFBConfig config);
typedef GLXFBConfig (*PFNGLXGETFBCONFIGFROMVISUALSGIXPROC)(Display *dpy, XVisualInfo *visual);
#ifdef GLX_GLXEXT_PROTOTYPES
extern int glXGetFBConfigAttribSGIX(Display *dpy, GLXFBConfig config, int attribute, int *value);
extern GLXFBConfig *glXChooseFBConfigSGIX(Display *dpy, int screen, int *attributes, int *count);
extern GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *dpy, GLXFBConfig config, Pixmap pixmap);
extern GLXContext glXCreateContextWithConfigSGIX(Display *dpy, GLXFBConfig config, int render_type, GLXContext share, Bool direct);
extern XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *dpy, GLXFBConfig config);
extern GLXFBConfig glXGetFBConfigFromVisualSGIX(Display *dpy, XVisualInfo *visual);
#endif
#endif

#ifndef GLX_SGIX_pbuffer
#define GLX_SGIX_pbuffer 1
#define GLX_PBUFFER_BIT_SGIX 4
#define GLX_BUFFER_CLOBBER_MASK_SGIX 0x8000000
#define GLX_FRONT_LEFT_BUFFER_BIT_SGIX 1
#define GLX_FRONT_RIGHT_BUFFER_BIT_SGIX 2
#define GLX_BACK_LEFT_BUFFER_BIT_SGIX 4
#define GLX_BACK_RIGHT_BUFFER_BIT_SGIX 8
#define GLX_AUX_BUFFERS_BIT_SGIX 0x0010
#define GLX_DEPTH_BUFFER_BIT_SGIX 0x0020
#define GLX_STENCIL_BUFFER_BIT_SGIX 0x0040
#define GLX_ACCUM_BUFFER_BIT_SGIX 0x0080
#define GLX_SAMPLE_BUFFERS_BIT_SGIX 0x0100
#define GLX_MAX_PBUFFER_WIDTH_SGIX 0x8016
#define GLX_MAX_PBUFFER_HEIGHT_SGIX 0x8017
#define GLX_MAX_PBUFFER_PIXELS_SGIX 0x8018
#define GLX_OPTIMAL_PBUFFER_WIDTH_SGIX 0x8019
#define GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX 0x801A
#define GLX_PRESERVED_CONTENTS_SGIX 0x801B
#define GLX_LARGEST_PBUFFER_SGIX 0x801C
#define GLX_WIDTH_SGIX 0x801D
#define GLX_HEIGHT_SGIX 0x801E
#define GLX_EVENT_MASK_SGIX 0x801F
#define GLX_DAMAGED_SGIX 0x8020
#define GLX_SAVED_SGIX 0x8021
#define GLX_WINDOW_SGIX 0x8022
#define GLX_PBUFFER_SGIX 0x8023
typedef GLXPbuffer (*PFNGLXCREATEGLXPBUFFERSGIXPROC)(Display *dpy, GLXFBConfig config, unsigned int width, unsigned int height, int *attributes);
typedef void (*PFNGLXDESTROYGLXPBUFFERSGIXPROC)(Display *dpy, GLXPbuffer pbuffer);
typedef void (*PFNGLXQUERYGLXPBUFFERSGIXPROC)(Display *dpy, GLXPbuffer pbuffer, int attribute, unsigned int *value);
typedef void (*PFNGLXSELECTEVENTSGIXPROC)(Display *dpy, GLXDrawable drawable, unsigned long mask);
typedef void (*PFNGLXGETSELECTEDEVENTSGIXPROC)(Display *dpy, GLXDrawable drawable, unsigned long *mask);
#ifdef GLX_GLXEXT_PROTOTYPES
extern GLXPbuffer glXCreateGLXPbufferSGIX(Display *dpy, GLXFBConfig config, unsigned int width, unsigned int height, int *attributes);
extern void glXDestroyGLXPbufferSGIX(Display *dpy, GLXPbuffer pbuffer);
extern void glXQueryGLXPbufferSGIX(Display *dpy, GLXPbuffer pbuffer, int attribute, unsigned int *value);
extern void glXSelectEventSGIX(Display *dpy, GLXDrawable drawable, unsigned long mask);
extern void glXGetSelectedEventSGIX(Display *dpy, GLXDrawable drawable, unsigned long *mask);
#endif
#endif

#ifndef GLX_SGI_make_current_read
#define GLX_SGI_make_current_read 1
typedef Bool (*PFNGLXMAKECURRENTREADSGIPROC)(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext context);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLESGIPROC)(void);
#ifdef GLX_GLXEXT_PROTOTYPES
extern Bool glXMakeCurrentReadSGI(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext context);
extern GLXDrawable glXGetCurrentReadDrawableSGI(void);
#endif
#endif

#ifndef GLX_SGI_swap_control
#define GLX_SGI_swap_control 1
typedef int (*PFNGLXSWAPINTERVALSGIPROC)(int interval);
#ifdef GLX_GLXEXT_PROTOTYPES
extern int glXSwapIntervalSGI(int interval);
#endif
#endif

#ifdef __cplusplus
}
#endif

#endif
