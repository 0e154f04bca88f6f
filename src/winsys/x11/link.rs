//! Our own connection to the X server.
//!
//! Workers present through it, so the program needs no `XInitThreads`, and its error handler and event queue never
//! see our traffic.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::time::Duration;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use x11rb::connection::{Connection, RequestConnection, SequenceNumber};
use x11rb::protocol::sync::ConnectionExt as _;
use x11rb::protocol::xproto::{ChangeWindowAttributesAux, ConnectionExt, EventMask, Window};
use x11rb::protocol::xtest::ConnectionExt as _;
use x11rb::protocol::{Event, shm};
use x11rb::rust_connection::RustConnection;

use crate::gl::drawable::Size;
use crate::log;
use crate::pool::process;

/// The bit of an event's type that marks it as sent by a client.
const SYNTHETIC: u8 = 0x80;

/// How long a server that answers the program may take to let us connect.
const CONNECTING_TIME: Duration = Duration::from_secs(3);

/// No connection can be made now, but a later try may succeed.
pub struct Grabbed;

pub struct Link {
    pub connection: RustConnection,
    process: u32,
    /// Cleared at the first failure to share memory, which is not tried again.
    shares_memory: AtomicBool,
    /// The reply that will show that the server has drawn the last picture.
    receipt: Mutex<Option<SequenceNumber>>,
    /// The size of each window that we watch, until it is destroyed.
    windows: Mutex<FxHashMap<Window, Size>>,
}

impl Link {
    /// A grabbed server takes no new connection. `sync_program` waits out any grab but the program's own.
    pub fn open(display_name: &str, sync_program: impl FnOnce()) -> Result<Option<Self>, Grabbed> {
        let (sender, receiver) = mpsc::channel();
        let name = display_name.to_owned();
        let link = match process::spawn("relicgl-connect", move || _ = sender.send(Self::connect(&name))) {
            Ok(thread) => {
                let answer = receiver.recv_timeout(CONNECTING_TIME).or_else(|_| {
                    sync_program();
                    receiver.recv_timeout(CONNECTING_TIME)
                });
                answer.map_err(|_| Grabbed).inspect(|_| _ = thread.join())
            }
            Err(_) => Ok(Self::connect(display_name)),
        };
        if !matches!(link, Ok(Some(_))) {
            let hint = if link.is_err() { ": the server seems to be grabbed" } else { "" };
            log::line(format_args!("cannot open a second connection to the X display {display_name}{hint}"));
        }
        link
    }

    fn connect(display_name: &str) -> Option<Self> {
        let (connection, _) = RustConnection::connect(Some(display_name)).ok()?;
        connection.prefetch_extension_information(shm::X11_EXTENSION_NAME).ok()?;
        ignore_server_grabs(&connection);
        let is_local = [":", "unix:", "/"].iter().any(|prefix| display_name.starts_with(prefix));
        Some(Self {
            connection,
            process: std::process::id(),
            shares_memory: AtomicBool::new(is_local),
            receipt: Mutex::default(),
            windows: Mutex::default(),
        })
    }

    /// A forked child shares the socket with its parent, and must keep off it.
    pub fn is_inherited(&self) -> bool {
        self.process != std::process::id()
    }

    /// Runs `attach` unless sharing memory has failed before.
    pub fn share_memory<T>(&self, attach: impl FnOnce() -> Option<T>) -> Option<T> {
        let shared = self.shares_memory.load(Ordering::Relaxed).then(attach).flatten();
        self.shares_memory.store(shared.is_some(), Ordering::Relaxed);
        shared
    }

    /// Sends the picture that was just put, without waiting for the server.
    pub fn send_picture(&self) {
        let mut receipt = self.receipt.lock();
        self.collect(&mut receipt);
        if let Ok(cookie) = self.connection.get_input_focus() {
            *receipt = Some(cookie.sequence_number());
            // Dropping the cookie would discard the reply.
            std::mem::forget(cookie);
        }
        let _ = self.connection.flush();
    }

    /// Returns once the server has drawn every picture sent.
    pub fn wait_for_pictures(&self) {
        self.collect(&mut self.receipt.lock());
    }

    fn collect(&self, receipt: &mut Option<SequenceNumber>) {
        if let Some(sequence) = receipt.take() {
            let _ = self.connection.wait_for_reply_or_raw_error(sequence);
        }
    }

    /// Returns once every event that the server has made so far has reached us.
    pub fn round_trip(&self) {
        let _ = self.connection.get_input_focus().map(|cookie| cookie.reply());
    }

    /// Starts to follow a window's size.
    pub fn watch(&self, window: Window) -> Option<Size> {
        let mut windows = self.windows.lock();
        let events = ChangeWindowAttributesAux::new().event_mask(EventMask::STRUCTURE_NOTIFY);
        self.connection.change_window_attributes(window, &events).ok()?;
        let geometry = self.connection.get_geometry(window).ok()?.reply().ok()?;
        // An older window with this ID may have left its DestroyNotify in the queue.
        self.read_events(&mut windows);
        Some(*windows.entry(window).or_insert(Size::new(geometry.width, geometry.height)))
    }

    /// The size of a watched window by the events received so far, or `None` once it is destroyed.
    pub fn window_size(&self, window: Window) -> Option<Size> {
        let mut windows = self.windows.lock();
        self.read_events(&mut windows);
        windows.get(&window).copied()
    }

    /// Errors here mean only that the program has destroyed a drawable, which is its right.
    pub fn discard_errors(&self) {
        self.read_events(&mut self.windows.lock());
    }

    fn read_events(&self, windows: &mut FxHashMap<Window, Size>) {
        while let Ok(Some(event)) = self.connection.poll_for_event() {
            match event {
                Event::ConfigureNotify(event) if event.response_type & SYNTHETIC == 0 => {
                    windows.insert(event.window, Size::new(event.width, event.height));
                }
                Event::DestroyNotify(event) if event.response_type & SYNTHETIC == 0 => {
                    windows.remove(&event.window);
                }
                _ => {}
            }
        }
    }
}

/// Without this, a program that draws while it has grabbed the server would wait on us for ever.
fn ignore_server_grabs(connection: &RustConnection) {
    let _ = connection.xtest_grab_control(true);
    // X.Org's grab still stops a client that is waiting for its turn, which the one of highest priority never is.
    // Others do not starve, as the server idles while we pack the next picture.
    let _ = connection.sync_set_priority(x11rb::NONE, i32::MAX);
    // A grab may already be waiting in the program's buffer.
    let _ = connection.get_input_focus().map(|cookie| cookie.reply());
}
