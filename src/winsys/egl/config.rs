//! A display's configs, and how they are chosen.

use std::cmp::Reverse;
use std::ffi::c_int;

use super::constants::*;
use super::display::Session;
use super::error::{Error, Result, attempt, give};
use super::{EGLBoolean, EGLConfig, EGLDisplay, EGLint, EGLintList, int_pairs};
use crate::gl::drawable::{ColorMode, Config};
use crate::render::limits::MAX_SIZE;
use crate::winsys::attributes::Rule::{AtLeast, Exact, Identifies, Ignored, Mask};
use crate::winsys::attributes::{Criterion, DONT_CARE, Wishes, criterion};
use crate::winsys::handles::Handle;
use crate::winsys::pacer::Pacer;
use crate::winsys::x11::{self, Visual, XSurface};

const COLOR_SIZES: [EGLint; 4] = [EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE];

/// Table 3.4 of EGL 1.5.
const CRITERIA: &[Criterion] = &[
    criterion(EGL_CONFIG_ID, Identifies, DONT_CARE),
    criterion(EGL_BUFFER_SIZE, AtLeast, 0),
    criterion(EGL_RED_SIZE, AtLeast, 0),
    criterion(EGL_GREEN_SIZE, AtLeast, 0),
    criterion(EGL_BLUE_SIZE, AtLeast, 0),
    criterion(EGL_LUMINANCE_SIZE, AtLeast, 0),
    criterion(EGL_ALPHA_SIZE, AtLeast, 0),
    criterion(EGL_ALPHA_MASK_SIZE, AtLeast, 0),
    criterion(EGL_BIND_TO_TEXTURE_RGB, Exact, DONT_CARE),
    criterion(EGL_BIND_TO_TEXTURE_RGBA, Exact, DONT_CARE),
    criterion(EGL_COLOR_BUFFER_TYPE, Exact, EGL_RGB_BUFFER),
    criterion(EGL_CONFIG_CAVEAT, Exact, DONT_CARE),
    criterion(EGL_CONFORMANT, Mask, 0),
    criterion(EGL_DEPTH_SIZE, AtLeast, 0),
    criterion(EGL_LEVEL, Exact, 0),
    criterion(EGL_MATCH_NATIVE_PIXMAP, Ignored, EGL_NONE),
    criterion(EGL_MAX_SWAP_INTERVAL, Exact, DONT_CARE),
    criterion(EGL_MIN_SWAP_INTERVAL, Exact, DONT_CARE),
    criterion(EGL_NATIVE_RENDERABLE, Exact, DONT_CARE),
    criterion(EGL_NATIVE_VISUAL_TYPE, Exact, DONT_CARE),
    // The specification's default is OpenGL ES. Programs for desktop OpenGL leave it so, as other libraries have both.
    criterion(EGL_RENDERABLE_TYPE, Mask, 0),
    criterion(EGL_SAMPLE_BUFFERS, AtLeast, 0),
    criterion(EGL_SAMPLES, AtLeast, 0),
    criterion(EGL_STENCIL_SIZE, AtLeast, 0),
    criterion(EGL_SURFACE_TYPE, Mask, EGL_WINDOW_BIT),
    criterion(EGL_TRANSPARENT_TYPE, Exact, EGL_NONE),
    criterion(EGL_TRANSPARENT_RED_VALUE, Ignored, DONT_CARE),
    criterion(EGL_TRANSPARENT_GREEN_VALUE, Ignored, DONT_CARE),
    criterion(EGL_TRANSPARENT_BLUE_VALUE, Ignored, DONT_CARE),
    criterion(EGL_MAX_PBUFFER_WIDTH, Ignored, DONT_CARE),
    criterion(EGL_MAX_PBUFFER_HEIGHT, Ignored, DONT_CARE),
    criterion(EGL_MAX_PBUFFER_PIXELS, Ignored, DONT_CARE),
    criterion(EGL_NATIVE_VISUAL_ID, Ignored, DONT_CARE),
];

#[derive(Clone, Copy)]
pub struct EglConfig {
    pub id: EGLint,
    pub visual: Option<Visual>,
    pub buffers: Config,
}

impl EglConfig {
    /// `None` if there is no such screen.
    pub fn for_screen(display: &x11::Display, screen: c_int) -> Option<Vec<Self>> {
        let on_screen: Vec<_> = display.visuals.iter().copied().filter(|visual| visual.info.screen == screen).collect();
        let kinds = Visual::sorts(&on_screen).into_iter().flat_map(|sort| {
            let colors = sort[0].color_modes().into_iter().filter(|&color| color != ColorMode::Index);
            colors.map(move |color| (Some(sort[0]), color))
        });
        (!on_screen.is_empty()).then(|| Self::number(kinds))
    }

    pub fn headless() -> Vec<Self> {
        Self::number([ColorMode::RGB8, ColorMode::RGBA8].into_iter().map(|color| (None, color)))
    }

    fn number(kinds: impl Iterator<Item = (Option<Visual>, ColorMode)>) -> Vec<Self> {
        let both =
            |(visual, color)| [false, true].map(|multisampled| (visual, Config::complete(color, true, multisampled)));
        kinds.flat_map(both).zip(1..).map(|((visual, buffers), id)| Self { id, visual, buffers }).collect()
    }

    pub fn handle(&self) -> EGLConfig {
        Handle(self.id as usize)
    }

    fn attribute(&self, name: EGLint) -> Option<EGLint> {
        let buffers = &self.buffers;
        if let Some(channel) = COLOR_SIZES.iter().position(|&size| size == name) {
            return Some(buffers.color.rgba_bits()[channel].into());
        }
        Some(match name {
            EGL_CONFIG_ID => self.id,
            EGL_BUFFER_SIZE => buffers.color.total_bits().into(),
            EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
            EGL_DEPTH_SIZE => buffers.depth_bits() as EGLint,
            EGL_STENCIL_SIZE => buffers.stencil_bits() as EGLint,
            EGL_SAMPLE_BUFFERS => buffers.multisampled.into(),
            EGL_SAMPLES => buffers.samples() as EGLint,
            EGL_CONFORMANT | EGL_RENDERABLE_TYPE => EGL_OPENGL_BIT,
            EGL_SURFACE_TYPE => {
                let native = self.visual.map_or(0, |_| EGL_WINDOW_BIT | EGL_PIXMAP_BIT);
                native | EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT | EGL_MULTISAMPLE_RESOLVE_BOX_BIT
            }
            EGL_NATIVE_RENDERABLE => self.visual.is_some().into(),
            EGL_NATIVE_VISUAL_ID => self.visual.map_or(0, |visual| visual.id() as EGLint),
            EGL_NATIVE_VISUAL_TYPE => self.visual.map_or(EGL_NONE, |visual| visual.info.class),
            EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
            EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE as EGLint,
            EGL_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as EGLint,
            EGL_MAX_SWAP_INTERVAL => Pacer::MAX_INTERVAL as EGLint,
            EGL_MIN_SWAP_INTERVAL
            | EGL_LEVEL
            | EGL_LUMINANCE_SIZE
            | EGL_ALPHA_MASK_SIZE
            | EGL_BIND_TO_TEXTURE_RGB
            | EGL_BIND_TO_TEXTURE_RGBA
            | EGL_TRANSPARENT_RED_VALUE
            | EGL_TRANSPARENT_GREEN_VALUE
            | EGL_TRANSPARENT_BLUE_VALUE => 0,
            _ => return None,
        })
    }
}

/// A program's array for handles, which may be null. Only a C caller can make one, and it vouches for the pointer.
#[repr(transparent)]
pub struct HandleArray(*mut Handle);

type EGLConfigArray = HandleArray;

impl HandleArray {
    pub fn is_null(&self) -> bool {
        self.0.is_null()
    }

    /// Gives as many handles as there is room for, and their number; with no array, the number of all.
    pub fn fill(self, room: EGLint, handles: &[Handle], count: Option<&mut EGLint>) -> Result<()> {
        if self.is_null() {
            return give(count, handles.len() as EGLint);
        }
        let given = handles.len().min(room.try_into().unwrap_or(0));
        give(count, given as EGLint)?;
        // SAFETY: the program said that the array has this much room.
        unsafe { self.0.copy_from_nonoverlapping(handles.as_ptr(), given) };
        Ok(())
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: EGLConfigArray,
    room: EGLint,
    count: Option<&mut EGLint>,
) -> EGLBoolean {
    attempt("eglGetConfigs", || {
        configs.fill(room, &Session::of(dpy)?.configs.iter().map(EglConfig::handle).collect::<Vec<_>>(), count)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglChooseConfig(
    dpy: EGLDisplay,
    attributes: EGLintList,
    configs: EGLConfigArray,
    room: EGLint,
    count: Option<&mut EGLint>,
) -> EGLBoolean {
    attempt("eglChooseConfig", || {
        let session = Session::of(dpy)?;
        configs.fill(room, &choose(&session, attributes)?, count)
    })
}

/// In the order of section 3.4.1.2. The rules left out never tell our configs apart.
fn choose(session: &Session, attributes: EGLintList) -> Result<Vec<EGLConfig>> {
    let mut criteria = Wishes::new(CRITERIA);
    if session.x.is_none() {
        // Programs that draw only to framebuffer objects leave the surface type at its default of windows.
        criteria.set(EGL_SURFACE_TYPE, 0);
    }
    let mut wishes = criteria.with(int_pairs(attributes)).ok_or(Error::BadAttribute)?;
    if wishes.get(EGL_LEVEL) == DONT_CARE || wishes.get(EGL_MATCH_NATIVE_PIXMAP) == DONT_CARE {
        return Err(Error::BadAttribute);
    }
    // xscreensaver asks for OpenGL ES and then binds desktop OpenGL, as other libraries' configs have both.
    const ANY_ES: EGLint = EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT;
    if let apis @ 0.. = wishes.get(EGL_RENDERABLE_TYPE)
        && !crate::settings::settings().strict
    {
        wishes.set(EGL_RENDERABLE_TYPE, apis & !ANY_ES);
    }
    if wishes.get(EGL_SURFACE_TYPE) & EGL_WINDOW_BIT == 0 {
        wishes.set(EGL_NATIVE_VISUAL_TYPE, DONT_CARE);
    }
    let fits_pixmap = |config: &EglConfig| match (wishes.get(EGL_MATCH_NATIVE_PIXMAP), &session.x, &config.visual) {
        (EGL_NONE, ..) => true,
        (pixmap, Some(x), Some(visual)) => XSurface::pixmap(x, pixmap as _, visual).is_ok(),
        _ => false,
    };
    let is_match = |config: &&EglConfig| wishes.are_met(|name| config.attribute(name)) && fits_pixmap(config);
    let mut matches: Vec<_> = session.configs.iter().filter(is_match).collect();
    matches.sort_by_key(|config| {
        let Config { color, multisampled, .. } = config.buffers;
        let is_translucent = config.visual.is_some_and(|visual| visual.is_translucent());
        (is_translucent, Reverse(wishes.wanted_bits(COLOR_SIZES, color.rgba_bits())), color.total_bits(), multisampled)
    });
    Ok(matches.into_iter().map(EglConfig::handle).collect())
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: Option<&mut EGLint>,
) -> EGLBoolean {
    attempt("eglGetConfigAttrib", || {
        give(value, Session::of(dpy)?.config(config)?.attribute(attribute).ok_or(Error::BadAttribute)?)
    })
}
