//! `glXGetProcAddress`, the extensions' names for GLX 1.3 functions, and the names that we only export.

use std::ffi::{c_int, c_uint, c_ulong};

use x11_dl::xlib::{Bool, XVisualInfo};

use super::context::*;
use super::drawable::*;
use super::present::*;
use super::visuals::*;
use super::{GLXContext, GLXDrawable, GLXFBConfig, GLXPbuffer, MutableIntList};
use crate::log;
use crate::winsys::x11::RawDisplay;
use crate::winsys::{Function, Name, contain};

type GLXextFuncPtr = Function;
type GLubyteName = Name;

crate::winsys::offer! {
    glXChooseFBConfig glXChooseVisual glXCopyContext glXCreateContext glXCreateGLXPixmap glXCreateNewContext
    glXCreatePbuffer glXCreatePixmap glXCreateWindow glXDestroyContext glXDestroyGLXPixmap glXDestroyPbuffer
    glXDestroyPixmap glXDestroyWindow glXGetClientString glXGetConfig glXGetCurrentContext glXGetCurrentDisplay
    glXGetCurrentDrawable glXGetCurrentReadDrawable glXGetFBConfigAttrib glXGetFBConfigs glXGetProcAddress
    glXGetProcAddressARB glXGetSelectedEvent glXGetVisualFromFBConfig glXIsDirect glXMakeContextCurrent glXMakeCurrent
    glXQueryContext glXQueryDrawable glXQueryExtension glXQueryExtensionsString glXQueryServerString glXQueryVersion
    glXSelectEvent glXSwapBuffers glXUseXFont glXWaitGL glXWaitX

    glXCreateContextAttribsARB glXSwapIntervalEXT glXSwapIntervalMESA glXGetSwapIntervalMESA glXSwapIntervalSGI
    glXMakeCurrentReadSGI glXGetCurrentReadDrawableSGI

    glXChooseFBConfigSGIX glXCreateContextWithConfigSGIX glXCreateGLXPixmapWithConfigSGIX glXGetFBConfigAttribSGIX
    glXGetFBConfigFromVisualSGIX glXGetVisualFromFBConfigSGIX glXCreateGLXPbufferSGIX glXDestroyGLXPbufferSGIX
    glXGetSelectedEventSGIX glXQueryGLXPbufferSGIX glXSelectEventSGIX
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetProcAddress(name: GLubyteName) -> GLXextFuncPtr {
    crate::winsys::proc_address(name)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetProcAddressARB(name: GLubyteName) -> GLXextFuncPtr {
    glXGetProcAddress(name)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawableSGI() -> GLXDrawable {
    contain(|| glXGetCurrentReadDrawable())
}

#[unsafe(no_mangle)]
pub extern "C" fn glXMakeCurrentReadSGI(
    dpy: RawDisplay,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
) -> Bool {
    contain(|| glXMakeContextCurrent(dpy, draw, read, context))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXChooseFBConfigSGIX(
    dpy: RawDisplay,
    screen: c_int,
    attributes: MutableIntList,
    count: Option<&mut c_int>,
) -> *mut GLXFBConfig {
    glXChooseFBConfig(dpy, screen, attributes, count)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateContextWithConfigSGIX(
    dpy: RawDisplay,
    config: GLXFBConfig,
    render_type: c_int,
    share: GLXContext,
    direct: Bool,
) -> GLXContext {
    glXCreateNewContext(dpy, config, render_type, share, direct)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetFBConfigAttribSGIX(
    dpy: RawDisplay,
    config: GLXFBConfig,
    attribute: c_int,
    value: Option<&mut c_int>,
) -> c_int {
    glXGetFBConfigAttrib(dpy, config, attribute, value)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetVisualFromFBConfigSGIX(dpy: RawDisplay, config: GLXFBConfig) -> *mut XVisualInfo {
    glXGetVisualFromFBConfig(dpy, config)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXDestroyGLXPbufferSGIX(dpy: RawDisplay, pbuffer: GLXPbuffer) {
    contain(|| glXDestroyPbuffer(dpy, pbuffer))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryGLXPbufferSGIX(
    dpy: RawDisplay,
    pbuffer: GLXPbuffer,
    attribute: c_int,
    value: Option<&mut c_uint>,
) {
    glXQueryDrawable(dpy, pbuffer, attribute, value)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSelectEventSGIX(dpy: RawDisplay, drawable: GLXDrawable, mask: c_ulong) {
    glXSelectEvent(dpy, drawable, mask)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetSelectedEventSGIX(dpy: RawDisplay, drawable: GLXDrawable, mask: Option<&mut c_ulong>) {
    glXGetSelectedEvent(dpy, drawable, mask)
}

/// One missing name stops a program from loading. These return zero.
macro_rules! not_offered {
    ($($name:ident)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> usize {
            crate::abi::realign_stack();
            log::once(format_args!("the program calls {}, which relicgl does not offer", stringify!($name)));
            0
        }
    )*};
}

not_offered! {
    glXAllocateMemoryNV glXBindChannelToWindowSGIX glXBindHyperpipeSGIX glXBindSwapBarrierNV glXBindSwapBarrierSGIX
    glXBindTexImageEXT glXBindVideoCaptureDeviceNV glXBindVideoDeviceNV glXBindVideoImageNV glXBlitContextFramebufferAMD
    glXChannelRectSGIX glXChannelRectSyncSGIX glXCopyBufferSubDataNV glXCopyImageSubDataNV glXCopySubBufferMESA
    glXCreateAssociatedContextAMD glXCreateAssociatedContextAttribsAMD glXCreateGLXPixmapMESA glXCushionSGI
    glXDelayBeforeSwapNV glXDeleteAssociatedContextAMD glXDestroyHyperpipeConfigSGIX glXEnumerateVideoCaptureDevicesNV
    glXEnumerateVideoDevicesNV glXFreeContextEXT glXFreeMemoryNV glXGetAGPOffsetMESA glXGetContextGPUIDAMD
    glXGetContextIDEXT glXGetCurrentAssociatedContextAMD glXGetCurrentDisplayEXT glXGetDriverConfig glXGetGPUIDsAMD
    glXGetGPUInfoAMD glXGetMscRateOML glXGetRefreshRateSGI glXGetScreenDriver glXGetSyncValuesOML
    glXGetTransparentIndexSUN glXGetVideoDeviceNV glXGetVideoInfoNV glXGetVideoSyncSGI glXHyperpipeAttribSGIX
    glXHyperpipeConfigSGIX glXImportContextEXT glXJoinSwapGroupNV glXJoinSwapGroupSGIX glXLockVideoCaptureDeviceNV
    glXMakeAssociatedContextCurrentAMD glXNamedCopyBufferSubDataNV glXQueryChannelDeltasSGIX glXQueryChannelRectSGIX
    glXQueryContextInfoEXT glXQueryCurrentRendererIntegerMESA glXQueryCurrentRendererStringMESA glXQueryFrameCountNV
    glXQueryHyperpipeAttribSGIX glXQueryHyperpipeBestAttribSGIX glXQueryHyperpipeConfigSGIX glXQueryHyperpipeNetworkSGIX
    glXQueryMaxSwapBarriersSGIX glXQueryMaxSwapGroupsNV glXQueryRendererIntegerMESA glXQueryRendererStringMESA
    glXQuerySwapGroupNV glXQueryVideoCaptureDeviceNV glXReleaseBuffersMESA glXReleaseTexImageEXT
    glXReleaseVideoCaptureDeviceNV glXReleaseVideoDeviceNV glXReleaseVideoImageNV glXResetFrameCountNV
    glXSendPbufferToVideoNV glXSet3DfxModeMESA glXSwapBuffersMscOML glXWaitForMscOML glXWaitForSbcOML
    glXWaitVideoSyncSGI
}
