//! Swapping, and the other functions where GL and X meet.

use std::ffi::{c_int, c_uint};

use x11_dl::xlib::Font;

use super::GLXDrawable;
use super::constants::{GLX_BAD_CONTEXT, GLX_BAD_VALUE};
use super::context::{bound_drawable, current, drawable};
use super::display::{CoreError, GlxError, Request, request};
use super::drawable::Kind;
use crate::winsys::x11::{self, RawDisplay};
use crate::winsys::{contain, context};

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapBuffers(dpy: RawDisplay, id: GLXDrawable) {
    let find = || request(dpy, Request::SwapBuffers, |display| drawable(display, id).map(Some));
    if let Some(target) = bound_drawable(dpy, id).or_else(find) {
        contain(|| {
            context::swap(&target.drawable);
            if matches!(target.kind, Kind::Window(_)) {
                target.pacer.wait();
            }
        });
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitGL() {
    if current().is_some() {
        contain(context::finish);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitX() {
    if let Some(binding) = current() {
        contain(|| {
            binding.display.x.sync();
            context::reload_front();
        });
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalEXT(dpy: RawDisplay, id: GLXDrawable, interval: c_int) {
    request(dpy, Request::SwapInterval, |display| {
        let interval = interval.try_into().map_err(|_| CoreError::BadValue)?;
        drawable(display, id).map_err(|_| CoreError::BadWindow)?.pacer.set_interval(interval);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    contain(|| match current() {
        None => GLX_BAD_CONTEXT,
        Some(_) if c_int::try_from(interval).is_err() => GLX_BAD_VALUE,
        Some(binding) => {
            binding.draw.pacer.set_interval(interval);
            0
        }
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    contain(|| current().map_or(0, |binding| binding.draw.pacer.interval() as c_int))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    contain(|| if interval > 0 { glXSwapIntervalMESA(interval as c_uint) } else { GLX_BAD_VALUE })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXUseXFont(font: Font, first: c_int, count: c_int, list_base: c_int) {
    /// No X font has more glyphs.
    const CODES: u32 = 1 << 16;
    let Some(binding) = current().filter(|binding| binding.display.x.is_open()) else { return };
    request(binding.display.x.raw(), Request::UseXFont, |display| {
        let (Ok(first), Ok(count)) = (u32::try_from(first), u32::try_from(count)) else {
            return Err(CoreError::BadValue.into());
        };
        let glyphs = x11::font::glyphs(&display.x, font, first..first + count.min(CODES)).ok_or(CoreError::BadFont)?;
        let compiled = context::with_current(|context| context.compile_glyph_lists(&glyphs, list_base as u32).ok());
        compiled.flatten().ok_or(GlxError::BadContextState.into())
    });
}
