//! Images in memory of exactly the size that the specification gives them, so that a byte too far is seen.

use crate::Input;
use crate::gl::*;
use crate::registry::registry;

/// With the components of each.
#[rustfmt::skip]
const FORMATS: &[(u32, usize)] = &[
    (GL_RGBA, 4), (GL_BGRA, 4), (GL_ABGR_EXT, 4), (GL_RGB, 3), (GL_BGR, 3), (GL_RG, 2), (GL_LUMINANCE_ALPHA, 2),
    (GL_RED, 1), (GL_GREEN, 1), (GL_BLUE, 1), (GL_ALPHA, 1), (GL_LUMINANCE, 1), (GL_INTENSITY, 1), (GL_COLOR_INDEX, 1),
    (GL_STENCIL_INDEX, 1), (GL_DEPTH_COMPONENT, 1), (GL_DEPTH_STENCIL, 1),
];
/// With the bits of one component.
#[rustfmt::skip]
const PLAIN_TYPES: &[(u32, usize)] = &[
    (GL_UNSIGNED_BYTE, 8), (GL_BYTE, 8), (GL_UNSIGNED_SHORT, 16), (GL_SHORT, 16), (GL_HALF_FLOAT, 16),
    (GL_UNSIGNED_INT, 32), (GL_INT, 32), (GL_FLOAT, 32), (GL_BITMAP, 1),
];
/// With the bits of one pixel.
#[rustfmt::skip]
const PACKED_TYPES: &[(u32, usize)] = &[
    (GL_UNSIGNED_BYTE_3_3_2, 8), (GL_UNSIGNED_BYTE_2_3_3_REV, 8), (GL_UNSIGNED_SHORT_5_6_5, 16),
    (GL_UNSIGNED_SHORT_5_6_5_REV, 16), (GL_UNSIGNED_SHORT_4_4_4_4, 16), (GL_UNSIGNED_SHORT_4_4_4_4_REV, 16),
    (GL_UNSIGNED_SHORT_5_5_5_1, 16), (GL_UNSIGNED_SHORT_1_5_5_5_REV, 16), (GL_UNSIGNED_INT_8_8_8_8, 32),
    (GL_UNSIGNED_INT_8_8_8_8_REV, 32), (GL_UNSIGNED_INT_10_10_10_2, 32), (GL_UNSIGNED_INT_2_10_10_10_REV, 32),
    (GL_UNSIGNED_INT_24_8, 32),
];
/// With the bytes of one block.
#[rustfmt::skip]
const BLOCK_FORMATS: &[(u32, usize)] = &[
    (GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8), (GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8), (GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 16),
    (GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16), (GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 8),
    (GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, 16), (GL_COMPRESSED_RED_RGTC1, 8), (GL_COMPRESSED_SIGNED_RED_RGTC1, 8),
    (GL_COMPRESSED_RG_RGTC2, 16), (GL_COMPRESSED_SIGNED_RG_RGTC2, 16),
];

#[derive(Clone, Copy)]
struct Size {
    width: usize,
    height: usize,
    depth: usize,
}

impl Size {
    fn choose(input: &mut Input) -> Self {
        let [width, height, depth] = [70, 9, 4].map(|most| input.within(0..=most) as usize);
        Self { width, height, depth }
    }

    fn of_level(target: u32, level: i32) -> Self {
        let names = [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH];
        let [width, height, depth] = names.map(|name| level_parameter(target, level, name));
        Self { width, height, depth }
    }
}

fn level_parameter(target: u32, level: i32, name: u32) -> usize {
    let mut value = 0_i32;
    gl!(glGetTexLevelParameteriv(target, level, name, &raw mut value));
    value as usize
}

struct Pixels {
    format: u32,
    kind: u32,
    bytes: Vec<u8>,
}

impl Pixels {
    /// Sets the store modes for both directions. Only a volume heeds those for images.
    fn choose(input: &mut Input, size: Size, is_volume: bool) -> Self {
        let &(format, components) = input.pick(FORMATS);
        let (&(kind, bits), elements) =
            if input.one_in(3) { (input.pick(PACKED_TYPES), 1) } else { (input.pick(PLAIN_TYPES), components) };
        let alignment = *input.pick(&[1_usize, 2, 4, 8]);
        gl!(glPixelStorei(GL_PACK_ALIGNMENT, alignment));
        gl!(glPixelStorei(GL_UNPACK_ALIGNMENT, alignment));
        let mut mode = |pack: u32, unpack: u32, most: i32| {
            let value = if input.one_in(3) { input.within(0..=most) } else { 0 };
            gl!(glPixelStorei(pack, value));
            gl!(glPixelStorei(unpack, value));
            value as usize
        };
        mode(GL_PACK_SWAP_BYTES, GL_UNPACK_SWAP_BYTES, 1);
        mode(GL_PACK_LSB_FIRST, GL_UNPACK_LSB_FIRST, 1);
        let row_length = mode(GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH, 90);
        let image_height = mode(GL_PACK_IMAGE_HEIGHT, GL_UNPACK_IMAGE_HEIGHT, 12);
        let columns = mode(GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS, 20) + size.width;
        let mut rows = mode(GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS, 3) + size.height;
        let images = mode(GL_PACK_SKIP_IMAGES, GL_UNPACK_SKIP_IMAGES, 2) + size.depth;
        if is_volume {
            rows += images.saturating_sub(1) * if image_height > 0 { image_height } else { size.height };
        }
        let bytes_of = |pixels: usize| (pixels * elements * bits).div_ceil(8);
        let stride = bytes_of(if row_length > 0 { row_length } else { size.width }).next_multiple_of(alignment);
        let is_empty = size.width == 0 || size.height == 0 || is_volume && size.depth == 0;
        Self { format, kind, bytes: input.data(if is_empty { 0 } else { (rows - 1) * stride + bytes_of(columns) }) }
    }
}

fn change_transfer(input: &mut Input) {
    const STAGES: [u32; 5] = [GL_COLOR_TABLE, GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_HISTOGRAM, GL_MINMAX];
    const BORDERS: [u32; 3] = [GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER];
    match input.within(0..=3) {
        0 => gl!(glPixelTransferf(*input.pick(registry().group("PixelTransferParameter")), input.real() as f32)),
        1 => gl!(glEnable(*input.pick(&STAGES))),
        2 => gl!(glConvolutionParameteri(*input.pick(&STAGES), GL_CONVOLUTION_BORDER_MODE, *input.pick(&BORDERS))),
        _ => gl!(glPixelZoom(input.real() as f32, input.real() as f32)),
    };
}

fn sample(input: &mut Input, target: u32) {
    gl!(glTexParameteri(target, GL_TEXTURE_MIN_FILTER, *input.pick(registry().group("TextureMinFilter"))));
    gl!(glTexParameteri(target, GL_TEXTURE_WRAP_S, *input.pick(registry().group("TextureWrapMode"))));
    gl!(glTexParameteri(target, GL_GENERATE_MIPMAP, input.within(0..=1)));
    gl!(glEnable(target));
    draw(GL_QUADS);
    gl!(glDisable(target));
}

fn read_back(input: &mut Input, target: u32, level: i32) {
    let mut pixels = Pixels::choose(input, Size::of_level(target, level), target == GL_TEXTURE_3D);
    gl!(glGetTexImage(target, level, pixels.format, pixels.kind, pixels.bytes.as_mut_ptr()));
}

pub fn unpack(input: &mut Input) {
    while !input.is_empty() {
        let target = *input.pick(&[GL_TEXTURE_2D, GL_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_RECTANGLE]);
        let size = Size::choose(input);
        let size = if target == GL_TEXTURE_1D { Size { height: 1, ..size } } else { size };
        let Size { width, height, depth } = size;
        let Pixels { format, kind, mut bytes } = Pixels::choose(input, size, target == GL_TEXTURE_3D);
        let (data, level, border) = (bytes.as_mut_ptr(), i32::from(input.one_in(8)), i32::from(input.one_in(4)));
        let (internal, [x, y]) = (*input.pick(&registry().internal_formats), [(); 2].map(|()| input.within(-1..=4)));
        match (target, input.within(0..=5)) {
            (GL_TEXTURE_1D, 0) => gl!(glTexSubImage1D(target, level, x, width, format, kind, data)),
            (GL_TEXTURE_1D, 1) => gl!(glColorTable(GL_COLOR_TABLE, internal, width, format, kind, data)),
            (GL_TEXTURE_1D, 2) => gl!(glConvolutionFilter1D(GL_CONVOLUTION_1D, internal, width, format, kind, data)),
            (GL_TEXTURE_1D, _) => gl!(glTexImage1D(target, level, internal, width, border, format, kind, data)),
            (GL_TEXTURE_3D, 0) => {
                gl!(glTexSubImage3D(target, level, x, y, 0, width, height, depth, format, kind, data))
            }
            (GL_TEXTURE_3D, _) => {
                gl!(glTexImage3D(target, level, internal, width, height, depth, border, format, kind, data))
            }
            (_, 0) => gl!(glTexSubImage2D(target, level, x, y, width, height, format, kind, data)),
            (_, 1) => gl!(glDrawPixels(width, height, format, kind, data)),
            (_, 2) => gl!(glReadPixels(x, y, width, height, format, kind, data)),
            (_, 3) => gl!(glConvolutionFilter2D(GL_CONVOLUTION_2D, internal, width, height, format, kind, data)),
            (_, _) => gl!(glTexImage2D(target, level, internal, width, height, border, format, kind, data)),
        };
        match input.within(0..=2) {
            0 => read_back(input, target, level),
            1 => sample(input, target),
            _ => change_transfer(input),
        }
    }
}

pub fn compressed(input: &mut Input) {
    let target = GL_TEXTURE_2D;
    while !input.is_empty() {
        let (&(format, block_bytes), Size { width, height, .. }) = (input.pick(BLOCK_FORMATS), Size::choose(input));
        let (level, [x, y]) = (i32::from(input.one_in(4)), [(); 2].map(|()| *input.pick(&[0, 4, 8, 1, -4, i32::MAX])));
        let right_length = width.div_ceil(4) * height.div_ceil(4) * block_bytes;
        let length = if input.one_in(8) { input.within(0..=200) as usize } else { right_length };
        let blocks = input.data(length);
        match input.within(0..=5) {
            0 | 1 => gl!(glCompressedTexImage2D(target, level, format, width, height, 0, length, blocks.as_ptr())),
            2 => gl!(glCompressedTexSubImage2D(target, level, x, y, width, height, format, length, blocks.as_ptr())),
            3 => gl!(glCopyTexSubImage2D(target, level, x, y, 0, 0, width, height)),
            4 => gl!(glGenerateMipmap(target)),
            _ => {
                let pixels = Pixels::choose(input, Size { width, height, depth: 1 }, false);
                gl!(glTexImage2D(
                    target,
                    level,
                    format,
                    width,
                    height,
                    0,
                    pixels.format,
                    pixels.kind,
                    pixels.bytes.as_ptr()
                ))
            }
        };
        let mut stored = vec![0_u8; level_parameter(target, level, GL_TEXTURE_COMPRESSED_IMAGE_SIZE)];
        gl!(glGetCompressedTexImage(target, level, stored.as_mut_ptr()));
        if input.one_in(2) { read_back(input, target, level) } else { sample(input, target) }
    }
}
