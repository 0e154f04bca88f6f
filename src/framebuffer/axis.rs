//! Which source pixels each column, or each row, of a blit's target comes from.

use std::ops::Range;

use crate::render::Filter;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tap {
    pub first: u32,
    pub second: u32,
    /// The share of the second, less than 1.
    pub weight: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    /// The target pixels that are written.
    pub target: Range<u32>,
    /// The source pixels that are read. The taps count from the first of them.
    pub(super) source: Range<u32>,
    pub(super) taps: Vec<Tap>,
}

impl Axis {
    /// Maps the edges `from` onto the edges `to`, either of which may run backwards. Of the target, only pixels in
    /// `allowed` are kept, and only if their centres fall within the source's `length`; the scale does not change.
    pub fn new(from: [i32; 2], length: u32, to: [i32; 2], allowed: Range<i32>, filter: Filter) -> Self {
        let pixels = to[0].min(to[1]).max(allowed.start)..to[0].max(to[1]).min(allowed.end);
        let ([from_start, from_end], [to_start, to_end]) = (from.map(f64::from), to.map(f64::from));
        let (mut taps, mut end) = (Vec::new(), 0);
        for pixel in pixels.filter(|_| from[0] != from[1]) {
            let centre =
                from_start + (f64::from(pixel) + 0.5 - to_start) * (from_end - from_start) / (to_end - to_start);
            if (0.0..f64::from(length)).contains(&centre) {
                let place = match filter {
                    Filter::Nearest => centre.floor(),
                    Filter::Linear => (centre - 0.5).clamp(0.0, f64::from(length - 1)),
                };
                let (first, weight) = (place as u32, place.fract() as f32);
                taps.push(Tap { first, second: first + u32::from(weight > 0.0), weight });
                end = pixel as u32 + 1;
            }
        }
        let start = taps.iter().map(|tap| tap.first).min().unwrap_or(0);
        let source = start..taps.iter().map(|tap| tap.second + 1).max().unwrap_or(0);
        taps.iter_mut().for_each(|tap| (tap.first, tap.second) = (tap.first - start, tap.second - start));
        Self { target: end - taps.len() as u32..end, source, taps }
    }

    /// Takes the pixels of `source`, one for one, to those from `start` on.
    pub fn shifted(source: Range<u32>, start: u32) -> Self {
        let length = source.end - source.start;
        let taps = (0..length).map(|first| Tap { first, second: first, weight: 0.0 }).collect();
        Self { target: start..start + length, source, taps }
    }

    pub(super) fn mixes(&self) -> bool {
        self.taps.iter().any(|tap| tap.weight > 0.0)
    }

    pub(super) fn is_shift(&self) -> bool {
        (0..).zip(&self.taps).all(|(index, tap)| tap.first == index && tap.second == index)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picks(axis: &Axis) -> Vec<u32> {
        axis.taps.iter().map(|tap| axis.source.start + tap.first).collect()
    }

    #[test]
    fn clipping_keeps_the_scale() {
        let axis = Axis::new([-1, 3], 2, [0, 8], 3..100, Filter::Nearest);
        assert_eq!((picks(&axis), axis.target), (vec![0, 1, 1], 3..6));
    }

    #[test]
    fn reversing_either_side_flips_and_reversing_both_does_not() {
        assert_eq!(picks(&Axis::new([3, 0], 9, [0, 3], 0..9, Filter::Nearest)), [2, 1, 0]);
        assert_eq!(picks(&Axis::new([0, 3], 9, [3, 0], 0..9, Filter::Nearest)), [2, 1, 0]);
        assert_eq!(Axis::new([4, 1], 9, [5, 2], 0..9, Filter::Linear), Axis::shifted(1..4, 2));
    }

    #[test]
    fn linear_filtering_clamps_to_the_edge() {
        let weights: Vec<_> =
            Axis::new([0, 2], 2, [0, 4], 0..4, Filter::Linear).taps.iter().map(|t| t.weight).collect();
        assert_eq!(weights, [0.0, 0.25, 0.75, 0.0]);
    }

    #[test]
    fn extreme_and_empty_rectangles_are_harmless() {
        let all = [i32::MIN, i32::MAX];
        assert_eq!(picks(&Axis::new(all, 3, all, 0..8, Filter::Nearest)), [0, 1, 2]);
        assert!(Axis::new([1, 1], 3, [0, 2], 0..8, Filter::Linear).target.is_empty());
        assert!(Axis::new([0, 2], 0, [0, 2], 0..8, Filter::Linear).target.is_empty());
    }
}
