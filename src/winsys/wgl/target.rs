//! What a device context stands for, once it has a pixel format: a window, a bitmap or a pbuffer.

use std::ffi::{c_int, c_uint, c_void};
use std::sync::Arc;

use windows_sys::Win32::Graphics::Gdi::{GetObjectType, HDC, OBJ_MEMDC, WindowFromDC};
use windows_sys::Win32::UI::WindowsAndMessaging::{GetPropW, SetPropW};
use windows_sys::core::{PCWSTR, w};

use super::format::Format;
use super::surface::{GdiSurface, Place};
use super::{Bool, Error, Result, attempt, call};
use crate::gl::drawable::{Drawable, Effort, Size, Surface};
use crate::winsys::context;
use crate::winsys::handles::{Handle, Registry};
use crate::winsys::pacer::Pacer;

/// Marks a window as ours. Unlike a table of handles, it ends with the window.
const PROPERTY: PCWSTR = w!("relicgl");

static TARGETS: Registry<Target> = Registry::new();

pub struct Target {
    place: Place,
    pub format: Format,
    pub drawable: Arc<Drawable>,
    pub pacer: Pacer,
}

impl Place {
    fn of(dc: HDC) -> Result<Self> {
        // SAFETY: Windows checks the handle.
        let (window, kind) = unsafe { (WindowFromDC(dc), GetObjectType(dc)) };
        match (window.is_null(), kind == OBJ_MEMDC as u32) {
            (false, _) => Ok(Self::Window(window.expose_provenance())),
            (true, true) => Ok(Self::Memory(dc.expose_provenance())),
            (true, false) => Err(Error::InvalidHandle),
        }
    }

    fn exists(self) -> bool {
        // SAFETY: Windows checks the handles.
        match self {
            Self::Window(_) => unsafe { !GetPropW(self.handle(), PROPERTY).is_null() },
            Self::Memory(_) => unsafe { GetObjectType(self.handle()) == OBJ_MEMDC as u32 },
        }
    }
}

impl Target {
    pub fn of(dc: HDC) -> Result<Arc<Self>> {
        let place = Place::of(dc)?;
        let found = TARGETS.find(|target| target.place == place).filter(|_| place.exists());
        found.map(|(_, target)| target).ok_or(Error::InvalidPixelFormat)
    }

    fn add(place: Place, format: Format, drawable: Arc<Drawable>) -> Handle {
        TARGETS.remove_if(|target| target.place == place || !target.place.exists());
        TARGETS.add(Self { place, format, drawable, pacer: Pacer::default() })
    }

    /// `dc` is a memory context that only gives the pbuffer a name.
    pub fn add_pbuffer(dc: HDC, format: Format, size: Size) {
        Self::add(Place::Memory(dc.expose_provenance()), format, Drawable::new(format.config(), size, None));
    }

    pub fn remove(dc: HDC) {
        TARGETS.remove_if(|target| target.place == Place::Memory(dc.expose_provenance()));
    }

    pub fn is_bitmap(&self) -> bool {
        matches!(self.place, Place::Memory(_)) && self.drawable.has_surface()
    }

    fn swap(&self) {
        context::swap(&self.drawable);
        if let Place::Window(_) = self.place {
            self.pacer.wait();
        }
    }
}

/// A window keeps its first format. A memory context's handle may be that of one that was deleted, so it takes any.
#[unsafe(no_mangle)]
pub extern "system" fn wglSetPixelFormat(dc: HDC, number: c_int, _descriptor: *const c_void) -> Bool {
    attempt("wglSetPixelFormat", || {
        let (place, format) = (Place::of(dc)?, Format::parse(number)?);
        let (surface, config) = (Arc::new(GdiSurface::new(place)), format.config());
        let size = surface.size(Effort::Ask).unwrap_or_default();
        match (place, Target::of(dc)) {
            (Place::Window(_), Ok(old)) if old.format != format => return Err(Error::InvalidPixelFormat),
            (Place::Window(_), Ok(_)) => {}
            (Place::Window(_), Err(_)) => {
                let handle = Target::add(place, format, Drawable::new(config, size, Some(surface)));
                // SAFETY: the name is a valid string, and Windows checks the handle.
                if unsafe { SetPropW(place.handle(), PROPERTY, std::ptr::without_provenance_mut(handle.0)) } == 0 {
                    return Err(Error::NoResources);
                }
            }
            (Place::Memory(_), _) => {
                _ = Target::add(place, format, Drawable::without_back_buffer(config, size, Some(surface)))
            }
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetPixelFormat(dc: HDC) -> c_int {
    call("wglGetPixelFormat", || Ok(Target::of(dc).map_or(0, |target| target.format.number())))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapBuffers(dc: HDC) -> Bool {
    attempt("wglSwapBuffers", || Target::of(dc).map(|target| target.swap()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapLayerBuffers(dc: HDC, planes: c_uint) -> Bool {
    const MAIN_PLANE: c_uint = 1;
    if planes & MAIN_PLANE != 0 { wglSwapBuffers(dc) } else { true.into() }
}

#[repr(C)]
pub struct Swap {
    dc: HDC,
    planes: c_uint,
}

/// Gives a bit for each swap that was done.
///
/// # Safety
/// `swaps` has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglSwapMultipleBuffers(count: c_uint, swaps: *const Swap) -> u32 {
    const MOST: c_uint = 16;
    if count > MOST || swaps.is_null() {
        return 0;
    }
    // SAFETY: the caller's promise.
    let swaps = unsafe { std::slice::from_raw_parts(swaps, count as usize) };
    let done = swaps.iter().map(|swap| wglSwapLayerBuffers(swap.dc, swap.planes) != 0);
    done.enumerate().fold(0, |bits, (index, done)| bits | u32::from(done) << index)
}
