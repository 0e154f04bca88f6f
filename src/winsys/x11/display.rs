//! The program's Xlib display. Xlib is loaded here, on first use.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_long};
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use once_cell::sync::{Lazy, OnceCell};
use parking_lot::Mutex;
use x11_dl::xlib::{self, XErrorEvent, XExtCodes, XVisualInfo, Xlib};
use x11rb::protocol::xproto::ConnectionExt;

use super::link::Link;
use super::order::{Bearing, Order};
use super::visual::Visual;

/// A `Display *`. Only a C caller can make one, and it vouches that the display is null or open.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RawDisplay(*mut xlib::Display);

// SAFETY: it is followed only by Xlib, on a thread that is inside a call from the program.
unsafe impl Send for RawDisplay {}
// SAFETY: as above.
unsafe impl Sync for RawDisplay {}

impl RawDisplay {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn address(self) -> usize {
        self.0.addr()
    }

    /// Tells apart the other things that programs pass as an EGL native display, which start with a known pointer.
    pub fn is_wayland_or_gbm(self) -> bool {
        // SAFETY: every kind of native display is at least a pointer long, and dlsym takes any name.
        unsafe {
            let first = self.0.cast::<*mut libc::c_void>().as_ref().copied().filter(|first| !first.is_null());
            let marks = [c"wl_display_interface", c"gbm_create_device"];
            marks.iter().any(|mark| first == Some(libc::dlsym(libc::RTLD_DEFAULT, mark.as_ptr())))
        }
    }
}

type Pointer = *mut xlib::Display;
/// Names an error code for `XGetErrorText`.
pub type ErrorNamer = fn(&Display, u8) -> Option<&'static CStr>;

static XLIB: Lazy<Option<Box<Xlib>>> = Lazy::new(|| Xlib::open().ok().map(Box::new));
static OPEN_DISPLAYS: Mutex<Vec<Arc<Display>>> = Mutex::new(Vec::new());

thread_local! {
    /// Set during an `XSync` of our own, which need not wait for pictures.
    static SYNCING: Cell<bool> = const { Cell::new(false) };
}

/// Where an X extension's requests and errors are numbered.
#[derive(Clone, Copy)]
pub struct ExtensionCodes {
    pub opcode: u8,
    pub first_event: u8,
    pub first_error: u8,
}

pub struct Display {
    xlib: &'static Xlib,
    raw: RawDisplay,
    name: String,
    pub default_screen: c_int,
    /// Of all screens, each screen's default first.
    pub visuals: Vec<Visual>,
    pub order: Arc<Order>,
    link: OnceCell<Option<Arc<Link>>>,
    closed: AtomicBool,
    /// `XNextRequest` when we last looked.
    requests_seen: AtomicUsize,
    on_close: OnceCell<fn(&Display)>,
    error_namer: OnceCell<ErrorNamer>,
}

impl Display {
    pub fn of(raw: RawDisplay) -> Option<Arc<Self>> {
        if let Some(known) = Self::known(raw) {
            return Some(known);
        }
        if raw.is_null() {
            return None;
        }
        let xlib = XLIB.as_deref()?;
        let display = Arc::new(Self::describe(xlib, raw));
        {
            // Xlib is never called under this lock: its hooks take it with the display locked.
            let mut open = OPEN_DISPLAYS.lock();
            if let Some(rival) = open.iter().find(|other| other.raw() == raw) {
                return Some(rival.clone());
            }
            open.push(display.clone());
        }
        let RawDisplay(raw) = raw;
        // SAFETY: the display is open, and the library is never unloaded, so the hooks stay callable.
        unsafe {
            let extension = (xlib.XAddExtension)(raw).as_ref()?.extension;
            (xlib.XESetCloseDisplay)(raw, extension, Some(on_close));
            (xlib.XESetBeforeFlush)(raw, extension, Some(before_flush));
            (xlib.XESetErrorString)(raw, extension, Some(name_error));
        }
        Some(display)
    }

    /// Finds a display without touching `raw`, which may have been closed.
    pub fn known(raw: RawDisplay) -> Option<Arc<Self>> {
        OPEN_DISPLAYS.lock().iter().find(|display| display.raw() == raw).cloned()
    }

    /// Opens the display that `$DISPLAY` names. It stays open.
    pub fn open_default() -> Option<Arc<Self>> {
        std::env::var_os("DISPLAY")?;
        // SAFETY: XOpenDisplay takes null for the default, and returns null or an open display.
        Self::of(RawDisplay(unsafe { (XLIB.as_deref()?.XOpenDisplay)(ptr::null()) }))
    }

    fn describe(xlib: &'static Xlib, RawDisplay(raw): RawDisplay) -> Self {
        // SAFETY: these only read the display. XGetVisualInfo returns `count` entries, which we own.
        unsafe {
            let mut count = 0;
            let infos = (xlib.XGetVisualInfo)(raw, xlib::VisualNoMask, &mut std::mem::zeroed(), &mut count);
            let describe =
                |info: XVisualInfo| Visual { info, is_default: info.visual == (xlib.XDefaultVisual)(raw, info.screen) };
            let mut visuals: Vec<_> = (0..count as usize).map(|index| describe(*infos.add(index))).collect();
            visuals.sort_by_key(|visual| !visual.is_default);
            (xlib.XFree)(infos.cast());
            Self {
                xlib,
                raw: RawDisplay(raw),
                name: CStr::from_ptr((xlib.XDisplayString)(raw)).to_string_lossy().into_owned(),
                default_screen: (xlib.XDefaultScreen)(raw),
                visuals,
                order: Arc::default(),
                link: OnceCell::new(),
                closed: AtomicBool::new(false),
                requests_seen: AtomicUsize::new(0),
                on_close: OnceCell::new(),
                error_namer: OnceCell::new(),
            }
        }
    }

    pub fn raw(&self) -> RawDisplay {
        self.raw
    }

    pub fn is_open(&self) -> bool {
        !self.closed.load(Ordering::Acquire)
    }

    fn open(&self) -> Option<Pointer> {
        self.is_open().then_some(self.raw.0)
    }

    /// Has `on_close` called inside `XCloseDisplay`, and `namer` inside `XGetErrorText`.
    pub fn set_hooks(&self, on_close: fn(&Display), namer: ErrorNamer) {
        let _ = (self.on_close.set(on_close), self.error_namer.set(namer));
    }

    fn link(&self) -> Option<&Arc<Link>> {
        let link = self.link.get_or_try_init(|| Link::open(&self.name, || self.sync()).map(|link| link.map(Arc::new)));
        link.ok()?.as_ref()
    }

    /// Our own connection, once the server knows of every resource that the program has made.
    pub fn synced_link(&self) -> Option<&Arc<Link>> {
        let link = self.link().filter(|link| !link.is_inherited())?;
        self.sync();
        Some(link)
    }

    pub fn visual(&self, id: u32) -> Option<&Visual> {
        self.visuals.iter().find(|visual| visual.id() == id)
    }

    pub fn visual_of_window(&self, window: xlib::Window) -> Option<&Visual> {
        let request = self.synced_link()?.connection.get_window_attributes(super::wire_id(window)?);
        self.visual(request.ok()?.reply().ok()?.visual)
    }

    /// Returns once the server has carried out all that the program has asked of it.
    pub fn sync(&self) {
        let Some(raw) = self.open() else { return };
        self.order.take_change();
        SYNCING.set(true);
        // SAFETY: the display is open. Events are queued, not discarded.
        unsafe { (self.xlib.XSync)(raw, xlib::False) };
        SYNCING.set(false);
        self.take_new_requests(raw);
    }

    /// Like `sync`, but only if the program has asked for something that may change a window. Says whether it had.
    pub fn settle(&self) -> bool {
        let Some(raw) = self.open() else { return false };
        if self.take_new_requests(raw) {
            // SAFETY: the display is open. This passes the buffered requests through `before_flush`.
            unsafe { (self.xlib.XFlush)(raw) };
        }
        let changed = self.order.take_change();
        if changed {
            self.sync();
        }
        changed
    }

    fn take_new_requests(&self, raw: Pointer) -> bool {
        // SAFETY: callers got `raw` from `open`.
        let next = unsafe { (self.xlib.XNextRequest)(raw) } as usize;
        self.requests_seen.swap(next, Ordering::Relaxed) != next
    }

    fn wait_for_pictures(&self) {
        if let Some(link) = self.link.get().and_then(Option::as_ref).filter(|link| !link.is_inherited()) {
            self.order.wait_until_pictures_are_sent();
            link.wait_for_pictures();
        }
    }

    pub fn server_extension(&self, name: &CStr) -> Option<ExtensionCodes> {
        let (mut opcode, mut event, mut error) = (0, 0, 0);
        // SAFETY: the display is open, and the outputs are valid.
        let present =
            unsafe { (self.xlib.XQueryExtension)(self.open()?, name.as_ptr(), &mut opcode, &mut event, &mut error) };
        (present != 0).then_some(ExtensionCodes {
            opcode: opcode as u8,
            first_event: event as u8,
            first_error: error as u8,
        })
    }

    /// Calls the program's error handler as if the server had refused a request.
    ///
    /// Xlib's default handler is not called: it would end a program that could have gone on.
    pub fn report_error(&self, error_code: u8, request_code: u8, minor_code: u8) {
        type Handler = unsafe extern "C" fn(Pointer, *mut XErrorEvent) -> c_int;
        let Some(display) = self.open() else { return };
        // SAFETY: libX11 is loaded. `_XErrorFunction` is its variable for the handler, which is null until one is set;
        // reading it, unlike XSetErrorHandler, leaves the handler in place for other threads.
        unsafe {
            let library = libc::dlopen(c"libX11.so.6".as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD);
            let installed = libc::dlsym(library, c"_XErrorFunction".as_ptr()).cast::<Option<Handler>>();
            let default = libc::dlsym(library, c"_XDefaultError".as_ptr()).addr();
            if let Some(handler) = installed.as_ref().copied().flatten().filter(|&handler| handler as usize != default)
            {
                let serial = (self.xlib.XNextRequest)(display);
                // Toolkits match errors to requests by serial number, so the error takes one up.
                (self.xlib.XNoOp)(display);
                let mut event =
                    XErrorEvent { type_: 0, display, resourceid: 0, serial, error_code, request_code, minor_code };
                handler(display, &mut event);
            }
        }
    }
}

unsafe extern "C" fn before_flush(raw: Pointer, _: *mut XExtCodes, data: *const c_char, length: c_long) {
    let Some(display) = Display::known(RawDisplay(raw)).filter(|_| length > 0 && !SYNCING.get()) else { return };
    // SAFETY: Xlib passes the bytes that it is about to send.
    let bearing = Bearing::of_requests(unsafe { std::slice::from_raw_parts(data.cast(), length as usize) });
    if bearing >= Bearing::Observes {
        display.wait_for_pictures();
    }
    if bearing == Bearing::Changes {
        display.order.note_change();
    }
}

extern "C" fn on_close(raw: Pointer, _: *mut XExtCodes) -> c_int {
    if let Some(display) = Display::known(RawDisplay(raw)) {
        display.closed.store(true, Ordering::Release);
        OPEN_DISPLAYS.lock().retain(|other| other.raw != display.raw);
        if let Some(hook) = display.on_close.get() {
            hook(&display);
        }
    }
    0
}

unsafe extern "C" fn name_error(
    raw: Pointer,
    code: c_int,
    _: *mut XExtCodes,
    text: *mut c_char,
    room: c_int,
) -> *mut c_char {
    let name = Display::known(RawDisplay(raw))
        .and_then(|display| display.error_namer.get()?(&display, u8::try_from(code).ok()?));
    match name.filter(|_| room > 0) {
        // SAFETY: `text` has `room` bytes, and snprintf writes no more.
        Some(name) => unsafe {
            libc::snprintf(text, room as usize, c"%s".as_ptr(), name.as_ptr());
            text
        },
        None => ptr::null_mut(),
    }
}
