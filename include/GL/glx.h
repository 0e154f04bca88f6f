/* Written by `make headers` from tools/headers/templates/GL/glx.h. MIT OR Apache-2.0. */
/* GLX 1.4. */
#ifndef GLX_H
#define GLX_H

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GLX_EXTENSION_NAME "GLX"

typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef XID GLXContextID;
typedef XID GLXDrawable;
typedef XID GLXFBConfigID;
typedef XID GLXPbuffer;
typedef XID GLXPixmap;
typedef XID GLXWindow;
typedef void (*__GLXextFuncPtr)(void);

typedef struct {
    int event_type;
    int draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask;
    unsigned int aux_buffer;
    int x, y;
    int width, height;
    int count;
} GLXPbufferClobberEvent;

typedef union __GLXEvent {
    GLXPbufferClobberEvent glxpbufferclobber;
    long pad[24];
} GLXEvent;

#ifndef GLX_VERSION_1_0
#define GLX_VERSION_1_0 1
#define GLX_PbufferClobber 0
#define GLX_BufferSwapComplete 1
#define __GLX_NUMBER_EVENTS 0x0011
#define GLX_BAD_SCREEN 1
#define GLX_BAD_ATTRIBUTE 2
#define GLX_NO_EXTENSION 3
#define GLX_BAD_VISUAL 4
#define GLX_BAD_CONTEXT 5
#define GLX_BAD_VALUE 6
#define GLX_BAD_ENUM 7
#define GLX_USE_GL 1
#define GLX_BUFFER_SIZE 2
#define GLX_LEVEL 3
#define GLX_RGBA 4
#define GLX_DOUBLEBUFFER 5
#define GLX_STEREO 6
#define GLX_AUX_BUFFERS 7
#define GLX_RED_SIZE 8
#define GLX_GREEN_SIZE 9
#define GLX_BLUE_SIZE 0x000A
#define GLX_ALPHA_SIZE 0x000B
#define GLX_DEPTH_SIZE 0x000C
#define GLX_STENCIL_SIZE 0x000D
#define GLX_ACCUM_RED_SIZE 0x000E
#define GLX_ACCUM_GREEN_SIZE 0x000F
#define GLX_ACCUM_BLUE_SIZE 0x0010
#define GLX_ACCUM_ALPHA_SIZE 0x0011
typedef XVisualInfo *(*PFNGLXCHOOSEVISUALPROC)(Display *dpy, int screen, int *attributes);
typedef GLXContext (*PFNGLXCREATECONTEXTPROC)(Display *dpy, XVisualInfo *visual, GLXContext share, Bool direct);
typedef void (*PFNGLXDESTROYCONTEXTPROC)(Display *dpy, GLXContext context);
typedef Bool (*PFNGLXMAKECURRENTPROC)(Display *dpy, GLXDrawable drawable, GLXContext context);
typedef void (*PFNGLXCOPYCONTEXTPROC)(Display *dpy, GLXContext source, GLXContext destination, unsigned long mask);
typedef void (*PFNGLXSWAPBUFFERSPROC)(Display *dpy, GLXDrawable id);
typedef GLXPixmap (*PFNGLXCREATEGLXPIXMAPPROC)(Display *dpy, XVisualInfo *visual, Pixmap pixmap);
typedef void (*PFNGLXDESTROYGLXPIXMAPPROC)(Display *dpy, GLXPixmap pixmap);
typedef Bool (*PFNGLXQUERYEXTENSIONPROC)(Display *dpy, int *error_base, int *event_base);
typedef Bool (*PFNGLXQUERYVERSIONPROC)(Display *dpy, int *major, int *minor);
typedef Bool (*PFNGLXISDIRECTPROC)(Display *dpy, GLXContext context);
typedef int (*PFNGLXGETCONFIGPROC)(Display *dpy, XVisualInfo *visual, int attribute, int *value);
typedef GLXContext (*PFNGLXGETCURRENTCONTEXTPROC)(void);
typedef GLXDrawable (*PFNGLXGETCURRENTDRAWABLEPROC)(void);
typedef void (*PFNGLXWAITGLPROC)(void);
typedef void (*PFNGLXWAITXPROC)(void);
typedef void (*PFNGLXUSEXFONTPROC)(Font font, int first, int count, int list_base);
extern XVisualInfo *glXChooseVisual(Display *dpy, int screen, int *attributes);
extern GLXContext glXCreateContext(Display *dpy, XVisualInfo *visual, GLXContext share, Bool direct);
extern void glXDestroyContext(Display *dpy, GLXContext context);
extern Bool glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext context);
extern void glXCopyContext(Display *dpy, GLXContext source, GLXContext destination, unsigned long mask);
extern void glXSwapBuffers(Display *dpy, GLXDrawable id);
extern GLXPixmap glXCreateGLXPixmap(Display *dpy, XVisualInfo *visual, Pixmap pixmap);
extern void glXDestroyGLXPixmap(Display *dpy, GLXPixmap pixmap);
extern Bool glXQueryExtension(Display *dpy, int *error_base, int *event_base);
extern Bool glXQueryVersion(Display *dpy, int *major, int *minor);
extern Bool glXIsDirect(Display *dpy, GLXContext context);
extern int glXGetConfig(Display *dpy, XVisualInfo *visual, int attribute, int *value);
extern GLXContext glXGetCurrentContext(void);
extern GLXDrawable glXGetCurrentDrawable(void);
extern void glXWaitGL(void);
extern void glXWaitX(void);
extern void glXUseXFont(Font font, int first, int count, int list_base);
#endif

#ifndef GLX_VERSION_1_1
#define GLX_VERSION_1_1 1
#define GLX_VENDOR 1
#define GLX_VERSION 2
#define GLX_EXTENSIONS 3
typedef const char *(*PFNGLXQUERYEXTENSIONSSTRINGPROC)(Display *dpy, int screen);
typedef const char *(*PFNGLXQUERYSERVERSTRINGPROC)(Display *dpy, int screen, int name);
typedef const char *(*PFNGLXGETCLIENTSTRINGPROC)(Display *dpy, int name);
extern const char *glXQueryExtensionsString(Display *dpy, int screen);
extern const char *glXQueryServerString(Display *dpy, int screen, int name);
extern const char *glXGetClientString(Display *dpy, int name);
#endif

#ifndef GLX_VERSION_1_2
#define GLX_VERSION_1_2 1
typedef Display *(*PFNGLXGETCURRENTDISPLAYPROC)(void);
extern Display *glXGetCurrentDisplay(void);
#endif

#ifndef GLX_VERSION_1_3
#define GLX_VERSION_1_3 1
#define GLX_WINDOW_BIT 1
#define GLX_PIXMAP_BIT 2
#define GLX_PBUFFER_BIT 4
#define GLX_RGBA_BIT 1
#define GLX_COLOR_INDEX_BIT 2
#define GLX_PBUFFER_CLOBBER_MASK 0x8000000
#define GLX_FRONT_LEFT_BUFFER_BIT 1
#define GLX_FRONT_RIGHT_BUFFER_BIT 2
#define GLX_BACK_LEFT_BUFFER_BIT 4
#define GLX_BACK_RIGHT_BUFFER_BIT 8
#define GLX_AUX_BUFFERS_BIT 0x0010
#define GLX_DEPTH_BUFFER_BIT 0x0020
#define GLX_STENCIL_BUFFER_BIT 0x0040
#define GLX_ACCUM_BUFFER_BIT 0x0080
#define GLX_CONFIG_CAVEAT 0x0020
#define GLX_X_VISUAL_TYPE 0x0022
#define GLX_TRANSPARENT_TYPE 0x0023
#define GLX_TRANSPARENT_INDEX_VALUE 0x0024
#define GLX_TRANSPARENT_RED_VALUE 0x0025
#define GLX_TRANSPARENT_GREEN_VALUE 0x0026
#define GLX_TRANSPARENT_BLUE_VALUE 0x0027
#define GLX_TRANSPARENT_ALPHA_VALUE 0x0028
#define GLX_DONT_CARE 0xFFFFFFFF
#define GLX_NONE 0x8000
#define GLX_SLOW_CONFIG 0x8001
#define GLX_TRUE_COLOR 0x8002
#define GLX_DIRECT_COLOR 0x8003
#define GLX_PSEUDO_COLOR 0x8004
#define GLX_STATIC_COLOR 0x8005
#define GLX_GRAY_SCALE 0x8006
#define GLX_STATIC_GRAY 0x8007
#define GLX_TRANSPARENT_RGB 0x8008
#define GLX_TRANSPARENT_INDEX 0x8009
#define GLX_VISUAL_ID 0x800B
#define GLX_SCREEN 0x800C
#define GLX_NON_CONFORMANT_CONFIG 0x800D
#define GLX_DRAWABLE_TYPE 0x8010
#define GLX_RENDER_TYPE 0x8011
#define GLX_X_RENDERABLE 0x8012
#define GLX_FBCONFIG_ID 0x8013
#define GLX_RGBA_TYPE 0x8014
#define GLX_COLOR_INDEX_TYPE 0x8015
#define GLX_MAX_PBUFFER_WIDTH 0x8016
#define GLX_MAX_PBUFFER_HEIGHT 0x8017
#define GLX_MAX_PBUFFER_PIXELS 0x8018
#define GLX_PRESERVED_CONTENTS 0x801B
#define GLX_LARGEST_PBUFFER 0x801C
#define GLX_WIDTH 0x801D
#define GLX_HEIGHT 0x801E
#define GLX_EVENT_MASK 0x801F
#define GLX_DAMAGED 0x8020
#define GLX_SAVED 0x8021
#define GLX_WINDOW 0x8022
#define GLX_PBUFFER 0x8023
#define GLX_PBUFFER_HEIGHT 0x8040
#define GLX_PBUFFER_WIDTH 0x8041
typedef GLXFBConfig *(*PFNGLXGETFBCONFIGSPROC)(Display *dpy, int screen, int *count);
typedef GLXFBConfig *(*PFNGLXCHOOSEFBCONFIGPROC)(Display *dpy, int screen, const int *attributes, int *count);
typedef int (*PFNGLXGETFBCONFIGATTRIBPROC)(Display *dpy, GLXFBConfig config, int attribute, int *value);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGPROC)(Display *dpy, GLXFBConfig config);
typedef GLXWindow (*PFNGLXCREATEWINDOWPROC)(Display *dpy, GLXFBConfig config, Window window, const int *attributes);
typedef void (*PFNGLXDESTROYWINDOWPROC)(Display *dpy, GLXWindow window);
typedef GLXPixmap (*PFNGLXCREATEPIXMAPPROC)(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *attributes);
typedef void (*PFNGLXDESTROYPIXMAPPROC)(Display *dpy, GLXPixmap pixmap);
typedef GLXPbuffer (*PFNGLXCREATEPBUFFERPROC)(Display *dpy, GLXFBConfig config, const int *attributes);
typedef void (*PFNGLXDESTROYPBUFFERPROC)(Display *dpy, GLXPbuffer pbuffer);
typedef void (*PFNGLXQUERYDRAWABLEPROC)(Display *dpy, GLXDrawable drawable, int attribute, unsigned int *value);
typedef GLXContext (*PFNGLXCREATENEWCONTEXTPROC)(Display *dpy, GLXFBConfig config, int render_type, GLXContext share, Bool direct);
typedef Bool (*PFNGLXMAKECONTEXTCURRENTPROC)(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext context);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLEPROC)(void);
typedef int (*PFNGLXQUERYCONTEXTPROC)(Display *dpy, GLXContext context, int attribute, int *value);
typedef void (*PFNGLXSELECTEVENTPROC)(Display *dpy, GLXDrawable drawable, unsigned long mask);
typedef void (*PFNGLXGETSELECTEDEVENTPROC)(Display *dpy, GLXDrawable drawable, unsigned long *mask);
extern GLXFBConfig *glXGetFBConfigs(Display *dpy, int screen, int *count);
extern GLXFBConfig *glXChooseFBConfig(Display *dpy, int screen, const int *attributes, int *count);
extern int glXGetFBConfigAttrib(Display *dpy, GLXFBConfig config, int attribute, int *value);
extern XVisualInfo *glXGetVisualFromFBConfig(Display *dpy, GLXFBConfig config);
extern GLXWindow glXCreateWindow(Display *dpy, GLXFBConfig config, Window window, const int *attributes);
extern void glXDestroyWindow(Display *dpy, GLXWindow window);
extern GLXPixmap glXCreatePixmap(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *attributes);
extern void glXDestroyPixmap(Display *dpy, GLXPixmap pixmap);
extern GLXPbuffer glXCreatePbuffer(Display *dpy, GLXFBConfig config, const int *attributes);
extern void glXDestroyPbuffer(Display *dpy, GLXPbuffer pbuffer);
extern void glXQueryDrawable(Display *dpy, GLXDrawable drawable, int attribute, unsigned int *value);
extern GLXContext glXCreateNewContext(Display *dpy, GLXFBConfig config, int render_type, GLXContext share, Bool direct);
extern Bool glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext context);
extern GLXDrawable glXGetCurrentReadDrawable(void);
extern int glXQueryContext(Display *dpy, GLXContext context, int attribute, int *value);
extern void glXSelectEvent(Display *dpy, GLXDrawable drawable, unsigned long mask);
extern void glXGetSelectedEvent(Display *dpy, GLXDrawable drawable, unsigned long *mask);
#endif

#ifndef GLX_VERSION_1_4
#define GLX_VERSION_1_4 1
#define GLX_SAMPLE_BUFFERS 0x186A0
#define GLX_SAMPLES 0x186A1
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSPROC)(const GLubyte *name);
extern __GLXextFuncPtr glXGetProcAddress(const GLubyte *name);
#endif

#ifndef GLX_ARB_get_proc_address
#define GLX_ARB_get_proc_address 1
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSARBPROC)(const GLubyte *name);
extern __GLXextFuncPtr glXGetProcAddressARB(const GLubyte *name);
#endif

#ifdef __cplusplus
}
#endif

#ifndef GLX_GLXEXT_LEGACY
#include <GL/glxext.h>
#endif

#endif
