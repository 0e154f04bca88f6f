//! Pointers into the caller's memory.
//!
//! The caller promises that a pointer covers as much as the specification says the command uses. Methods keep to that
//! length; everything else (null, alignment, overflow) is checked here.

use std::borrow::Cow;
use std::ffi::CStr;
use std::marker::PhantomData;
use std::{ptr, slice};

use bytemuck::{Pod, Zeroable};

/// Memory that we may read, or an offset into a buffer object. The default is null.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct ClientPtr<T = u8> {
    address: usize,
    element: PhantomData<T>,
}

/// Memory that we may write, or an offset into a buffer object. The default is null.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct ClientPtrMut<T = u8>(ClientPtr<T>);

// SAFETY: it is one `usize`, and zero is the null pointer.
unsafe impl<T> Zeroable for ClientPtr<T> {}
// SAFETY: it is one `usize`.
unsafe impl<T: Pod> Pod for ClientPtr<T> {}

impl<T> Default for ClientPtr<T> {
    fn default() -> Self {
        Self::zeroed()
    }
}

impl<T> Default for ClientPtrMut<T> {
    fn default() -> Self {
        Self(ClientPtr::zeroed())
    }
}

impl<T: Pod> ClientPtr<T> {
    /// # Safety
    /// The pointer is null, a buffer offset, or good for what the command reads.
    #[inline(always)]
    pub unsafe fn new(pointer: *const T) -> Self {
        Self { address: pointer.expose_provenance(), element: PhantomData }
    }

    /// The pointer as a number: its offset, if a buffer object is bound.
    #[inline]
    pub fn address(self) -> usize {
        self.address
    }

    #[inline]
    pub fn is_null(self) -> bool {
        self.address == 0
    }

    #[inline]
    pub fn cast<U: Pod>(self) -> ClientPtr<U> {
        ClientPtr { address: self.address, element: PhantomData }
    }

    #[inline]
    pub fn byte_offset(self, bytes: usize) -> Self {
        Self { address: self.address.wrapping_add(bytes), element: PhantomData }
    }

    /// The raw pointer, unless it is null or `count` elements cannot lie behind it.
    #[inline(always)]
    fn checked(self, count: usize) -> Option<*mut T> {
        let size = count.checked_mul(size_of::<T>()).filter(|&size| size <= isize::MAX as usize)?;
        self.address.checked_add(size)?;
        (!self.is_null()).then(|| ptr::with_exposed_provenance_mut(self.address))
    }

    #[inline(always)]
    pub fn read_array<const N: usize>(self) -> Option<[T; N]> {
        let pointer: *const [T; N] = ptr::with_exposed_provenance(self.address);
        // SAFETY: the caller's promise; any bytes are a valid `T`.
        (!pointer.is_null()).then(|| unsafe { pointer.read_unaligned() })
    }

    #[inline]
    pub fn read_one(self) -> Option<T> {
        self.read_array().map(|[value]| value)
    }

    /// `count` elements, copied only if they are misaligned. Null gives `None`, unless `count` is zero.
    #[inline]
    pub fn read<'a>(self, count: usize) -> Option<Cow<'a, [T]>> {
        let bytes = self.cast::<u8>().bytes(count.checked_mul(size_of::<T>())?)?;
        Some(bytemuck::try_cast_slice(bytes).map_or_else(|_| bytemuck::pod_collect_to_vec(bytes).into(), Cow::Borrowed))
    }

    /// `count` groups of `group_size` elements. A negative count reads nothing, and is for the method to report.
    #[inline]
    pub fn read_groups<'a>(self, count: i32, group_size: usize) -> Option<Cow<'a, [T]>> {
        self.read(usize::try_from(count).unwrap_or(0).checked_mul(group_size)?)
    }
}

impl ClientPtr<u8> {
    /// Null gives `None`, unless `length` is zero. The slice must not outlive the command.
    #[inline]
    pub fn bytes<'a>(self, length: usize) -> Option<&'a [u8]> {
        if length == 0 {
            return Some(&[]);
        }
        // SAFETY: the caller's promise.
        self.checked(length).map(|pointer| unsafe { slice::from_raw_parts(pointer, length) })
    }

    /// The bytes before the terminating zero.
    pub fn c_string<'a>(self) -> Option<&'a [u8]> {
        // SAFETY: the caller's promise.
        self.checked(1).map(|pointer| unsafe { CStr::from_ptr(pointer.cast()) }.to_bytes())
    }

    /// A string of `length` bytes, or a terminated one if `length` is negative.
    pub fn string<'a>(self, length: i32) -> Option<&'a [u8]> {
        usize::try_from(length).map_or_else(|_| self.c_string(), |length| self.bytes(length))
    }
}

impl<T: Pod> ClientPtrMut<T> {
    /// # Safety
    /// The pointer is null, a buffer offset, or good for what the command writes.
    #[inline(always)]
    pub unsafe fn new(pointer: *mut T) -> Self {
        // SAFETY: what may be written may be read.
        Self(unsafe { ClientPtr::new(pointer) })
    }

    /// The pointer as a number: its offset, if a buffer object is bound.
    pub fn address(self) -> usize {
        self.0.address
    }

    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn cast<U: Pod>(self) -> ClientPtrMut<U> {
        ClientPtrMut(self.0.cast())
    }

    /// Does nothing if the pointer is null.
    pub fn write(self, values: &[T]) {
        if let Some(pointer) = self.0.checked(values.len()) {
            // SAFETY: the caller's promise. Bytes need no alignment.
            unsafe { ptr::copy(values.as_ptr().cast::<u8>(), pointer.cast(), size_of_val(values)) }
        }
    }

    pub fn write_one(self, value: T) {
        self.write(&[value]);
    }

    pub fn write_at(self, index: usize, value: T) {
        if !self.is_null() {
            Self(self.0.byte_offset(index * size_of::<T>())).write_one(value);
        }
    }
}

impl ClientPtrMut<u8> {
    /// Null gives `None`, unless `length` is zero. The slice must not outlive the command.
    pub fn bytes_mut<'a>(self, length: usize) -> Option<&'a mut [u8]> {
        if length == 0 {
            return Some(&mut []);
        }
        // SAFETY: the caller's promise.
        self.0.checked(length).map(|pointer| unsafe { slice::from_raw_parts_mut(pointer, length) })
    }

    /// Writes as much of `text` as fits in `capacity` bytes with a terminator, and returns its length without that.
    pub fn write_string(self, text: &[u8], capacity: usize) -> usize {
        if capacity == 0 || self.is_null() {
            return 0;
        }
        let length = text.len().min(capacity - 1);
        self.write(&text[..length]);
        self.write_at(length, 0);
        length
    }
}

#[cfg(test)]
impl<T: Pod> ClientPtr<T> {
    pub fn from_slice(values: &[T]) -> Self {
        // SAFETY: the test keeps the slice alive.
        unsafe { Self::new(values.as_ptr()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn misaligned_elements_are_read() {
        let words = [0x0403_0201_u32.to_le(), 0x0807_0605_u32.to_le()];
        let pointer = ClientPtr::from_slice(&words).byte_offset(1);
        assert_eq!(*pointer.read(1).unwrap(), [0x0504_0302_u32.to_le()]);
    }

    #[test]
    fn null_and_impossible_lengths_read_nothing() {
        assert_eq!(ClientPtr::<f32>::default().read(1), None);
        assert_eq!(ClientPtr::<f32>::default().read(0).unwrap().len(), 0);
        assert_eq!(ClientPtr::from_slice(&[1.0_f32]).read(usize::MAX / 4), None);
    }

    #[test]
    fn strings_are_cut_to_fit() {
        let mut buffer = [0xff_u8; 5];
        // SAFETY: the buffer is larger than the capacity.
        let pointer = unsafe { ClientPtrMut::new(buffer.as_mut_ptr()) };
        assert_eq!(pointer.write_string(b"relic", 4), 3);
        assert_eq!(&buffer, b"rel\0\xff");
    }
}
