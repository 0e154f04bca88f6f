//! Display lists from the font of a device context.

use std::ffi::c_int;
use std::ptr;

use windows_sys::Win32::Foundation::SIZE;
use windows_sys::Win32::Globalization::{CP_ACP, MultiByteToWideChar};
use windows_sys::Win32::Graphics::Gdi::{
    self as gdi, FIXED, GLYPHMETRICS, GetCurrentObject, GetGlyphOutlineW, HDC, HFONT, LOGFONTW, MAT2, SelectObject,
    TEXTMETRICW,
};

use super::dib::{Depth, Dib};
use super::outline::{Contours, Style};
use super::{Bool, Error, Result, attempt};
use crate::abi::ClientPtrMut;
use crate::gl::drawable::Size;
use crate::gl::glyph::Glyph;
use crate::winsys::context;

/// Outlines are read at this many units to the em, where hinting no longer shows.
const EM: i32 = 2048;

#[derive(Clone, Copy)]
enum Encoding {
    Ansi,
    Unicode,
}

impl Encoding {
    fn characters(self, first: u32, count: u32) -> Result<impl Iterator<Item = u16>> {
        let end = first.checked_add(count).filter(|&end| end <= 1 << 16).ok_or(Error::InvalidParameter)?;
        Ok((first..end).map(move |code| {
            let mut wide = code as u16;
            if let Self::Ansi = self {
                let bytes = wide.to_be_bytes();
                let bytes = &bytes[usize::from(code < 256)..];
                // SAFETY: both lengths are right.
                unsafe { MultiByteToWideChar(CP_ACP, 0, bytes.as_ptr(), bytes.len() as i32, &mut wide, 1) };
            }
            wide
        }))
    }
}

fn font_of(dc: HDC) -> Result<HFONT> {
    // SAFETY: Windows checks the handle.
    Some(unsafe { GetCurrentObject(dc, gdi::OBJ_FONT as u32) })
        .filter(|font| !font.is_null())
        .ok_or(Error::InvalidHandle)
}

/// Draws each character, which unlike asking for its bitmap works with raster fonts too.
fn bitmaps(dc: HDC, characters: impl Iterator<Item = u16>) -> Result<Vec<Glyph>> {
    let (font, mut metrics) = (font_of(dc)?, TEXTMETRICW::default());
    // SAFETY: the output is valid.
    unsafe { gdi::GetTextMetricsW(dc, &mut metrics) };
    // Italics reach out of their cells on both sides.
    let margin = metrics.tmHeight / 2;
    let side = |length: i32| u16::try_from(length).map_err(|_| Error::NoResources);
    let size = Size::new(side(metrics.tmMaxCharWidth + 2 * margin)?, side(metrics.tmHeight)?);
    let mut cell = Dib::new(size, Depth::Monochrome).ok_or(Error::NoResources)?;
    // SAFETY: the device context is ours.
    unsafe {
        SelectObject(cell.dc, font);
        gdi::SetTextColor(cell.dc, 0xff_ffff);
        gdi::SetBkMode(cell.dc, gdi::TRANSPARENT as i32);
    }
    let draw = |character: u16| {
        let (mut extent, stride) = (SIZE::default(), cell.stride);
        cell.bytes().fill(0);
        // SAFETY: the string has one character, and the output is valid.
        unsafe {
            gdi::TextOutW(cell.dc, margin, 0, &character, 1);
            gdi::GetTextExtentPoint32W(cell.dc, &character, 1, &mut extent);
        }
        let rows =
            cell.bytes().chunks(stride).flat_map(|row| &row[..size.width.div_ceil(8) as usize]).copied().collect();
        let (origin, advance) = ([margin as f32, metrics.tmDescent as f32], extent.cx as f32);
        Glyph { width: size.width as u16, height: size.height as u16, origin, advance, rows }
    };
    Ok(characters.map(draw).collect())
}

fn use_bitmaps(dc: HDC, encoding: Encoding, first: u32, count: u32, first_list: u32) -> Bool {
    attempt("wglUseFontBitmaps", || {
        let glyphs = bitmaps(dc, encoding.characters(first, count)?)?;
        let compiled = context::with_current(|context| context.compile_glyph_lists(&glyphs, first_list).ok());
        compiled.flatten().ok_or(Error::InvalidOperation)
    })
}

/// A device context's font at the size `EM`.
struct LargeFont {
    holder: Option<Dib>,
    font: HFONT,
}

impl LargeFont {
    fn of(dc: HDC) -> Result<Self> {
        let (original, mut description) = (font_of(dc)?, LOGFONTW::default());
        let holder = Dib::new(Size::new(1u32, 1u32), Depth::Monochrome).ok_or(Error::NoResources)?;
        // SAFETY: the output is as large as it is said to be, and the device context is ours.
        let font = unsafe {
            gdi::GetObjectW(original, size_of::<LOGFONTW>() as i32, (&raw mut description).cast());
            let upright = LOGFONTW { lfHeight: -EM, lfWidth: 0, lfEscapement: 0, lfOrientation: 0, ..description };
            let font = gdi::CreateFontIndirectW(&upright);
            SelectObject(holder.dc, font);
            font
        };
        Ok(Self { holder: Some(holder), font })
    }

    /// Fails for a font that has no outlines.
    fn outline(&self, character: u16) -> Result<(GLYPHMETRICS, Vec<u8>)> {
        let (one, dc) =
            (FIXED { fract: 0, value: 1 }, self.holder.as_ref().map_or(ptr::null_mut(), |holder| holder.dc));
        let (identity, mut metrics) = (MAT2 { eM11: one, eM22: one, ..MAT2::default() }, GLYPHMETRICS::default());
        let mut read = |length: usize, bytes: *mut u8| {
            // SAFETY: `bytes` has this length.
            let length = unsafe {
                GetGlyphOutlineW(
                    dc,
                    character.into(),
                    gdi::GGO_NATIVE,
                    &mut metrics,
                    length as u32,
                    bytes.cast(),
                    &identity,
                )
            };
            (length != gdi::GDI_ERROR as u32).then_some(length as usize).ok_or(Error::NotSupported)
        };
        let mut bytes = vec![0; read(0, ptr::null_mut())?];
        if !bytes.is_empty() {
            read(bytes.len(), bytes.as_mut_ptr())?;
        }
        Ok((metrics, bytes))
    }
}

impl Drop for LargeFont {
    fn drop(&mut self) {
        // A font cannot be deleted while it is selected.
        self.holder = None;
        // SAFETY: the handle is ours, or null.
        unsafe { gdi::DeleteObject(self.font) };
    }
}

/// `metrics` takes a `GLYPHMETRICSFLOAT` for each character.
fn use_outlines(
    dc: HDC,
    characters: Result<impl Iterator<Item = u16>>,
    first_list: u32,
    style: Option<Style>,
    metrics: ClientPtrMut<[f32; 6]>,
) -> Bool {
    attempt("wglUseFontOutlines", || {
        let (font, style) = (LargeFont::of(dc)?, style.ok_or(Error::InvalidParameter)?);
        for (index, (character, list)) in characters?.zip(first_list..=u32::MAX).enumerate() {
            let (found, bytes) = font.outline(character)?;
            let (black_box, origin) = ([found.gmBlackBoxX as i32, found.gmBlackBoxY as i32], found.gmptGlyphOrigin);
            let in_ems =
                [black_box[0], black_box[1], origin.x, origin.y, found.gmCellIncX.into(), found.gmCellIncY.into()]
                    .map(|units| units as f32 / EM as f32);
            metrics.write_at(index, in_ems);
            let contours = Contours::parse(&bytes, 1.0 / EM as f32, style.deviation).ok_or(Error::InvalidData)?;
            let compile = |context: &mut _| contours.compile(context, list, style, [in_ems[4], in_ems[5]]).ok();
            if list != 0 {
                context::with_current(compile).flatten().ok_or(Error::InvalidOperation)?;
            }
        }
        Ok(())
    })
}

macro_rules! font_functions {
    ($bitmaps:ident, $outlines:ident: $encoding:expr) => {
        #[unsafe(no_mangle)]
        pub extern "system" fn $bitmaps(dc: HDC, first: u32, count: u32, first_list: u32) -> Bool {
            use_bitmaps(dc, $encoding, first, count, first_list)
        }

        #[unsafe(no_mangle)]
        pub extern "system" fn $outlines(
            dc: HDC,
            first: u32,
            count: u32,
            first_list: u32,
            deviation: f32,
            extrusion: f32,
            format: c_int,
            metrics: ClientPtrMut<[f32; 6]>,
        ) -> Bool {
            use_outlines(
                dc,
                $encoding.characters(first, count),
                first_list,
                Style::new(format, deviation, extrusion),
                metrics,
            )
        }
    };
}

font_functions!(wglUseFontBitmapsA, wglUseFontOutlinesA: Encoding::Ansi);
font_functions!(wglUseFontBitmapsW, wglUseFontOutlinesW: Encoding::Unicode);
