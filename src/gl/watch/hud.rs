//! The frame rate, the frame time and the triangle count, drawn in a corner.

use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::image::{Image, Rect, TexelFormat};

/// The figures are means over this long, so that they can be read.
const PERIOD: Duration = Duration::from_millis(500);
/// In dots, with the gaps to the next character and line.
const CELL: [usize; 2] = [4, 7];
const DOT_PIXELS: usize = 2;
const MARGIN_DOTS: usize = 2;

#[derive(Clone, Copy, Default)]
pub struct Figures {
    /// `None` before the second frame.
    frame_time: Option<Duration>,
    triangles: u64,
}

struct Meter {
    start: Instant,
    frames: u32,
    last_mean: Option<Duration>,
}

/// Five rows from the top, an octal digit for each.
fn dots(character: char) -> u16 {
    match character {
        '0' => 0o75557,
        '1' => 0o26227,
        '2' => 0o71747,
        '3' => 0o71317,
        '4' => 0o55711,
        '5' => 0o74717,
        '6' => 0o74757,
        '7' => 0o71122,
        '8' => 0o75757,
        '9' => 0o75717,
        '.' => 0o00002,
        '-' => 0o00700,
        'F' => 0o74644,
        'I' => 0o72227,
        'M' => 0o57755,
        'P' => 0o65644,
        'R' => 0o65655,
        'S' => 0o34216,
        'T' => 0o72222,
        _ => 0,
    }
}

fn is_lit(lines: &[String], [x, y]: [usize; 2]) -> Option<bool> {
    let [x, y] = [x.checked_sub(MARGIN_DOTS)?, y.checked_sub(MARGIN_DOTS)?];
    let character = lines.get(y / CELL[1])?.chars().nth(x / CELL[0])?;
    let bit = 3 * 4usize.checked_sub(y % CELL[1])? + 2usize.checked_sub(x % CELL[0])?;
    Some(dots(character) >> bit & 1 != 0)
}

impl Figures {
    pub fn after_frame(triangles: u64) -> Self {
        static METER: Mutex<Option<Meter>> = Mutex::new(None);
        let (now, mut meter) = (Instant::now(), METER.lock());
        let meter = meter.get_or_insert(Meter { start: now, frames: 0, last_mean: None });
        let mean = (now - meter.start).checked_div(meter.frames);
        if now - meter.start >= PERIOD {
            *meter = Meter { start: now, frames: 0, last_mean: mean };
        }
        meter.frames += 1;
        Self { frame_time: meter.last_mean.or(mean), triangles }
    }

    fn lines(self) -> [String; 3] {
        let figure =
            |of: fn(f64) -> f64| self.frame_time.map_or("-".into(), |time| format!("{:.1}", of(time.as_secs_f64())));
        [
            format!("{:>7} FPS", figure(f64::recip)),
            format!("{:>7} MS", figure(|seconds| seconds * 1000.0)),
            format!("{:>7} TRIS", self.triangles),
        ]
    }

    /// A copy of an 8-bit picture with the figures at its top left, and where they are.
    pub fn overlay(self, picture: &Image) -> Option<(Image, Rect)> {
        let mut copy = (picture.layout().format == TexelFormat::Rgba8).then(|| picture.try_clone().ok())??;
        let (lines, extent) = (self.lines(), picture.layout().extent);
        let side = |cells: usize, axis: usize, most: u32| {
            most.min(((cells * CELL[axis] + MARGIN_DOTS + 1) * DOT_PIXELS) as u32)
        };
        let (width, height) =
            (side(lines.iter().map(String::len).max()?, 0, extent.width), side(lines.len(), 1, extent.height));
        for (layer, y) in (0..extent.layers).flat_map(|layer| (0..height).map(move |y| (layer, y))) {
            let row = copy.row_mut(layer, extent.height - 1 - y).as_chunks_mut::<4>().0;
            for (x, pixel) in row[..width as usize].iter_mut().enumerate() {
                let is_lit = is_lit(&lines, [x / DOT_PIXELS, y as usize / DOT_PIXELS]).unwrap_or(false);
                *pixel = if is_lit { [255, 255, 0, 255] } else { [pixel[0] / 4, pixel[1] / 4, pixel[2] / 4, 255] };
            }
        }
        Some((copy, Rect::new(0, (extent.height - height) as i32, width, height)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lines_give_rate_time_and_triangles() {
        let lines = Figures { frame_time: Some(Duration::from_millis(8)), triangles: 1234 }.lines();
        assert_eq!(lines, ["  125.0 FPS", "    8.0 MS", "   1234 TRIS"]);
        assert!(lines.concat().chars().all(|character| (character == ' ') == (dots(character) == 0)));
    }
}
