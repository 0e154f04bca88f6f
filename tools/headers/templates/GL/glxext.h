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
@ if:GLX_GLXEXT_PROTOTYPES GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_multisample
@ if:GLX_GLXEXT_PROTOTYPES GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control
@ if:GLX_GLXEXT_PROTOTYPES GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read GLX_SGI_swap_control

#ifdef __cplusplus
}
#endif

#endif
