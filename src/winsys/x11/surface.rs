//! An X window or pixmap that shows a drawable's pictures.

use std::sync::Arc;

use parking_lot::Mutex;
use x11_dl::xlib::XID;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, CreateGCAux, ImageOrder};

use super::frame::{Area, Frame, Target};
use super::link::Link;
use super::{Display, Visual};
use crate::gl::drawable::{ColorMode, Config, Drawable, Effort, Size, Surface};
use crate::image::{Image, Rect};
use crate::winsys::layout::{PixelLayout, RowOrder};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SurfaceError {
    /// The ID names nothing of the kind.
    NotFound,
    /// Its pixels cannot show the config's.
    Mismatch,
    NoConnection,
}

pub struct XSurface {
    display: Arc<Display>,
    link: Arc<Link>,
    target: Target,
    layout: PixelLayout,
    first_size: Size,
    is_window: bool,
    /// The last picture shown.
    frame: Mutex<Option<Frame>>,
}

impl XSurface {
    /// The window's own visual decides how pixels are written: programs often make it with another than they chose.
    pub fn window(display: &Arc<Display>, window: XID, color: ColorMode) -> Result<Arc<Self>, SurfaceError> {
        let (link, window) = connect(display, window)?;
        let attributes = link.connection.get_window_attributes(window).map_err(|_| SurfaceError::NoConnection)?;
        let size = link.watch(window).ok_or(SurfaceError::NotFound)?;
        let visual_id = attributes.reply().map_err(|_| SurfaceError::NotFound)?.visual;
        let visual = display.visual(visual_id).ok_or(SurfaceError::Mismatch)?;
        if visual.has_color_masks() == (color == ColorMode::Index) {
            return Err(SurfaceError::Mismatch);
        }
        Self::new(display, link, window, visual, size, true)
    }

    pub fn pixmap(display: &Arc<Display>, pixmap: XID, visual: &Visual) -> Result<Arc<Self>, SurfaceError> {
        let (link, pixmap) = connect(display, pixmap)?;
        let request = link.connection.get_geometry(pixmap).map_err(|_| SurfaceError::NoConnection)?;
        let geometry = request.reply().map_err(|_| SurfaceError::NotFound)?;
        // A config with alpha has 32 bits, and programs size their pixmaps by either number.
        let fits = |other: &&Visual| other.depth() == geometry.depth && other.color_masks() == visual.color_masks();
        let visual = display.visuals.iter().find(fits).ok_or(SurfaceError::Mismatch)?;
        Self::new(display, link, pixmap, visual, Size::new(geometry.width, geometry.height), false)
    }

    fn new(
        display: &Arc<Display>,
        link: &Arc<Link>,
        drawable: u32,
        visual: &Visual,
        first_size: Size,
        is_window: bool,
    ) -> Result<Arc<Self>, SurfaceError> {
        let setup = link.connection.setup();
        let format = setup.pixmap_formats.iter().find(|format| format.depth == visual.depth());
        let format = format.filter(|format| format.bits_per_pixel % 8 == 0).ok_or(SurfaceError::Mismatch)?;
        let bytes = usize::from(format.bits_per_pixel / 8);
        let [red, green, blue] = if visual.has_color_masks() { visual.color_masks() } else { [0xff, 0, 0] };
        // Where the server ignores these bits, they still keep alpha for `recall`.
        let alpha = if bytes == 4 { !(red | green | blue) } else { 0 };
        let big_endian = setup.image_byte_order == ImageOrder::MSB_FIRST;

        let gc = link.connection.generate_id().map_err(|_| SurfaceError::NoConnection)?;
        let no_exposures = CreateGCAux::new().graphics_exposures(0);
        link.connection.create_gc(gc, drawable, &no_exposures).map_err(|_| SurfaceError::NoConnection)?;
        let row_alignment = usize::from(format.scanline_pad / 8);
        Ok(Arc::new(Self {
            display: display.clone(),
            link: link.clone(),
            target: Target { drawable, gc, depth: visual.depth(), pixel_bytes: bytes, row_alignment },
            layout: PixelLayout { bytes, masks: [red, green, blue, alpha], big_endian },
            first_size,
            is_window,
            frame: Mutex::default(),
        }))
    }

    pub fn drawable(self: &Arc<Self>, config: Config, can_swap: bool) -> Arc<Drawable> {
        let make = if can_swap { Drawable::new } else { Drawable::without_back_buffer };
        make(config, self.first_size, Some(self.clone()))
    }

    pub fn id(&self) -> XID {
        self.target.drawable.into()
    }

    /// By the events received so far.
    pub fn is_destroyed(&self) -> bool {
        self.is_window && !self.link.is_inherited() && self.link.window_size(self.target.drawable).is_none()
    }

    /// A frame of this size that the server is done with.
    fn idle_frame<'a>(&self, slot: &'a mut Option<Frame>, size: Size) -> Option<&'a mut Frame> {
        if self.link.is_inherited() {
            return None;
        }
        self.link.wait_for_pictures();
        if slot.as_ref().is_none_or(|frame| frame.size != size) {
            *slot = None;
            *slot = Frame::new(&self.link, &self.target, size);
        }
        slot.as_mut()
    }

    fn read(&self, picture: &mut Image, trust_last_picture: bool) {
        if self.link.is_inherited() {
            return;
        }
        self.display.order.wait_until_pictures_are_sent();
        let size = Size::of(picture);
        let mut slot = self.frame.lock();
        let is_known = trust_last_picture && slot.as_ref().is_some_and(|frame| frame.size == size);
        let Some(frame) = self.idle_frame(&mut slot, size) else { return };
        if is_known || frame.get(&self.link, &self.target).is_some() {
            let (stride, row_bytes) = (frame.stride, size.width as usize * self.layout.bytes);
            for (row, y) in frame.bytes().chunks(stride).zip((0..size.height).rev()) {
                self.layout.unpack(&row[..row_bytes], picture.row_mut(0, y));
            }
        }
    }
}

fn connect(display: &Display, id: XID) -> Result<(&Arc<Link>, u32), SurfaceError> {
    let link = display.synced_link().ok_or(SurfaceError::NoConnection)?;
    Ok((link, super::wire_id(id).ok_or(SurfaceError::NotFound)?))
}

impl Surface for XSurface {
    fn size(&self, effort: Effort) -> Option<Size> {
        if !self.is_window || self.link.is_inherited() {
            return None;
        }
        if effort == Effort::Ask {
            self.display.sync();
        }
        if effort == Effort::Ask || self.display.settle() {
            self.link.round_trip();
        }
        self.link.window_size(self.target.drawable)
    }

    fn expect_picture(&self) -> Box<dyn Send> {
        if !self.link.is_inherited() && self.display.settle() {
            // The next glance at the size will not know that requests were made.
            self.link.round_trip();
        }
        Box::new(self.display.order.queue_picture())
    }

    fn show(&self, picture: &Image, area: Rect) {
        let size = Size::of(picture);
        let mut slot = self.frame.lock();
        let Some(frame) = self.idle_frame(&mut slot, size) else { return };
        let (stride, top) = (frame.stride, size.height - area.top as u32);
        self.layout.pack_area(picture, area, frame.bytes(), stride, RowOrder::Downward);
        let area = Area { x: area.left as u32, y: top, size: Size::new(area.width(), area.height()) };
        frame.put(&self.link, &self.target, area);
        self.link.send_picture();
        if !self.is_window {
            self.link.discard_errors();
        }
    }

    fn wait(&self) {
        if !self.link.is_inherited() {
            self.link.wait_for_pictures();
        }
    }

    fn fetch(&self, picture: &mut Image) {
        self.read(picture, false);
    }

    fn recall(&self, picture: &mut Image) {
        self.read(picture, true);
    }
}

impl Drop for XSurface {
    fn drop(&mut self) {
        if !self.link.is_inherited() {
            let _ = self.link.connection.free_gc(self.target.gc);
        }
    }
}
