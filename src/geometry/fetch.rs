//! Chooses the vertices that some elements need, and reads their attributes into planes.

use std::ops::Range;

use super::stream::{Array, Draw, Piece, Stream, slice};
use crate::kernel::{LANES, Lanes};
use crate::render::{Primitive, Scalar};

/// Array elements, one for each vertex to transform.
pub(super) enum Vertices<'a> {
    Range(Range<u32>),
    List(&'a [u32]),
}

impl Vertices<'_> {
    pub fn len(&self) -> usize {
        match self {
            Self::Range(range) => range.len(),
            Self::List(list) => list.len(),
        }
    }
}

/// Appends the array element of each of the piece's vertices, with the run's first where the piece needs it too.
#[inline(always)]
pub(super) fn append_elements(stream: &Stream, draw: &Draw, piece: &Piece, elements: &mut Vec<u32>) {
    let first = piece.run.first..piece.run.first + 1;
    let (hub, closing) = match piece.run.primitive {
        Primitive::TriangleFan | Primitive::Polygon if !piece.is_first() => (first, 0..0),
        Primitive::LineLoop if piece.is_last() => (0..0, first),
        _ => (0..0, 0..0),
    };
    for positions in [hub, piece.positions.clone(), closing] {
        match draw.indices {
            _ if positions.is_empty() => {}
            None => elements.extend(positions),
            Some((kind, span, start)) => {
                let end = elements.len() + positions.len();
                let wanted = (positions.start - start) as usize..(positions.end - start) as usize;
                kind.append(slice(stream.bytes(span), wanted, kind.bytes(), kind.bytes()), elements);
                elements.resize(end, 0);
            }
        }
    }
}

/// Finds the distinct vertices among scattered elements.
#[derive(Default)]
pub(super) struct VertexCache {
    /// By hash: a place in `distinct`, which is checked before it is believed.
    places: Vec<u32>,
    distinct: Vec<u32>,
}

impl VertexCache {
    const BITS: u32 = 12;

    /// Renumbers `elements` from `first` on, in the order of the vertices that it gives.
    #[inline(always)]
    pub fn renumber(&mut self, elements: &mut [u32], first: u32) -> Vertices<'_> {
        let (mut least, mut greatest) = (u32::MAX, 0);
        for &element in &*elements {
            (least, greatest) = (least.min(element), greatest.max(element));
        }
        if greatest < u32::MAX && (greatest.wrapping_sub(least) as usize) < elements.len() {
            for element in elements {
                *element = *element - least + first;
            }
            return Vertices::Range(least..greatest + 1);
        }
        self.places.resize(1 << Self::BITS, 0);
        self.distinct.clear();
        for element in elements {
            let place = &mut self.places[(element.wrapping_mul(0x9e37_79b1) >> (32 - Self::BITS)) as usize];
            if self.distinct.get(*place as usize) != Some(element) {
                *place = self.distinct.len() as u32;
                self.distinct.push(*element);
            }
            *element = first + *place;
        }
        Vertices::List(&self.distinct)
    }
}

/// Blocks of vertices, each with `stride` planes.
pub(super) struct Destination<'a> {
    pub planes: &'a mut [Lanes],
    pub stride: usize,
    /// The number of the first vertex to write.
    pub first: usize,
}

pub(super) fn fetch(bytes: &[u8], array: &Array, vertices: &Vertices, to: &mut Destination) {
    macro_rules! by_size {
        ($scalar:ty, $convert:expr) => {{
            let convert = |bytes| $convert(<$scalar>::from_ne_bytes(bytes));
            match array.format.components {
                1 => fetch_as::<1, _>(bytes, array, vertices, to, convert),
                2 => fetch_as::<2, _>(bytes, array, vertices, to, convert),
                3 => fetch_as::<3, _>(bytes, array, vertices, to, convert),
                _ => fetch_as::<4, _>(bytes, array, vertices, to, convert),
            }
        }};
    }
    macro_rules! integer {
        ($scalar:ty, $float:ty) => {{
            let range = <$scalar>::MAX as $float - <$scalar>::MIN as $float;
            let (scale, bias, divisor) = match array.format.normalized {
                false => (1.0, 0.0, 1.0),
                true if <$scalar>::MIN == 0 => (1.0, 0.0, range),
                true => (2.0, 1.0, range),
            };
            by_size!($scalar, |value| ((value as $float * scale + bias) / divisor) as f32)
        }};
    }
    match array.format.scalar {
        Scalar::I8 => integer!(i8, f32),
        Scalar::U8 => integer!(u8, f32),
        Scalar::I16 => integer!(i16, f32),
        Scalar::U16 => integer!(u16, f32),
        Scalar::I32 => integer!(i32, f64),
        Scalar::U32 => integer!(u32, f64),
        Scalar::F32 => by_size!(f32, |value| value),
        Scalar::F64 => by_size!(f64, |value| value as f32),
    }
}

fn fetch_as<const COMPONENTS: usize, const BYTES: usize>(
    bytes: &[u8],
    array: &Array,
    vertices: &Vertices,
    to: &mut Destination,
    convert: impl Fn([u8; BYTES]) -> f32,
) {
    let (count, mut done) = (vertices.len(), 0);
    let last_start = bytes.len().checked_sub(COMPONENTS * BYTES);
    while done < count {
        let (block, first_lane) = ((to.first + done) / LANES, (to.first + done) % LANES);
        let Some(planes) = to.planes[block * to.stride + array.plane..].first_chunk_mut::<COMPONENTS>() else { return };
        let lanes = first_lane..LANES.min(first_lane + count - done);
        let mut store = |lane: usize, element: u32| {
            let start = u64::from(element.wrapping_sub(array.first)) * u64::from(array.stride as u32);
            let scalars = match last_start {
                Some(last) if start <= last as u64 => bytes[start as usize..][..COMPONENTS * BYTES].as_chunks().0,
                _ => &[[0; BYTES]; COMPONENTS],
            };
            for component in 0..COMPONENTS {
                planes[component].0[lane % LANES] = convert(scalars[component]).to_bits();
            }
        };
        match vertices {
            Vertices::Range(range) => {
                lanes.clone().zip(range.start + done as u32..).for_each(|(lane, at)| store(lane, at))
            }
            Vertices::List(list) => lanes.clone().zip(&list[done..]).for_each(|(lane, &at)| store(lane, at)),
        }
        done += lanes.len();
    }
}
