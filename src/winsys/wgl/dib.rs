//! A bitmap of our own that GDI can draw to and from.

use std::ptr;

use windows_sys::Win32::Graphics::Gdi::{
    BITMAPINFOHEADER, CreateCompatibleDC, CreateDIBSection, DIB_RGB_COLORS, DeleteDC, DeleteObject, GdiFlush, HBITMAP,
    HDC, SelectObject,
};

use crate::gl::drawable::Size;

#[derive(Clone, Copy)]
pub enum Depth {
    /// The leftmost pixel is the highest bit, and white is set.
    Monochrome = 1,
    Bgra = 32,
}

/// Rows run from the bottom, as in GL.
pub struct Dib {
    pub dc: HDC,
    pub size: Size,
    pub stride: usize,
    bitmap: HBITMAP,
    bits: *mut u8,
}

// SAFETY: GDI's objects may pass between threads, and the bits are handed out only through `&mut`.
unsafe impl Send for Dib {}

impl Dib {
    pub fn new(size: Size, depth: Depth) -> Option<Self> {
        #[repr(C)]
        struct Info(BITMAPINFOHEADER, [u32; 2]);
        let header = BITMAPINFOHEADER {
            biSize: size_of::<BITMAPINFOHEADER>() as u32,
            biWidth: size.width.try_into().ok()?,
            biHeight: size.height.try_into().ok()?,
            biPlanes: 1,
            biBitCount: depth as u16,
            ..BITMAPINFOHEADER::default()
        };
        let (info, mut bits) = (Info(header, [0, 0xff_ffff]), ptr::null_mut());
        // SAFETY: `info` is a header with as many colours as either depth needs, and failures give null handles, which
        // Windows checks.
        let dib = unsafe {
            let dc = CreateCompatibleDC(ptr::null_mut());
            let bitmap = CreateDIBSection(dc, (&raw const info).cast(), DIB_RGB_COLORS, &mut bits, ptr::null_mut(), 0);
            SelectObject(dc, bitmap);
            Self {
                dc,
                size,
                stride: (size.width as usize * depth as usize).div_ceil(32) * 4,
                bitmap,
                bits: bits.cast(),
            }
        };
        (!dib.dc.is_null() && !dib.bitmap.is_null()).then_some(dib)
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: the section has this many bytes, and after the flush GDI is done with them.
        unsafe {
            GdiFlush();
            std::slice::from_raw_parts_mut(self.bits, self.stride * self.size.height as usize)
        }
    }
}

impl Drop for Dib {
    fn drop(&mut self) {
        // SAFETY: both handles are ours, or null.
        unsafe {
            DeleteDC(self.dc);
            DeleteObject(self.bitmap);
        }
    }
}
