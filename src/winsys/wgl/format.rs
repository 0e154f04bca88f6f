//! The pixel formats, and how they are described and chosen.

use std::ffi::{c_int, c_uint};

use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::Win32::Graphics::OpenGL::{self as pfd, PIXELFORMATDESCRIPTOR};

use super::constants::*;
use super::{Bool, Error, Result, attempt, call};
use crate::abi::{ClientPtr, ClientPtrMut};
use crate::gl::drawable::{ColorMode, Config};
use crate::render::limits::MAX_SIZE;
use crate::winsys::attributes::Rule::{AtLeast, Exact, Ignored};
use crate::winsys::attributes::{Criterion, DONT_CARE, IntList, Wishes, criterion};
use crate::winsys::store;

const COUNT: c_int = 8;
const COLOR_SIZES: [c_int; 4] = [WGL_RED_BITS_ARB, WGL_GREEN_BITS_ARB, WGL_BLUE_BITS_ARB, WGL_ALPHA_BITS_ARB];

/// From 1 to `COUNT`: the plainest first, since programs take the first that will do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format(c_int);

impl Format {
    pub fn parse(number: c_int) -> Result<Self> {
        (1..=COUNT).contains(&number).then_some(Self(number)).ok_or(Error::InvalidPixelFormat)
    }

    fn all() -> impl Iterator<Item = Self> {
        (1..=COUNT).map(Self)
    }

    pub fn number(self) -> c_int {
        self.0
    }

    pub fn config(self) -> Config {
        let [has_alpha, is_single, multisampled] = [1, 2, 4].map(|bit| (self.0 - 1) & bit != 0);
        Config::complete(if has_alpha { ColorMode::RGBA8 } else { ColorMode::RGB8 }, !is_single, multisampled)
    }

    fn attribute(self, name: c_int) -> Option<c_int> {
        let config = self.config();
        if let Some(channel) = COLOR_SIZES.iter().position(|&size| size == name) {
            return Some(config.color.rgba_bits()[channel].into());
        }
        Some(match name {
            WGL_NUMBER_PIXEL_FORMATS_ARB => COUNT,
            WGL_DRAW_TO_WINDOW_ARB | WGL_DRAW_TO_PBUFFER_ARB | WGL_SUPPORT_OPENGL_ARB => 1,
            WGL_SHARE_DEPTH_ARB | WGL_SHARE_STENCIL_ARB | WGL_SHARE_ACCUM_ARB => 1,
            WGL_DRAW_TO_BITMAP_ARB | WGL_SUPPORT_GDI_ARB => (!config.double_buffered).into(),
            // Programs pass over any other answer.
            WGL_ACCELERATION_ARB => WGL_FULL_ACCELERATION_ARB,
            WGL_SWAP_METHOD_ARB => WGL_SWAP_COPY_ARB,
            WGL_PIXEL_TYPE_ARB => WGL_TYPE_RGBA_ARB,
            WGL_DOUBLE_BUFFER_ARB => config.double_buffered.into(),
            WGL_COLOR_BITS_ARB => 32,
            WGL_RED_SHIFT_ARB => 16,
            WGL_GREEN_SHIFT_ARB => 8,
            WGL_ALPHA_SHIFT_ARB => 24,
            WGL_ACCUM_BITS_ARB => 4 * config.accumulation_bits() as c_int,
            WGL_ACCUM_RED_BITS_ARB..=WGL_ACCUM_ALPHA_BITS_ARB => config.accumulation_bits() as c_int,
            WGL_DEPTH_BITS_ARB => config.depth_bits() as c_int,
            WGL_STENCIL_BITS_ARB => config.stencil_bits() as c_int,
            WGL_SAMPLE_BUFFERS_ARB => config.multisampled.into(),
            WGL_SAMPLES_ARB => config.samples() as c_int,
            WGL_MAX_PBUFFER_WIDTH_ARB | WGL_MAX_PBUFFER_HEIGHT_ARB => MAX_SIZE as c_int,
            WGL_MAX_PBUFFER_PIXELS_ARB => (MAX_SIZE * MAX_SIZE) as c_int,
            WGL_NEED_PALETTE_ARB
            | WGL_NEED_SYSTEM_PALETTE_ARB
            | WGL_SWAP_LAYER_BUFFERS_ARB
            | WGL_NUMBER_OVERLAYS_ARB
            | WGL_NUMBER_UNDERLAYS_ARB
            | WGL_TRANSPARENT_ARB
            | WGL_TRANSPARENT_RED_VALUE_ARB..=WGL_TRANSPARENT_INDEX_VALUE_ARB
            | WGL_STEREO_ARB
            | WGL_BLUE_SHIFT_ARB
            | WGL_AUX_BUFFERS_ARB
            | WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB => 0,
            _ => return None,
        })
    }

    /// `PFD_GENERIC_FORMAT` stays clear, since programs skip such formats.
    fn descriptor(self) -> PIXELFORMATDESCRIPTOR {
        let byte = |name| self.attribute(name).unwrap_or(0) as u8;
        let buffering = match self.config().double_buffered {
            true => pfd::PFD_DOUBLEBUFFER | pfd::PFD_SWAP_COPY | pfd::PFD_SUPPORT_COMPOSITION,
            false => pfd::PFD_DRAW_TO_BITMAP | pfd::PFD_SUPPORT_GDI,
        };
        PIXELFORMATDESCRIPTOR {
            nSize: size_of::<PIXELFORMATDESCRIPTOR>() as u16,
            nVersion: 1,
            dwFlags: pfd::PFD_DRAW_TO_WINDOW | pfd::PFD_SUPPORT_OPENGL | buffering,
            iPixelType: pfd::PFD_TYPE_RGBA,
            cColorBits: byte(WGL_COLOR_BITS_ARB),
            cRedBits: byte(WGL_RED_BITS_ARB),
            cRedShift: byte(WGL_RED_SHIFT_ARB),
            cGreenBits: byte(WGL_GREEN_BITS_ARB),
            cGreenShift: byte(WGL_GREEN_SHIFT_ARB),
            cBlueBits: byte(WGL_BLUE_BITS_ARB),
            cAlphaBits: byte(WGL_ALPHA_BITS_ARB),
            cAlphaShift: byte(WGL_ALPHA_SHIFT_ARB),
            cAccumBits: byte(WGL_ACCUM_BITS_ARB),
            cAccumRedBits: byte(WGL_ACCUM_RED_BITS_ARB),
            cAccumGreenBits: byte(WGL_ACCUM_GREEN_BITS_ARB),
            cAccumBlueBits: byte(WGL_ACCUM_BLUE_BITS_ARB),
            cAccumAlphaBits: byte(WGL_ACCUM_ALPHA_BITS_ARB),
            cDepthBits: byte(WGL_DEPTH_BITS_ARB),
            cStencilBits: byte(WGL_STENCIL_BITS_ARB),
            ..PIXELFORMATDESCRIPTOR::default()
        }
    }
}

/// There is always a nearest format, whatever the descriptor leaves out.
#[unsafe(no_mangle)]
pub extern "system" fn wglChoosePixelFormat(_dc: HDC, wanted: Option<&PIXELFORMATDESCRIPTOR>) -> c_int {
    call("wglChoosePixelFormat", || {
        let wanted = wanted.ok_or(Error::InvalidParameter)?;
        let has = |flags| wanted.dwFlags & flags != 0;
        let double_buffered =
            has(pfd::PFD_DOUBLEBUFFER | pfd::PFD_DOUBLEBUFFER_DONTCARE) && !has(pfd::PFD_DRAW_TO_BITMAP);
        let color = if wanted.cAlphaBits > 0 { ColorMode::RGBA8 } else { ColorMode::RGB8 };
        let config = Config::complete(color, double_buffered, false);
        Format::all().find(|format| format.config() == config).map(Format::number).ok_or(Error::InvalidPixelFormat)
    })
}

/// Gives the number of formats.
#[unsafe(no_mangle)]
pub extern "system" fn wglDescribePixelFormat(_dc: HDC, number: c_int, bytes: c_uint, output: ClientPtrMut) -> c_int {
    call("wglDescribePixelFormat", || {
        if !output.is_null() {
            let descriptor = Format::parse(number)?.descriptor();
            // SAFETY: the structure has no padding.
            let all: [u8; size_of::<PIXELFORMATDESCRIPTOR>()] = unsafe { std::mem::transmute(descriptor) };
            output.write(&all[..all.len().min(bytes as usize)]);
        }
        Ok(COUNT)
    })
}

fn attributes(number: c_int, plane: c_int, count: c_uint, names: ClientPtr<c_int>) -> Result<Vec<c_int>> {
    let get = |&name: &c_int| match name {
        WGL_NUMBER_PIXEL_FORMATS_ARB => Ok(COUNT),
        _ if plane != 0 => Err(Error::InvalidParameter),
        _ => Format::parse(number)?.attribute(name).ok_or(Error::InvalidParameter),
    };
    names.read(count as usize).ok_or(Error::InvalidParameter)?.iter().map(get).collect()
}

pub extern "system" fn wglGetPixelFormatAttribivARB(
    _dc: HDC,
    number: c_int,
    plane: c_int,
    count: c_uint,
    names: ClientPtr<c_int>,
    values: ClientPtrMut<c_int>,
) -> Bool {
    attempt("wglGetPixelFormatAttribivARB", || attributes(number, plane, count, names).map(|all| values.write(&all)))
}

pub extern "system" fn wglGetPixelFormatAttribfvARB(
    _dc: HDC,
    number: c_int,
    plane: c_int,
    count: c_uint,
    names: ClientPtr<c_int>,
    values: ClientPtrMut<f32>,
) -> Bool {
    attempt("wglGetPixelFormatAttribfvARB", || {
        let all: Vec<f32> = attributes(number, plane, count, names)?.into_iter().map(|value| value as f32).collect();
        values.write(&all);
        Ok(())
    })
}

/// The table of WGL_ARB_pixel_format, where what a program does not name does not matter.
fn criteria() -> Vec<Criterion> {
    let exact = [
        WGL_DRAW_TO_WINDOW_ARB,
        WGL_DRAW_TO_BITMAP_ARB,
        WGL_DRAW_TO_PBUFFER_ARB,
        WGL_ACCELERATION_ARB,
        WGL_NEED_PALETTE_ARB,
        WGL_NEED_SYSTEM_PALETTE_ARB,
        WGL_SWAP_LAYER_BUFFERS_ARB,
        WGL_SHARE_DEPTH_ARB,
        WGL_SHARE_STENCIL_ARB,
        WGL_SHARE_ACCUM_ARB,
        WGL_SUPPORT_GDI_ARB,
        WGL_SUPPORT_OPENGL_ARB,
        WGL_DOUBLE_BUFFER_ARB,
        WGL_STEREO_ARB,
        WGL_PIXEL_TYPE_ARB,
        WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB,
    ];
    let least = [WGL_NUMBER_OVERLAYS_ARB, WGL_NUMBER_UNDERLAYS_ARB, WGL_COLOR_BITS_ARB]
        .into_iter()
        .chain([WGL_SAMPLE_BUFFERS_ARB, WGL_SAMPLES_ARB])
        .chain(COLOR_SIZES)
        .chain(WGL_ACCUM_BITS_ARB..=WGL_AUX_BUFFERS_ARB);
    // A copy is as good as any other way of swapping.
    let ignored = [WGL_SWAP_METHOD_ARB, WGL_NUMBER_PIXEL_FORMATS_ARB, WGL_TRANSPARENT_ARB]
        .into_iter()
        .chain([WGL_RED_SHIFT_ARB, WGL_GREEN_SHIFT_ARB, WGL_BLUE_SHIFT_ARB, WGL_ALPHA_SHIFT_ARB])
        .chain(WGL_TRANSPARENT_RED_VALUE_ARB..=WGL_TRANSPARENT_INDEX_VALUE_ARB)
        .chain(WGL_MAX_PBUFFER_PIXELS_ARB..=WGL_MAX_PBUFFER_HEIGHT_ARB);
    let rules = exact.map(|name| (name, Exact)).into_iter();
    let rules = rules.chain(least.map(|name| (name, AtLeast))).chain(ignored.map(|name| (name, Ignored)));
    rules.map(|(name, rule)| criterion(name, rule, DONT_CARE)).collect()
}

pub extern "system" fn wglChoosePixelFormatARB(
    _dc: HDC,
    integers: IntList,
    floats: crate::winsys::attributes::List<f32>,
    room: c_uint,
    numbers: ClientPtrMut<c_int>,
    count: Option<&mut c_uint>,
) -> Bool {
    attempt("wglChoosePixelFormatARB", || {
        let floats = floats.reader(0.0).map(|(name, value)| (name as c_int, value as c_int));
        let wishes = Wishes::new(&criteria()).with(integers.reader(0).chain(floats)).ok_or(Error::InvalidParameter)?;
        let matches = Format::all().filter(|format| wishes.are_met(|name| format.attribute(name)));
        let matches: Vec<c_int> = matches.take(room as usize).map(Format::number).collect();
        numbers.write(&matches);
        store(count, matches.len() as c_uint);
        Ok(())
    })
}
