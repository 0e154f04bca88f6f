//! `wglGetProcAddress`, the extension string, and the names for what we lack: overlays and metafiles.

use std::ffi::{CStr, c_char};

use windows_sys::Win32::Graphics::Gdi::HDC;

use super::context::*;
use super::format::*;
use super::pbuffer::*;
use super::{Bool, Error, attempt};
use crate::winsys::{Function, Name};

const EXTENSIONS: &CStr = c"WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string \
    WGL_ARB_make_current_read WGL_ARB_multisample WGL_ARB_pbuffer WGL_ARB_pixel_format WGL_EXT_extensions_string \
    WGL_EXT_swap_control ";

crate::winsys::offer! {
    wglChoosePixelFormatARB wglCreateContextAttribsARB wglCreatePbufferARB wglDestroyPbufferARB wglGetCurrentReadDCARB
    wglGetExtensionsStringARB wglGetExtensionsStringEXT wglGetPbufferDCARB wglGetPixelFormatAttribfvARB
    wglGetPixelFormatAttribivARB wglGetSwapIntervalEXT wglMakeContextCurrentARB wglQueryPbufferARB
    wglReleasePbufferDCARB wglSwapIntervalEXT
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetProcAddress(name: Name) -> Function {
    crate::winsys::proc_address(name)
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetDefaultProcAddress(_name: Name) -> Function {
    None
}

extern "system" fn wglGetExtensionsStringEXT() -> *const c_char {
    EXTENSIONS.as_ptr()
}

extern "system" fn wglGetExtensionsStringARB(_dc: HDC) -> *const c_char {
    wglGetExtensionsStringEXT()
}

/// These fail. Under stdcall each must still take as many words off the stack as its caller put there.
macro_rules! not_offered {
    ($($name:ident($($word:ident),*))*) => {$(
        #[unsafe(no_mangle)]
        extern "system" fn $name($(_: $word),*) -> Bool {
            attempt(stringify!($name), || Err(Error::NotSupported))
        }
    )*};
}

not_offered! {
    wglDescribeLayerPlane(usize, usize, usize, usize, usize)
    wglGetLayerPaletteEntries(usize, usize, usize, usize, usize)
    wglSetLayerPaletteEntries(usize, usize, usize, usize, usize)
    wglRealizeLayerPalette(usize, usize, usize)
    glDebugEntry(usize, usize)
    GlmfBeginGlsBlock(usize)
    GlmfCloseMetaFile(usize)
    GlmfEndGlsBlock(usize)
    GlmfEndPlayback(usize)
    GlmfInitPlayback(usize, usize, usize)
    GlmfPlayGlsRecord(usize, usize, usize, usize)
}
