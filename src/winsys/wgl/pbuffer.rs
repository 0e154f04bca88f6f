//! WGL_ARB_pbuffer.

use std::ffi::c_int;
use std::ptr;
use std::sync::Arc;

use windows_sys::Win32::Graphics::Gdi::{CreateCompatibleDC, DeleteDC, HDC};

use super::constants::*;
use super::format::Format;
use super::target::Target;
use super::{Bool, Error, Result, attempt, call};
use crate::gl::drawable::Size;
use crate::render::limits::MAX_SIZE;
use crate::winsys::attributes::IntList;
use crate::winsys::handles::{Handle, Registry};
use crate::winsys::store;

static PBUFFERS: Registry<Pbuffer> = Registry::new();

struct Pbuffer {
    dc_address: usize,
    size: Size,
}

impl Pbuffer {
    fn find(handle: Handle) -> Result<Arc<Self>> {
        PBUFFERS.get(handle).ok_or(Error::InvalidHandle)
    }

    fn dc(&self) -> HDC {
        ptr::with_exposed_provenance_mut(self.dc_address)
    }
}

pub extern "system" fn wglCreatePbufferARB(
    _dc: HDC,
    number: c_int,
    width: c_int,
    height: c_int,
    list: IntList,
) -> Handle {
    call("wglCreatePbufferARB", || {
        let (format, mut takes_largest) = (Format::parse(number)?, false);
        for attribute in list.reader(0) {
            let (WGL_PBUFFER_LARGEST_ARB, value) = attribute else { return Err(Error::InvalidData) };
            takes_largest = value != 0;
        }
        let side = |length: c_int| match u32::try_from(length) {
            Ok(0) | Err(_) => Err(Error::InvalidData),
            Ok(length) if length > MAX_SIZE && !takes_largest => Err(Error::NoResources),
            Ok(length) => Ok(length.min(MAX_SIZE)),
        };
        let size = Size::new(side(width)?, side(height)?);
        // SAFETY: null stands for the screen.
        let dc = Some(unsafe { CreateCompatibleDC(ptr::null_mut()) }).filter(|dc| !dc.is_null());
        let dc = dc.ok_or(Error::NoResources)?;
        Target::add_pbuffer(dc, format, size);
        Ok(PBUFFERS.add(Pbuffer { dc_address: dc.expose_provenance(), size }))
    })
}

pub extern "system" fn wglGetPbufferDCARB(pbuffer: Handle) -> HDC {
    call("wglGetPbufferDCARB", || Ok(Pbuffer::find(pbuffer)?.dc()))
}

/// The device context lasts as long as the pbuffer.
pub extern "system" fn wglReleasePbufferDCARB(pbuffer: Handle, dc: HDC) -> c_int {
    attempt("wglReleasePbufferDCARB", || (Pbuffer::find(pbuffer)?.dc() == dc).then_some(()).ok_or(Error::InvalidHandle))
}

pub extern "system" fn wglDestroyPbufferARB(pbuffer: Handle) -> Bool {
    attempt("wglDestroyPbufferARB", || {
        let dc = PBUFFERS.remove(pbuffer).ok_or(Error::InvalidHandle)?.dc();
        Target::remove(dc);
        // SAFETY: we made it.
        unsafe { DeleteDC(dc) };
        Ok(())
    })
}

pub extern "system" fn wglQueryPbufferARB(pbuffer: Handle, name: c_int, value: Option<&mut c_int>) -> Bool {
    attempt("wglQueryPbufferARB", || {
        let size = Pbuffer::find(pbuffer)?.size;
        let found = match name {
            WGL_PBUFFER_WIDTH_ARB => size.width,
            WGL_PBUFFER_HEIGHT_ARB => size.height,
            WGL_PBUFFER_LOST_ARB => 0,
            _ => return Err(Error::InvalidData),
        };
        store(value, found as c_int);
        Ok(())
    })
}
