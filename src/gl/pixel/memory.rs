//! Where a command's pixels are: in the program's memory, in a pixel buffer, or captured in a display list.

use std::ops::Range;
use std::sync::Arc;

use super::{Accepts, ClientFormat};
use crate::gl::prelude::*;
use crate::pixel::{Grid, PixelBuffer, Pixels, PixelsMut, Placement, Size, StorageModes, View};
use crate::render::SharedBytes;

/// Which of the pixel storage modes apply.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Flat,
    Volume,
    /// None do.
    Raw,
}

impl Shape {
    pub fn of(dimensions: usize) -> Self {
        if dimensions == 3 { Self::Volume } else { Self::Flat }
    }

    fn place(self, modes: StorageModes, client: ClientFormat, size: Size) -> Option<Placement> {
        let modes = match self {
            Self::Flat => modes.flat(),
            Self::Volume => modes,
            Self::Raw => StorageModes::TIGHT,
        };
        modes.place(client.format, client.ty, size)
    }
}

/// The pointer argument of a command that reads pixels.
#[derive(Clone)]
pub enum Input {
    /// An offset, if a pixel unpack buffer is bound.
    Pointer(ClientPtr),
    /// What the pointer led to when the command was compiled.
    Captured(Result<Option<Arc<PixelBuffer>>>),
}

/// The arguments that describe an image in memory, not yet checked.
#[derive(Clone)]
pub struct ClientImage {
    pub size: [GLsizei; 3],
    pub format: GLenum,
    pub ty: GLenum,
    pub input: Input,
}

impl ClientImage {
    pub fn new(size: [GLsizei; 3], format: GLenum, ty: GLenum, pointer: ClientPtr) -> Self {
        Self { size, format, ty, input: Input::Pointer(pointer) }
    }

    pub fn check(&self, accepts: Accepts) -> Result<(ClientFormat, Size)> {
        Ok((ClientFormat::parse(self.format, self.ty, accepts)?, checked_size(self.size)?))
    }
}

pub fn checked_size([width, height, depth]: [GLsizei; 3]) -> Result<Size> {
    Ok([non_negative("width", width)?, non_negative("height", height)?, non_negative("depth", depth)?].into())
}

/// Pixels that can be read until the command returns.
pub enum Unpacked<'a> {
    Borrowed(Pixels<'a>),
    Buffer { bytes: SharedBytes, span: Range<usize>, grid: Grid },
}

impl Unpacked<'_> {
    pub fn view(&self) -> Pixels<'_> {
        match self {
            Self::Borrowed(pixels) => *pixels,
            Self::Buffer { bytes, span, grid } => View { bytes: &bytes[span.clone()], grid: *grid },
        }
    }
}

/// What a command that returns pixels was told to write.
#[derive(Clone, Copy)]
pub struct Output {
    pub pointer: ClientPtrMut,
    pub client: ClientFormat,
    pub shape: Shape,
}

/// The bytes of a buffer that an image at `offset` takes.
fn span_in_buffer(
    placement: Option<Placement>,
    client: ClientFormat,
    offset: usize,
    length: usize,
) -> Result<Placement> {
    let unit = client.ty.size();
    if !offset.is_multiple_of(unit) {
        return Err(invalid_operation!(
            "the offset into the pixel buffer, {offset}, is no multiple of the type's {unit} bytes"
        ));
    }
    let placed = placement.and_then(|Placement { span, grid }| match span.is_empty() {
        true => Some(Placement { span, grid }),
        false => Some(Placement { span: span.start.checked_add(offset)?..span.end.checked_add(offset)?, grid }),
    });
    placed
        .filter(|placement| placement.span.end <= length)
        .ok_or_else(|| invalid_operation!("the pixels at offset {offset} reach past the pixel buffer's {length} bytes"))
}

fn too_large() -> Error {
    invalid_value!("the image, with the pixel storage modes, is larger than the address space")
}

impl Context {
    /// `None` for a null pointer.
    pub(in crate::gl) fn unpack<'a>(
        &self,
        input: &'a Input,
        client: ClientFormat,
        size: Size,
        shape: Shape,
    ) -> Result<Option<Unpacked<'a>>> {
        let pointer = match input {
            Input::Pointer(pointer) => *pointer,
            Input::Captured(Err(error)) => return Err(error.clone()),
            Input::Captured(Ok(pixels)) => return Ok(pixels.as_ref().map(|pixels| Unpacked::Borrowed(pixels.view()))),
        };
        let placement = shape.place(self.pixel.unpack, client, size);
        if let Some(buffer) = &self.buffers.pixel_unpack {
            let bytes = buffer.contents()?;
            let Placement { span, grid } = span_in_buffer(placement, client, pointer.address(), bytes.len())?;
            return Ok(Some(Unpacked::Buffer { bytes, span, grid }));
        }
        if pointer.is_null() {
            return Ok(None);
        }
        let Placement { span, grid } = placement.ok_or_else(too_large)?;
        let bytes = pointer.byte_offset(span.start).bytes(span.len()).ok_or_else(too_large)?;
        Ok(Some(Unpacked::Borrowed(View { bytes, grid })))
    }

    /// Copies a command's pixels for a display list. `described` is `None` if the command is bound to fail.
    pub(in crate::gl) fn capture_input(
        &self,
        input: &Input,
        described: Option<(ClientFormat, Size)>,
        shape: Shape,
    ) -> Input {
        let copy = |(client, size)| match self.unpack(input, client, size, shape)? {
            Some(pixels) => Ok(Some(Arc::new(PixelBuffer::copy_of(pixels.view())?))),
            None => Ok(None),
        };
        Input::Captured(described.map_or(Ok(None), copy))
    }

    /// An image with a side longer than `limit` is not read, since the command will refuse it.
    pub(in crate::gl) fn capture_image(&self, image: ClientImage, shape: Shape, limit: usize) -> ClientImage {
        let described =
            image.check(Accepts::Texture).ok().filter(|(_, size)| size.to_array().iter().all(|&side| side <= limit));
        ClientImage { input: self.capture_input(&image.input, described, shape), ..image }
    }

    /// Checks that an image of `size` can be written, without writing it.
    pub(in crate::gl) fn check_output(&self, output: Output, size: Size) -> Result<()> {
        self.pack(output, size, |_| {})
    }

    /// Lets `write` fill in the output. It is not called for a null pointer.
    pub(in crate::gl) fn pack(&self, output: Output, size: Size, write: impl FnOnce(PixelsMut)) -> Result<()> {
        let Output { pointer, client, shape } = output;
        let placement = shape.place(self.pixel.pack, client, size);
        if let Some(buffer) = &self.buffers.pixel_pack {
            return buffer.modify(|bytes| {
                let Placement { span, grid } = span_in_buffer(placement, client, pointer.address(), bytes.len())?;
                write(View { bytes: &mut bytes[span], grid });
                Ok(())
            })?;
        }
        let Placement { span, grid } = placement.ok_or_else(too_large)?;
        if let Some(bytes) = pointer.bytes_mut(span.end) {
            write(View { bytes: &mut bytes[span], grid });
        }
        Ok(())
    }
}
