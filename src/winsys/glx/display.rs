//! What GLX keeps for each display, and how it reports errors there.

use std::ffi::{CStr, c_int};
use std::sync::Arc;

use once_cell::sync::OnceCell;
use parking_lot::Mutex;
use x11_dl::xlib::{self, XVisualInfo};

use super::config::FbConfig;
use super::drawable::{self, GlxDrawable};
use crate::winsys::contain;
use crate::winsys::handles::{Handle, Registry};
use crate::winsys::x11::{self, ExtensionCodes, RawDisplay};

static DISPLAYS: Registry<GlxDisplay> = Registry::new();

/// For servers without GLX. They hand out codes from 128 up, and never get this far.
const SPARE_CODES: ExtensionCodes = ExtensionCodes { opcode: 250, first_event: 110, first_error: 240 };

pub struct GlxDisplay {
    pub x: Arc<x11::Display>,
    configs: Vec<FbConfig>,
    /// Newest first.
    choices: Mutex<Vec<Choice>>,
    /// The X windows that were drawn to, newest first.
    pub windows: Mutex<Vec<Arc<GlxDrawable>>>,
    codes: OnceCell<ExtensionCodes>,
}

/// An `XVisualInfo` that we gave out, and the config that it stands for.
struct Choice {
    address: usize,
    config: FbConfig,
}

impl GlxDisplay {
    pub fn of(raw: RawDisplay) -> Option<Arc<Self>> {
        Self::known(raw).or_else(|| {
            let x = x11::Display::of(raw)?;
            x.set_hooks(Self::forget, Self::name_error);
            let configs = FbConfig::all(&x.visuals);
            DISPLAYS.add(Self {
                x,
                configs,
                choices: Mutex::default(),
                windows: Mutex::default(),
                codes: OnceCell::new(),
            });
            Self::known(raw)
        })
    }

    /// Finds a display without touching `raw`, which may have been closed.
    pub fn known(raw: RawDisplay) -> Option<Arc<Self>> {
        DISPLAYS.find(|display| display.x.raw() == raw).map(|(_, display)| display)
    }

    fn forget(closed: &x11::Display) {
        contain(|| {
            drawable::forget_display(closed);
            DISPLAYS.remove_if(|display| display.x.raw() == closed.raw());
        });
    }

    fn name_error(display: &x11::Display, code: u8) -> Option<&'static CStr> {
        let first = Self::known(display.raw())?.codes.get()?.first_error;
        GlxError::ALL.iter().find(|(error, _)| code.checked_sub(first) == Some(*error as u8)).map(|(_, name)| *name)
    }

    pub fn codes(&self) -> ExtensionCodes {
        *self.codes.get_or_init(|| self.x.server_extension(c"GLX").unwrap_or(SPARE_CODES))
    }

    pub fn configs(&self, screen: c_int) -> impl Iterator<Item = &FbConfig> {
        self.configs.iter().filter(move |config| config.screen() == screen)
    }

    /// A config's handle is its ID, and so holds on every connection to the server.
    pub fn config(&self, handle: Handle) -> Result<&FbConfig, Error> {
        self.configs.get(handle.0.wrapping_sub(1)).ok_or(GlxError::BadFbConfig.into())
    }

    /// Gives out a config's visual, in memory for `XFree`.
    ///
    /// A server may have one visual for all our configs, so we remember which one the program meant.
    pub fn offer_visual(&self, config: &FbConfig) -> *mut XVisualInfo {
        const REMEMBERED: usize = 64;
        let info = x11::allocate(&[config.visual.info]);
        let mut choices = self.choices.lock();
        choices.retain(|choice| choice.address != info.addr());
        choices.truncate(REMEMBERED - 1);
        choices.insert(0, Choice { address: info.addr(), config: *config });
        info
    }

    /// The config that this very structure was given out for; else the last chosen with its visual; else the first.
    pub fn config_of_visual(&self, info: &XVisualInfo) -> Option<FbConfig> {
        let has_visual = |config: &FbConfig| config.visual.info.visualid == info.visualid;
        let choices = self.choices.lock();
        let mut candidates = choices.iter().filter(|choice| has_visual(&choice.config));
        let same = candidates.clone().find(|choice| choice.address == std::ptr::from_ref(info).addr());
        let chosen = same.or_else(|| candidates.next()).map(|choice| choice.config);
        chosen.or_else(|| self.configs.iter().copied().find(has_visual))
    }

    pub fn report(&self, request: Request, error: Error) {
        crate::log::line(format_args!("glX{request:?}: {error:?}"));
        let codes = self.codes();
        let code = match error {
            Error::Core(error) => error as u8,
            Error::Glx(error) => codes.first_error.saturating_add(error as u8),
        };
        self.x.report_error(code, codes.opcode, request as u8);
    }
}

/// Runs the body of a GLX function, and reports its error to the program. A failure gives zero.
#[inline(always)]
pub fn request<R: Default>(
    raw: RawDisplay,
    request: Request,
    body: impl FnOnce(&Arc<GlxDisplay>) -> Result<R, Error>,
) -> R {
    let outcome = contain(|| GlxDisplay::of(raw).map(|display| (body(&display), display)));
    outcome.map_or_else(R::default, |(result, display)| {
        result.unwrap_or_else(|error| {
            display.report(request, error);
            R::default()
        })
    })
}

/// Runs the body of a GLX function that raises no X error.
#[inline(always)]
pub fn query<R>(raw: RawDisplay, body: impl FnOnce(&GlxDisplay) -> Option<R>) -> Option<R> {
    contain(|| body(&*GlxDisplay::of(raw)?))
}

/// The minor opcodes of the GLX protocol.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGLXPixmap = 13,
    SwapInterval = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    QueryDrawable = 29,
    SelectEvent = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribsARB = 34,
}

#[derive(Clone, Copy, Debug)]
pub enum Error {
    Core(CoreError),
    Glx(GlxError),
}

#[derive(Clone, Copy, Debug)]
#[repr(u8)]
#[expect(clippy::enum_variant_names, reason = "X's own names")]
pub enum CoreError {
    BadValue = xlib::BadValue,
    BadWindow = xlib::BadWindow,
    BadPixmap = xlib::BadPixmap,
    BadFont = xlib::BadFont,
    BadMatch = xlib::BadMatch,
    BadAccess = xlib::BadAccess,
    BadAlloc = xlib::BadAlloc,
}

#[derive(Clone, Copy, Debug)]
#[expect(clippy::enum_variant_names, reason = "GLX's own names")]
pub enum GlxError {
    BadContext = 0,
    BadContextState = 1,
    BadDrawable = 2,
    BadPixmap = 3,
    BadFbConfig = 9,
    BadPbuffer = 10,
    BadWindow = 12,
    BadProfile = 13,
}

impl GlxError {
    const ALL: [(Self, &CStr); 8] = [
        (Self::BadContext, c"GLXBadContext"),
        (Self::BadContextState, c"GLXBadContextState"),
        (Self::BadDrawable, c"GLXBadDrawable"),
        (Self::BadPixmap, c"GLXBadPixmap"),
        (Self::BadFbConfig, c"GLXBadFBConfig"),
        (Self::BadPbuffer, c"GLXBadPbuffer"),
        (Self::BadWindow, c"GLXBadWindow"),
        (Self::BadProfile, c"GLXBadProfileARB"),
    ];
}

impl From<CoreError> for Error {
    fn from(error: CoreError) -> Self {
        Self::Core(error)
    }
}

impl From<GlxError> for Error {
    fn from(error: GlxError) -> Self {
        Self::Glx(error)
    }
}
