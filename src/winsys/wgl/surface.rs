//! Shows pictures in a window or a bitmap, through GDI.

use std::ffi::c_void;
use std::ptr;

use parking_lot::Mutex;
use windows_sys::Win32::Foundation::RECT;
use windows_sys::Win32::Graphics::Gdi::{
    self as gdi, BITMAP, BitBlt, GdiFlush, GetCurrentObject, GetDCEx, GetObjectW, HDC, ReleaseDC, SRCCOPY,
};
use windows_sys::Win32::UI::WindowsAndMessaging::GetClientRect;

use super::dib::{Depth, Dib};
use crate::gl::drawable::{Effort, Size, Surface};
use crate::image::{Image, Rect};
use crate::winsys::layout::{PixelLayout, RowOrder};

/// A window's handle, or that of a memory device context.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Window(usize),
    Memory(usize),
}

impl Place {
    pub fn handle(self) -> *mut c_void {
        let (Self::Window(address) | Self::Memory(address)) = self;
        ptr::with_exposed_provenance_mut(address)
    }

    /// Runs `draw` with a device context whose coordinates are pixels.
    fn with_dc(self, draw: impl FnOnce(HDC)) {
        let handle = self.handle();
        // SAFETY: Windows checks the handles, and the outputs may be null.
        unsafe {
            if let Self::Window(_) = self {
                // One from the cache, since the program's own may be in use on its thread.
                let dc =
                    GetDCEx(handle, ptr::null_mut(), gdi::DCX_CACHE | gdi::DCX_CLIPSIBLINGS | gdi::DCX_CLIPCHILDREN);
                draw(dc);
                ReleaseDC(handle, dc);
            } else {
                let saved = gdi::SaveDC(handle);
                gdi::SetMapMode(handle, gdi::MM_TEXT);
                gdi::SetWindowOrgEx(handle, 0, 0, ptr::null_mut());
                gdi::SetViewportOrgEx(handle, 0, 0, ptr::null_mut());
                draw(handle);
                gdi::RestoreDC(handle, saved);
            }
            GdiFlush();
        }
    }
}

pub struct GdiSurface {
    place: Place,
    /// The last picture shown.
    frame: Mutex<Option<Dib>>,
}

fn frame_of_size(slot: &mut Option<Dib>, size: Size) -> Option<&mut Dib> {
    if slot.take_if(|frame| frame.size != size).is_some() || slot.is_none() {
        *slot = Dib::new(size, Depth::Bgra);
    }
    slot.as_mut()
}

impl GdiSurface {
    pub fn new(place: Place) -> Self {
        Self { place, frame: Mutex::default() }
    }

    fn read(&self, picture: &mut Image, trust_last_picture: bool) {
        let (size, mut slot) = (Size::of(picture), self.frame.lock());
        let is_known = trust_last_picture && slot.as_ref().is_some_and(|frame| frame.size == size);
        let Some(frame) = frame_of_size(&mut slot, size) else { return };
        if !is_known {
            // SAFETY: Windows checks the handles and clips the area.
            let copy =
                |dc| _ = unsafe { BitBlt(frame.dc, 0, 0, size.width as i32, size.height as i32, dc, 0, 0, SRCCOPY) };
            self.place.with_dc(copy);
        }
        let stride = frame.stride;
        for (row, y) in frame.bytes().chunks(stride).zip(0..) {
            PixelLayout::BGRA.unpack(row, picture.row_mut(0, y));
        }
    }
}

impl Surface for GdiSurface {
    fn size(&self, _: Effort) -> Option<Size> {
        let (handle, mut rect, mut bitmap) = (self.place.handle(), RECT::default(), BITMAP::default());
        // SAFETY: Windows checks the handles, and each output is as large as it is said to be.
        let (found, width, height) = unsafe {
            match self.place {
                Place::Window(_) => (GetClientRect(handle, &mut rect), rect.right, rect.bottom),
                Place::Memory(_) => {
                    let selected = GetCurrentObject(handle, gdi::OBJ_BITMAP as u32);
                    let found = GetObjectW(selected, size_of::<BITMAP>() as i32, (&raw mut bitmap).cast());
                    (found, bitmap.bmWidth, bitmap.bmHeight)
                }
            }
        };
        (found != 0).then(|| Size::new(width.unsigned_abs(), height.unsigned_abs()))
    }

    fn is_synchronous(&self) -> bool {
        matches!(self.place, Place::Memory(_))
    }

    fn show(&self, picture: &Image, area: Rect) {
        let (size, mut slot) = (Size::of(picture), self.frame.lock());
        let Some(frame) = frame_of_size(&mut slot, size) else { return };
        let stride = frame.stride;
        PixelLayout::BGRA.pack_area(picture, area, frame.bytes(), stride, RowOrder::Upward);
        let (x, y, width, height) =
            (area.left, size.height as i32 - area.top, area.width() as i32, area.height() as i32);
        // SAFETY: Windows checks the handles and clips the area.
        self.place.with_dc(|dc| _ = unsafe { BitBlt(dc, x, y, width, height, frame.dc, x, y, SRCCOPY) });
    }

    fn fetch(&self, picture: &mut Image) {
        self.read(picture, false);
    }

    fn recall(&self, picture: &mut Image) {
        self.read(picture, !self.is_synchronous());
    }
}
