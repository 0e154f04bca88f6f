//! A picture in the X server's format, in memory that the server shares where it can.

use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::sync::Arc;

use x11rb::connection::{Connection, RequestConnection};
use x11rb::protocol::shm::{self, ConnectionExt as _};
use x11rb::protocol::xproto::{ConnectionExt as _, Drawable, Gcontext, ImageFormat};

use super::link::Link;
use crate::gl::drawable::Size;

/// An X drawable, and what it takes to put pixels there.
pub struct Target {
    pub drawable: Drawable,
    pub gc: Gcontext,
    pub depth: u8,
    pub pixel_bytes: usize,
    /// Rows are padded to a multiple of this many bytes.
    pub row_alignment: usize,
}

impl Target {
    fn row_bytes(&self, width: u32) -> usize {
        (width as usize * self.pixel_bytes).next_multiple_of(self.row_alignment)
    }
}

/// A rectangle in X's terms: `y` counts from the top.
#[derive(Clone, Copy)]
pub struct Area {
    pub x: u32,
    pub y: u32,
    pub size: Size,
}

/// Rows run from the top.
pub struct Frame {
    pub size: Size,
    pub stride: usize,
    memory: Memory,
}

enum Memory {
    Shared(Segment),
    Private(Vec<u32>),
}

impl Frame {
    pub fn new(link: &Arc<Link>, target: &Target, size: Size) -> Option<Self> {
        let stride = target.row_bytes(size.width);
        let length = stride.checked_mul(size.height as usize).filter(|&length| length > 0)?;
        let memory = match link.share_memory(|| Segment::attach(link, length)) {
            Some(segment) => Memory::Shared(segment),
            None => Memory::Private(bytemuck::try_zeroed_vec(length.div_ceil(4)).ok()?),
        };
        Some(Self { size, stride, memory })
    }

    /// The server must have drawn the last `put` before these are changed.
    pub fn bytes(&mut self) -> &mut [u8] {
        match &mut self.memory {
            // SAFETY: the mapping is ours and lives as long as the segment; the server writes only during `get`.
            Memory::Shared(segment) => unsafe { std::slice::from_raw_parts_mut(segment.start.cast(), segment.length) },
            Memory::Private(words) => bytemuck::cast_slice_mut(words),
        }
    }

    /// Asks the server to copy an area of the frame to the same place in the drawable.
    pub fn put(&mut self, link: &Link, target: &Target, area: Area) -> Option<()> {
        let Memory::Shared(segment) = &self.memory else { return self.put_through_socket(link, target, area) };
        let request = shm::PutImageRequest {
            drawable: target.drawable,
            gc: target.gc,
            total_width: self.size.width as u16,
            total_height: self.size.height as u16,
            src_x: area.x as u16,
            src_y: area.y as u16,
            src_width: area.size.width as u16,
            src_height: area.size.height as u16,
            dst_x: area.x as i16,
            dst_y: area.y as i16,
            depth: target.depth,
            format: ImageFormat::Z_PIXMAP.into(),
            send_event: false,
            shmseg: segment.id,
            offset: 0,
        };
        link.connection.send_trait_request_without_reply(request).ok().map(drop)
    }

    fn put_through_socket(&mut self, link: &Link, target: &Target, area: Area) -> Option<()> {
        const HEADER_BYTES: usize = 28;
        const BAND_BYTES: usize = 1 << 18;
        let (stride, row_bytes) = (self.stride, target.row_bytes(area.size.width));
        let room = BAND_BYTES.min(link.connection.maximum_request_bytes() - HEADER_BYTES);
        let band_rows = (room / row_bytes).max(1);
        let columns = area.x as usize * target.pixel_bytes..(area.x + area.size.width) as usize * target.pixel_bytes;
        let rows = &self.bytes()[area.y as usize * stride..][..area.size.height as usize * stride];
        let mut cropped = Vec::new();
        for (band, y) in rows.chunks(band_rows * stride).zip((area.y..).step_by(band_rows)) {
            let height = band.len() / stride;
            let data = if row_bytes == stride && area.x == 0 {
                band
            } else {
                cropped.resize(height * row_bytes, 0);
                for (to, from) in cropped.chunks_mut(row_bytes).zip(band.chunks(stride)) {
                    to[..columns.len()].copy_from_slice(&from[columns.clone()]);
                }
                &cropped
            };
            let (width, x) = (area.size.width as u16, area.x as i16);
            let Target { drawable, gc, depth, .. } = *target;
            link.connection
                .put_image(ImageFormat::Z_PIXMAP, drawable, gc, width, height as u16, x, y as i16, 0, depth, data)
                .ok()?;
        }
        Some(())
    }

    /// Fills the frame from the drawable. It fails for a window that is not wholly on the screen.
    pub fn get(&mut self, link: &Link, target: &Target) -> Option<()> {
        let (width, height) = (self.size.width as u16, self.size.height as u16);
        let (drawable, format) = (target.drawable, ImageFormat::Z_PIXMAP);
        if let Memory::Shared(segment) = &self.memory {
            let request =
                link.connection.shm_get_image(drawable, 0, 0, width, height, !0, format.into(), segment.id, 0);
            return request.ok()?.reply().ok().map(drop);
        }
        let request = link.connection.get_image(format, drawable, 0, 0, width, height, !0);
        let pixels = request.ok()?.reply().ok()?.data;
        let length = self.stride * usize::from(height);
        self.bytes()[..length].copy_from_slice(pixels.get(..length)?);
        Some(())
    }
}

/// Passed as a file descriptor, which unlike a System V ID means the same in every container, and cannot leak.
struct Segment {
    link: Arc<Link>,
    id: shm::Seg,
    start: *mut libc::c_void,
    length: usize,
}

// SAFETY: the segment owns its mapping, and hands it out only through `&mut Frame`.
unsafe impl Send for Segment {}

impl Segment {
    fn attach(link: &Arc<Link>, length: usize) -> Option<Self> {
        let id = link.connection.generate_id().ok()?;
        // SAFETY: the descriptor is new and ours alone, and the mapping covers no more than the file.
        let (file, start) = unsafe {
            let descriptor = libc::memfd_create(c"relicgl-frame".as_ptr(), libc::MFD_CLOEXEC);
            let file = std::fs::File::from((descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor))?);
            file.set_len(length as u64).ok()?;
            let access = libc::PROT_READ | libc::PROT_WRITE;
            let start = libc::mmap(
                std::ptr::null_mut(),
                length,
                access,
                libc::MAP_SHARED | libc::MAP_POPULATE,
                file.as_raw_fd(),
                0,
            );
            (file, start)
        };
        let segment = (start != libc::MAP_FAILED).then(|| Self { link: link.clone(), id, start, length })?;
        link.connection.shm_attach_fd(id, OwnedFd::from(file), false).ok()?.check().ok()?;
        Some(segment)
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        if !self.link.is_inherited() {
            let _ = self.link.connection.shm_detach(self.id);
            let _ = self.link.connection.flush();
        }
        // SAFETY: `attach` mapped this range, and no borrow of it outlives the segment.
        unsafe { libc::munmap(self.start, self.length) };
    }
}
