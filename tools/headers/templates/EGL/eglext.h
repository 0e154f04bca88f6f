/* The EGL extensions. Define EGL_EGLEXT_PROTOTYPES to call them directly. */
#ifndef __eglext_h_
#define __eglext_h_ 1

#include <EGL/egl.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void *EGLDeviceEXT;
typedef void *EGLImageKHR;

#define EGL_NO_CONFIG_KHR EGL_CAST(EGLConfig, 0)
#define EGL_NO_DEVICE_EXT EGL_CAST(EGLDeviceEXT, 0)
#define EGL_NO_IMAGE_KHR EGL_CAST(EGLImageKHR, 0)
@ if:EGL_EGLEXT_PROTOTYPES EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query
@ if:EGL_EGLEXT_PROTOTYPES EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_KHR_platform_x11
@ if:EGL_EGLEXT_PROTOTYPES EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_client_get_all_proc_addresses
@ if:EGL_EGLEXT_PROTOTYPES EGL_KHR_image_base EGL_KHR_gl_texture_2D_image EGL_KHR_no_config_context
@ if:EGL_EGLEXT_PROTOTYPES EGL_KHR_surfaceless_context EGL_MESA_platform_surfaceless

#ifdef __cplusplus
}
#endif

#endif
