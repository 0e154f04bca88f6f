//! Shrinks an image to the next level of its mipmap.

use std::sync::LazyLock;

use fearless_simd::{Level, Simd, dispatch, prelude::*};

use crate::pixel::{
    ChannelTables, ColorOperation, Converter, Encoding, Format, Layout, Offset, Operations, Pixels, PixelsMut,
    Precision, Type, for_each_band,
};

pub struct Reduction {
    /// The border's width along each axis, which is the same in both images.
    pub borders: [usize; 3],
    pub srgb: bool,
    pub precision: Precision,
}

/// Both images have one layout. Each texel is what linear filtering finds at its centre: a box, if sizes are even.
pub fn reduce(source: Pixels, target: PixelsMut, reduction: &Reduction) {
    reduce_on(crate::simd::level(), source, target, reduction);
}

fn reduce_on(level: Level, source: Pixels, target: PixelsMut, reduction: &Reduction) {
    let (layout, from, to) = (source.grid.layout, source.size(), target.size());
    let cost = from.area() * layout.bytes_in(1);
    let is_halved = reduction.borders == [0; 3]
        && from.depth == 1
        && from.width == 2 * to.width
        && (from.height == 1 || from.height == 2 * to.height);
    if layout == Layout::RGBA8 && !reduction.srgb && is_halved {
        return for_each_band(target, cost, |offset, mut band| {
            for y in 0..band.size().height {
                let lower = 2 * (offset.y + y);
                let (lower, upper) = (source.row(lower, 0), source.row((lower + 1).min(from.height - 1), 0));
                dispatch!(level, simd => average_bytes(simd, lower, upper, band.row(y, 0)));
            }
        });
    }
    let axes = std::array::from_fn(|axis| taps(from.to_array()[axis], to.to_array()[axis], reduction.borders[axis]));
    if layout.format.is_color() || layout.format == Format::Depth {
        let filter = FloatFilter::new(level, layout, reduction);
        for_each_band(target, 4 * cost, |offset, band| filter.fill(source, &axes, offset, band));
    } else {
        pick_nearest(source, &axes, target);
    }
}

/// Averages each 2 × 2 group of RGBA8 texels.
#[inline(always)]
fn average_bytes<S: Simd>(simd: S, lower: &[u8], upper: &[u8], target: &mut [u8]) {
    /// Each pair of texels gives four 16-bit sums: of the even bytes, and of the odd ones.
    #[inline(always)]
    fn pair_sums<S: Simd>(simd: S, row: &[u8]) -> (S::u16s, S::u16s) {
        let (first, second) = row.split_at(S::u8s::LEN);
        let texels = S::u32s::from_bytes(S::u8s::from_slice(simd, first));
        let (left, right) = texels.deinterleave(S::u32s::from_bytes(S::u8s::from_slice(simd, second)));
        let (left, right) = (left.bitcast::<S::u16s>(), right.bitcast::<S::u16s>());
        ((left & 0xFF) + (right & 0xFF), (left >> 8) + (right >> 8))
    }

    let width = S::u8s::LEN;
    let whole = target.len() / width * width;
    let sources = lower.chunks_exact(2 * width).zip(upper.chunks_exact(2 * width));
    for ((lower, upper), target) in sources.zip(target.chunks_exact_mut(width)) {
        let ((lower_even, lower_odd), (upper_even, upper_odd)) = (pair_sums(simd, lower), pair_sums(simd, upper));
        let (even, odd) = ((lower_even + upper_even + 2) >> 2, (lower_odd + upper_odd + 2) >> 2);
        (even | (odd << 8)).to_bytes().store_slice(target);
    }
    for (byte, average) in target.iter_mut().enumerate().skip(whole) {
        let left = byte / 4 * 8 + byte % 4;
        let sum: u16 = [lower[left], lower[left + 4], upper[left], upper[left + 4]].into_iter().map(u16::from).sum();
        *average = ((sum + 2) / 4) as u8;
    }
}

/// The two source texels that one target texel lies between.
#[derive(Clone, Copy)]
struct Tap {
    first: usize,
    second: usize,
    /// The share of the second.
    weight: f32,
}

/// A border texel derives from the source's border alone.
fn taps(from: usize, to: usize, border: usize) -> Vec<Tap> {
    let exactly = |texel| Tap { first: texel, second: texel, weight: 0.0 };
    let ratio = (from - 2 * border) as f64 / (to - 2 * border) as f64;
    let interior = (0..to - 2 * border).map(|texel| {
        let centre = (texel as f64 + 0.5) * ratio - 0.5;
        let (first, weight) = (centre as usize + border, centre.fract() as f32);
        Tap { first, second: first + usize::from(weight > 0.0), weight }
    });
    (0..border).map(exactly).chain(interior).chain((from - border..from).map(exactly)).collect()
}

/// For indices, which cannot be mixed.
fn pick_nearest(source: Pixels, [columns, rows, layers]: &[Vec<Tap>; 3], mut target: PixelsMut) {
    let texel_size = source.grid.layout.bytes_in(1);
    for (y, z) in target.size().rows() {
        let row = source.row(rows[y].first, layers[z].first);
        for (column, texel) in columns.iter().zip(target.row(y, z).chunks_exact_mut(texel_size)) {
            texel.copy_from_slice(&row[column.first * texel_size..][..texel_size]);
        }
    }
}

/// Filters in linear floats, a row at a time.
struct FloatFilter {
    level: Level,
    components: usize,
    decoder: Converter,
    encoder: Converter,
}

impl FloatFilter {
    fn new(level: Level, layout: Layout, reduction: &Reduction) -> Self {
        let floats = Layout::new(layout.format, Type::F32);
        let curve = |tables: &LazyLock<ChannelTables>| Operations {
            color: reduction.srgb.then(|| ColorOperation::LookUp(ChannelTables::clone(tables))).into_iter().collect(),
            ..Operations::default()
        };
        let encoding = Encoding { precision: reduction.precision, ..Encoding::CLAMPED };
        Self {
            level,
            components: layout.format.count(),
            decoder: Converter::new(layout, &curve(&SRGB_TO_LINEAR), floats, &Encoding::UNCLAMPED),
            encoder: Converter::new(floats, &curve(&LINEAR_TO_SRGB), layout, &encoding),
        }
    }

    fn fill(&self, source: Pixels, [columns, rows, layers]: &[Vec<Tap>; 3], offset: Offset, mut band: PixelsMut) {
        let (mut decoder, mut encoder) = (self.decoder.runner(), self.encoder.runner());
        let width = source.size().width;
        let [mut row, mut upper, mut behind] = std::array::from_fn(|_| vec![0.0f32; width * self.components]);
        let mut reduced = vec![0.0f32; columns.len() * self.components];
        for (y, z) in band.size().rows() {
            let (up, across) = (rows[offset.y + y], layers[offset.z + z]);
            let mut mix_rows = |layer, row: &mut [f32]| {
                decoder.run(source.row(up.first, layer), bytemuck::cast_slice_mut(row), width);
                if up.weight > 0.0 {
                    decoder.run(source.row(up.second, layer), bytemuck::cast_slice_mut(&mut upper), width);
                    dispatch!(self.level, simd => mix_into(simd, row, &upper, up.weight));
                }
            };
            mix_rows(across.first, &mut row);
            if across.weight > 0.0 {
                mix_rows(across.second, &mut behind);
                dispatch!(self.level, simd => mix_into(simd, &mut row, &behind, across.weight));
            }
            match self.components {
                4 => mix_columns::<4>(&row, columns, &mut reduced),
                _ => mix_columns::<1>(&row, columns, &mut reduced),
            }
            encoder.run(bytemuck::cast_slice(&reduced), band.row(y, z), columns.len());
        }
    }
}

#[inline(always)]
fn mix(first: f32, second: f32, weight: f32) -> f32 {
    first + (second - first) * weight
}

#[inline(always)]
fn mix_into<S: Simd>(simd: S, first: &mut [f32], second: &[f32], weight: f32) {
    let mut firsts = first.chunks_exact_mut(S::f32s::LEN);
    let mut seconds = second.chunks_exact(S::f32s::LEN);
    for (target, second) in (&mut firsts).zip(&mut seconds) {
        let first = S::f32s::from_slice(simd, target);
        (first + (S::f32s::from_slice(simd, second) - first) * weight).store_slice(target);
    }
    for (first, &second) in firsts.into_remainder().iter_mut().zip(seconds.remainder()) {
        *first = mix(*first, second, weight);
    }
}

fn mix_columns<const COMPONENTS: usize>(row: &[f32], columns: &[Tap], reduced: &mut [f32]) {
    let texels = row.as_chunks::<COMPONENTS>().0;
    for (tap, target) in columns.iter().zip(reduced.as_chunks_mut::<COMPONENTS>().0) {
        let (first, second) = (texels[tap.first], texels[tap.second]);
        *target = std::array::from_fn(|component| mix(first[component], second[component], tap.weight));
    }
}

static SRGB_TO_LINEAR: LazyLock<ChannelTables> = LazyLock::new(|| {
    tabulate(256, |srgb| if srgb <= 0.04045 { srgb / 12.92 } else { libm::pow((srgb + 0.055) / 1.055, 2.4) })
});

/// Fine enough that every byte survives the round trip.
static LINEAR_TO_SRGB: LazyLock<ChannelTables> = LazyLock::new(|| {
    tabulate(
        8192,
        |linear| if linear <= 0.003_130_8 { linear * 12.92 } else { 1.055 * libm::pow(linear, 1.0 / 2.4) - 0.055 },
    )
});

fn tabulate(length: u32, curve: fn(f64) -> f64) -> ChannelTables {
    let table: Vec<_> = (0..length).map(|entry| curve(f64::from(entry) / f64::from(length - 1)) as f32).collect();
    ChannelTables::new([&table, &table, &table, &[]])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixel::{PixelBuffer, Size};

    const PLAIN: Reduction = Reduction { borders: [0; 3], srgb: false, precision: Precision::Unit };

    /// Reduces on every instruction set, which must agree.
    fn reduced(texels: &[[u8; 4]], from: Size, to: Size, reduction: &Reduction) -> Vec<[u8; 4]> {
        let mut source = PixelBuffer::zeroed(Layout::RGBA8, from).unwrap();
        source.as_mut_slice().copy_from_slice(texels);
        let results = crate::simd::all_levels().map(|level| {
            let mut target = PixelBuffer::zeroed(Layout::RGBA8, to).unwrap();
            reduce_on(level, source.view(), target.view_mut(), reduction);
            target.as_slice().to_vec()
        });
        results
            .reduce(|first, other| (first == other).then_some(first).expect("the instruction sets disagree"))
            .unwrap()
    }

    fn greys(values: &[u8]) -> Vec<[u8; 4]> {
        values.iter().map(|&value| [value; 4]).collect()
    }

    #[test]
    fn even_sizes_take_the_rounded_mean_of_four_texels() {
        for (width, height) in (1..40).map(|width| (width, 3)).chain([(517, 301)]) {
            let noise = (0..4 * width * height).map(|index| (index as u32).wrapping_mul(0x9E37_79B9).to_le_bytes());
            let texels: Vec<_> = noise.collect();
            let mean = |index: usize, channel: usize| {
                let corner = index / width * 4 * width + index % width * 2;
                let sum: u32 =
                    [0, 1, 2 * width, 2 * width + 1].map(|step| u32::from(texels[corner + step][channel])).iter().sum();
                ((sum + 2) / 4) as u8
            };
            let expected: Vec<_> =
                (0..width * height).map(|index| [0, 1, 2, 3].map(|channel| mean(index, channel))).collect();
            assert_eq!(
                reduced(&texels, Size::flat(2 * width, 2 * height), Size::flat(width, height), &PLAIN),
                expected
            );
        }
    }

    #[test]
    fn odd_sizes_are_sampled_at_texel_centres() {
        let row = greys(&[0, 40, 80, 120, 160]);
        assert_eq!(reduced(&row, Size::flat(5, 1), Size::flat(2, 1), &PLAIN), greys(&[30, 130]));
        assert_eq!(reduced(&row, Size::flat(1, 5), Size::flat(1, 2), &PLAIN), greys(&[30, 130]));
    }

    #[test]
    fn a_volume_takes_the_mean_of_eight_texels() {
        let texels = greys(&[8, 16, 24, 32, 40, 48, 56, 64]);
        assert_eq!(reduced(&texels, [2; 3].into(), [1; 3].into(), &PLAIN), greys(&[36]));
    }

    #[test]
    fn a_border_derives_from_the_border() {
        let reduction = Reduction { borders: [1, 1, 0], ..PLAIN };
        let texels = greys(&[1, 10, 20, 2, 30, 100, 110, 70, 40, 120, 130, 80, 3, 50, 60, 4]);
        let expected = greys(&[1, 15, 2, 35, 115, 75, 3, 55, 4]);
        assert_eq!(reduced(&texels, Size::flat(4, 4), Size::flat(3, 3), &reduction), expected);
    }

    #[test]
    fn srgb_is_averaged_as_light() {
        let reduction = Reduction { srgb: true, ..PLAIN };
        assert_eq!(reduced(&greys(&[0, 255]), Size::flat(2, 1), Size::flat(1, 1), &reduction), [[188, 188, 188, 128]]);
        let values: Vec<u8> = (0..=255).collect();
        let doubled: Vec<u8> = values.iter().flat_map(|&value| [value; 2]).collect();
        assert_eq!(reduced(&greys(&doubled), Size::flat(512, 1), Size::flat(256, 1), &reduction), greys(&values));
    }
}
