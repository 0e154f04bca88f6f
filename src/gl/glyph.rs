//! Display lists that draw the glyphs of a window system's font.

use std::sync::Arc;

use super::pixel::Input;
use super::prelude::*;
use crate::pixel::{Format, Layout, PixelBuffer, Size, Type, View};

/// Rows run from the bottom, each starting on a byte, with the leftmost pixel in the highest bit.
#[derive(Clone, Debug, Default)]
pub struct Glyph {
    pub width: u16,
    pub height: u16,
    pub origin: [f32; 2],
    pub advance: f32,
    pub rows: Vec<u8>,
}

impl Context {
    /// Makes each glyph a list of one `glBitmap`. It fails while another list is being compiled.
    pub fn compile_glyph_lists(&mut self, glyphs: &[Glyph], first_list: GLuint) -> Result<()> {
        self.flush_vertices();
        // There is no list 0, and fonts are often loaded from character 0 to list 0.
        for (glyph, list) in glyphs.iter().zip(first_list..=GLuint::MAX).filter(|&(_, list)| list != 0) {
            let (layout, size) = (Layout::new(Format::ColorIndex, Type::Bitmap), [glyph.width, glyph.height, 1]);
            let bits = PixelBuffer::copy_of(View::tight(&glyph.rows[..], layout, Size::from(size.map(usize::from))))?;
            let input = Input::Captured(Ok((!glyph.rows.is_empty()).then(|| Arc::new(bits))));
            self.new_list(list, GL_COMPILE)?;
            let saved = self.save_bitmap(size.map(GLsizei::from), glyph.origin, [glyph.advance, 0.0], input);
            self.end_list().and(saved)?;
        }
        Ok(())
    }
}
