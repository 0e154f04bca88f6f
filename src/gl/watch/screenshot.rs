//! Saves a picture as a PNG.

use std::error::Error;
use std::path::Path;

use crate::framebuffer::average_samples;
use crate::image::Image;
use crate::pixel::{self, Format, Layout, Size, Type, View};

/// A window's alpha is not seen, so it is left out.
pub fn save(picture: &Image, path: &Path) -> Result<(), Box<dyn Error>> {
    let (shape, stored) = (picture.layout(), picture.view().grid.layout);
    let row_size = Size::flat(shape.extent.width as usize, 1);
    let (mut rows, mut resolved) =
        (vec![0; 3 * row_size.width * shape.extent.height as usize], vec![0; shape.row_bytes()]);
    for (row, y) in rows.chunks_mut((3 * row_size.width).max(1)).zip((0..shape.extent.height).rev()) {
        let samples = [0, 1, 2, 3].map(|layer| picture.row(layer % shape.extent.layers, y));
        average_samples(crate::simd::level(), shape.format, samples, &mut resolved);
        let target = View::tight(row, Layout::new(Format::Rgb, Type::U8), row_size);
        pixel::copy(View::tight(&resolved[..], stored, row_size), target);
    }
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, shape.extent.width, shape.extent.height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rows)?;
    writer.finish()?;
    Ok(std::fs::write(path, file)?)
}
