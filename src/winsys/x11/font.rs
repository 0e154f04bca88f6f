//! The glyphs of an X font, as bitmaps.

use std::ops::Range;

use x11_dl::xlib::Font;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{
    ChangeGCAux, Char2b, Charinfo, ConnectionExt, CreateGCAux, GcontextWrapper, ImageFormat, ImageOrder, PixmapWrapper,
    QueryFontReply, Rectangle, Setup,
};

use super::{Display, wire_id};
use crate::gl::glyph::Glyph;

/// One glyph for each code, empty where the font has none; `None` if there is no such font.
pub fn glyphs(display: &Display, font: Font, codes: Range<u32>) -> Option<Vec<Glyph>> {
    let (connection, font) = (&display.synced_link()?.connection, wire_id(font)?);
    let description = connection.query_font(font).ok()?.reply().ok()?;
    let (low, high) = (description.min_bounds, description.max_bounds);
    let cell_width = (high.right_side_bearing - low.left_side_bearing).max(1) as u16;
    let cell_height = (high.ascent + high.descent).max(1) as u16;
    let root = connection.setup().roots.first()?.root;
    let cell = PixmapWrapper::create_pixmap(connection, 1, root, cell_width, cell_height).ok()?;
    let gc = GcontextWrapper::create_gc(connection, cell.pixmap(), &CreateGCAux::new().font(font)).ok()?;
    let (pixmap, pen) = (cell.pixmap(), gc.gcontext());

    let draw = |code: u32, metrics: Charinfo| {
        let (width, height) = ink_size(metrics)?;
        connection.change_gc(pen, &ChangeGCAux::new().foreground(0)).ok()?;
        connection.poly_fill_rectangle(pixmap, pen, &[Rectangle { x: 0, y: 0, width, height }]).ok()?;
        connection.change_gc(pen, &ChangeGCAux::new().foreground(1)).ok()?;
        let Char2b { byte1, byte2 } = split(code)?;
        let text_item = [1, 0, byte1, byte2];
        connection.poly_text16(pixmap, pen, -metrics.left_side_bearing, metrics.ascent, &text_item).ok()?;
        connection.get_image(ImageFormat::XY_PIXMAP, pixmap, 0, 0, width, height, 1).ok()
    };
    // All requests go out before the first reply is awaited.
    let requests: Vec<_> =
        codes.map(|code| metrics(&description, code).map(|metrics| (metrics, draw(code, metrics)))).collect();
    let glyphs = requests.into_iter().map(|request| {
        let Some((metrics, image)) = request else { return Glyph::default() };
        let image = image.and_then(|cookie| cookie.reply().ok());
        to_glyph(connection.setup(), metrics, image.as_ref().map(|image| &image.data[..]))
    });
    Some(glyphs.collect())
}

fn split(code: u32) -> Option<Char2b> {
    let [byte1, byte2] = u16::try_from(code).ok()?.to_be_bytes();
    Some(Char2b { byte1, byte2 })
}

fn metrics(font: &QueryFontReply, code: u32) -> Option<Charinfo> {
    let place = |value: u32, first: u32, last: u32| (first..=last).contains(&value).then(|| value - first);
    let (first, last) = (u32::from(font.min_char_or_byte2), u32::from(font.max_char_or_byte2));
    let index = if font.max_byte1 == 0 {
        place(code, first, last)?
    } else {
        let row = place(code >> 8, font.min_byte1.into(), font.max_byte1.into())?;
        place(code & 0xff, first, last)? + row * (last - first + 1)
    };
    if font.char_infos.is_empty() { Some(font.max_bounds) } else { font.char_infos.get(index as usize).copied() }
}

fn ink_size(metrics: Charinfo) -> Option<(u16, u16)> {
    let side = |length: i32| u16::try_from(length).ok().filter(|&length| length > 0);
    let width = i32::from(metrics.right_side_bearing) - i32::from(metrics.left_side_bearing);
    Some((side(width)?, side(i32::from(metrics.ascent) + i32::from(metrics.descent))?))
}

fn to_glyph(setup: &Setup, metrics: Charinfo, image: Option<&[u8]>) -> Glyph {
    let mut glyph = Glyph {
        origin: [-f32::from(metrics.left_side_bearing), f32::from(metrics.descent)],
        advance: f32::from(metrics.character_width),
        ..Glyph::default()
    };
    let (Some(image), Some((width, height))) = (image, ink_size(metrics)) else { return glyph };
    let stride = usize::from(width).next_multiple_of(setup.bitmap_format_scanline_pad.into()) / 8;
    let unit_bytes = usize::from(setup.bitmap_format_scanline_unit / 8);
    let byte_swap = if setup.image_byte_order == setup.bitmap_format_bit_order { 0 } else { unit_bytes - 1 };
    let leftmost_is_low = setup.bitmap_format_bit_order == ImageOrder::LSB_FIRST;
    for row in image.chunks_exact(stride).take(height.into()).rev() {
        let bytes = (0..usize::from(width).div_ceil(8)).map(|index| row[index ^ byte_swap]);
        glyph.rows.extend(bytes.map(|byte| if leftmost_is_low { byte.reverse_bits() } else { byte }));
    }
    (glyph.width, glyph.height) = (width, (image.len() / stride).min(height.into()) as u16);
    glyph
}
