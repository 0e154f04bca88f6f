//! Display lists that draw a font's glyphs.

use super::context::with_current;

/// Rows run from the bottom, each starting on a byte, with the leftmost pixel in the highest bit.
#[derive(Clone, Debug, Default)]
pub struct Glyph {
    pub width: u16,
    pub height: u16,
    pub origin: [f32; 2],
    pub advance: f32,
    pub rows: Vec<u8>,
}

/// A list is being compiled already.
pub struct Compiling;

pub fn compile_lists(glyphs: &[Glyph], first_list: u32) -> Result<(), Compiling> {
    let compiled = with_current(|context| {
        context.flush_vertices();
        glyphs.iter().zip(first_list..=u32::MAX).try_for_each(|(_glyph, list)| {
            context.new_list(list, crate::gl::constants::GL_COMPILE)?;
            context.end_list()
        })
    });
    compiled.unwrap_or(Ok(())).map_err(|_| Compiling)
}
