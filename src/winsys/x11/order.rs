//! Keeps the program's X requests and our pictures in the order that the program issued them.
//!
//! They travel on two connections, and pictures leave late, from a worker. Xlib shows us each batch of the program's
//! requests before it leaves: we hold it back until earlier pictures are drawn, and note that later pictures must wait
//! for it. A program that makes no requests between frames waits for nothing.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::{Condvar, Mutex};
use x11rb::protocol::xproto as x;

/// How a batch of requests bears on pictures, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Bearing {
    /// It neither sees nor changes them: input, atoms, geometry.
    Unrelated,
    /// It may see them, or tell the program that another client can.
    Observes,
    /// It may draw, or map or resize a window.
    Changes,
}

impl Bearing {
    pub fn of_requests(mut bytes: &[u8]) -> Self {
        let mut most = Self::Unrelated;
        while let [opcode, _, length_0, length_1, ..] = *bytes {
            let length = 4 * usize::from(u16::from_ne_bytes([length_0, length_1]));
            let bearing = Self::of_opcode(opcode);
            match bytes.get(length..) {
                Some(rest) if length > 0 && bearing != Self::Changes => bytes = rest,
                _ => return Self::Changes,
            }
            if bearing > most {
                most = bearing;
            }
        }
        most
    }

    fn of_opcode(opcode: u8) -> Self {
        match opcode {
            x::QUERY_POINTER_REQUEST
            | x::WARP_POINTER_REQUEST
            | x::QUERY_KEYMAP_REQUEST
            | x::GET_GEOMETRY_REQUEST
            | x::GET_WINDOW_ATTRIBUTES_REQUEST
            | x::TRANSLATE_COORDINATES_REQUEST
            | x::QUERY_TREE_REQUEST
            | x::INTERN_ATOM_REQUEST
            | x::GET_PROPERTY_REQUEST
            | x::CHANGE_PROPERTY_REQUEST
            | x::FORCE_SCREEN_SAVER_REQUEST => Self::Unrelated,
            // XSync sends GetInputFocus.
            x::GET_INPUT_FOCUS_REQUEST | x::GET_IMAGE_REQUEST => Self::Observes,
            _ => Self::Changes,
        }
    }
}

#[derive(Default)]
pub struct Order {
    queued_pictures: Mutex<usize>,
    all_sent: Condvar,
    /// The program has sent requests that the server may not have carried out yet.
    unsettled: AtomicBool,
}

impl Order {
    /// Counts a picture as queued until the result is dropped.
    pub fn queue_picture(self: &Arc<Self>) -> QueuedPicture {
        *self.queued_pictures.lock() += 1;
        QueuedPicture(self.clone())
    }

    pub fn wait_until_pictures_are_sent(&self) {
        self.all_sent.wait_while(&mut self.queued_pictures.lock(), |count| *count > 0);
    }

    pub fn note_change(&self) {
        self.unsettled.store(true, Ordering::Release);
    }

    pub fn take_change(&self) -> bool {
        self.unsettled.swap(false, Ordering::AcqRel)
    }
}

pub struct QueuedPicture(Arc<Order>);

impl Drop for QueuedPicture {
    fn drop(&mut self) {
        *self.0.queued_pictures.lock() -= 1;
        self.0.all_sent.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn request(opcode: u8, words: u16) -> Vec<u8> {
        let mut bytes = [[opcode, 0], words.to_ne_bytes()].concat();
        bytes.resize(4 * usize::from(words.max(1)), 0);
        bytes
    }

    #[test]
    fn a_batch_bears_as_much_as_its_weightiest_request() {
        let pointer = request(x::QUERY_POINTER_REQUEST, 2);
        let sync = request(x::GET_INPUT_FOCUS_REQUEST, 1);
        let map = request(x::MAP_WINDOW_REQUEST, 2);
        assert_eq!(Bearing::of_requests(&pointer), Bearing::Unrelated);
        assert_eq!(Bearing::of_requests(&[&sync[..], &pointer].concat()), Bearing::Observes);
        assert_eq!(Bearing::of_requests(&[pointer, sync, map].concat()), Bearing::Changes);
    }

    #[test]
    fn requests_that_cannot_be_walked_count_as_changes() {
        assert_eq!(Bearing::of_requests(&request(x::CHANGE_PROPERTY_REQUEST, 0)), Bearing::Changes);
        assert_eq!(Bearing::of_requests(&request(x::CHANGE_PROPERTY_REQUEST, 9)[..8]), Bearing::Changes);
    }
}
