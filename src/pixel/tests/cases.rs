//! Random conversions.

use proptest::prelude::*;
use proptest::sample::select;

use crate::image::Channels;
use crate::pixel::*;

const SCALARS: [Type; 8] = [Type::U8, Type::I8, Type::U16, Type::I16, Type::U32, Type::I32, Type::F16, Type::F32];

pub fn packings() -> impl Iterator<Item = Packing> {
    let widths = [[3, 3, 2, 0], [5, 6, 5, 0], [4; 4], [5, 5, 5, 1], [8; 4], [10, 10, 10, 2]];
    widths.into_iter().flat_map(|widths| [false, true].map(|reversed| Packing { widths, reversed }))
}

pub fn color_layouts() -> Vec<(Format, Type)> {
    use Format::*;
    let formats = [Red, Green, Blue, Alpha, Luminance, LuminanceAlpha, Intensity, Rg, Rgb, Bgr, Rgba, Bgra, Abgr];
    let packed = packings().flat_map(|packing| {
        let formats = [Rgb, Rgba, Bgra, Abgr].into_iter().filter(move |format| format.count() == packing.count());
        formats.map(move |format| (format, Type::Packed(packing)))
    });
    formats.into_iter().flat_map(|format| SCALARS.map(|ty| (format, ty))).chain(packed).collect()
}

fn layouts(format: Format, extra: &[(Format, Type)]) -> Vec<(Format, Type)> {
    SCALARS.iter().map(|&ty| (format, ty)).chain(extra.iter().copied()).collect()
}

/// One side of a conversion.
#[derive(Clone, Debug)]
pub struct Side {
    pub layout: (Format, Type),
    pub modes: StorageModes,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub source: Side,
    pub target: Side,
    pub size: Size,
    pub operations: Operations,
    pub encoding: Encoding,
    pub seed: u32,
}

fn layout_pairs() -> impl Strategy<Value = ((Format, Type), (Format, Type))> {
    let both = (Format::DepthStencil, Type::U24U8);
    let indices = layouts(Format::ColorIndex, &[(Format::ColorIndex, Type::Bitmap), (Format::PaddedIndex, Type::U8)]);
    let depths = layouts(Format::Depth, &[both, (Format::Depth, Type::U24U8)]);
    let stencils = layouts(Format::Stencil, &[both, (Format::Stencil, Type::Bitmap)]);
    let stored = [Type::U8, Type::U16, Type::F32].map(|ty| (Format::Rgba, ty)).to_vec();
    prop_oneof![
        3 => (select(color_layouts()), select(stored.clone())),
        3 => (select(stored), select(color_layouts())),
        1 => (select(color_layouts()), select(color_layouts())),
        1 => (select(indices.clone()), select(color_layouts())),
        1 => (select(indices.clone()), select(indices)),
        1 => (select(depths.clone()), select(depths)),
        1 => (select(stencils.clone()), select(stencils)),
    ]
}

/// Row length and image height are given as what they add to the image's own.
fn storage_modes(size: Size) -> impl Strategy<Value = StorageModes> {
    let padded =
        |side: usize| prop::option::of(0..5u32).prop_map(move |extra| extra.map_or(0, |extra| side as u32 + extra));
    let skips = (0..11u32, 0..3u32, 0..2u32);
    (any::<[bool; 2]>(), padded(size.width), padded(size.height), skips, select(&[1, 2, 4, 8][..])).prop_map(
        |([swap_bytes, lsb_first], row_length, image_height, (skip_pixels, skip_rows, skip_images), alignment)| {
            StorageModes {
                swap_bytes,
                lsb_first,
                row_length,
                image_height,
                skip_pixels,
                skip_rows,
                skip_images,
                alignment,
            }
        },
    )
}

fn channels() -> impl Strategy<Value = Channels> {
    use Channels::*;
    select(&[Rgba, Rgba, Rgba, Rgb, Rg, Red, Alpha, Luminance, LuminanceAlpha, Intensity][..])
}

fn color() -> impl Strategy<Value = Rgba> + Clone {
    prop::array::uniform4(-0.5..1.5f32)
}

fn color_operation() -> impl Strategy<Value = ColorOperation> {
    let table = prop::collection::vec(0.0..1.0f32, 0..20);
    prop_oneof![
        (color(), color()).prop_map(|(scale, bias)| ColorOperation::ScaleBias(ScaleBias { scale, bias })),
        prop::array::uniform4(color()).prop_map(ColorOperation::Matrix),
        prop::array::uniform4(table)
            .prop_map(|tables| ColorOperation::LookUp(ChannelTables::new(tables.each_ref().map(Vec::as_slice)))),
    ]
}

fn operations() -> impl Strategy<Value = Operations> {
    let colors = prop_oneof![Just(Vec::new()), prop::collection::vec(color_operation(), 1..3)];
    let depth =
        prop::option::of((-2.0..2.0f32, -1.0..1.0f32).prop_map(|(scale, bias)| ScaleBias::uniform(scale, bias)));
    let map = prop::option::of(any::<[u32; 16]>().prop_map(|map| map[..].into()));
    let index = prop::option::of((-34..34, -300..300, map).prop_map(|(shift, offset, map)| IndexOperations {
        shift,
        offset,
        map,
    }));
    (channels(), colors, depth, index, prop::array::uniform8(color())).prop_map(
        |(channels, color, depth, index, palette)| Operations {
            swizzle: channels.returned(),
            color,
            depth: depth.unwrap_or_default(),
            index: index.unwrap_or_default(),
            palette: Some(palette[..].into()),
        },
    )
}

fn encoding() -> impl Strategy<Value = Encoding> {
    use Precision::*;
    (channels(), select(&[Unit, Signed, Half, Float, Depth(16), Depth(24), Depth(32)][..]), any::<bool>()).prop_map(
        |(channels, precision, sum_luminance)| Encoding { swizzle: channels.stored(), precision, sum_luminance },
    )
}

pub fn case() -> impl Strategy<Value = Case> {
    // Mostly short rows, which end in every way; sometimes one that takes several batches.
    let size = (prop_oneof![9 => 1..80usize, 1 => 250..1100usize], 1..4usize, 1..3usize)
        .prop_map(|size| Size::from(<[_; 3]>::from(size)));
    let shape = size.prop_flat_map(|size| (Just(size), storage_modes(size), storage_modes(size)));
    (layout_pairs(), shape, operations(), encoding(), any::<u32>()).prop_map(
        |((from, to), (size, source_modes, target_modes), operations, encoding, seed)| Case {
            source: Side { layout: from, modes: source_modes },
            target: Side { layout: to, modes: target_modes },
            size,
            operations,
            encoding,
            seed,
        },
    )
}
