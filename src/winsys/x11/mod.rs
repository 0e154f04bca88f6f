//! What GLX and EGL need of an X server, which need not have the GLX extension.

mod display;
pub mod font;
mod frame;
mod link;
mod order;
mod surface;
mod visual;

pub use display::{Display, ExtensionCodes, RawDisplay};
pub use surface::{SurfaceError, XSurface};
pub use visual::Visual;

/// An ID as the protocol has it. Xlib's type is wider on 64-bit systems.
fn wire_id(id: impl TryInto<u32>) -> Option<u32> {
    id.try_into().ok()
}

/// Copies `items` to memory that the program frees with `XFree`. Null if there are none.
pub fn allocate<T: Copy>(items: &[T]) -> *mut T {
    if items.is_empty() {
        return std::ptr::null_mut();
    }
    // SAFETY: malloc gives null or room for the items, aligned for any C type. XFree is `free`.
    unsafe {
        let copy = libc::malloc(size_of_val(items)).cast::<T>();
        if !copy.is_null() {
            copy.copy_from_nonoverlapping(items.as_ptr(), items.len());
        }
        copy
    }
}
