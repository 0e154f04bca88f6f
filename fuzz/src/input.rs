//! Choices made from the fuzzer's bytes. Once those run out, every choice is the first.

use std::ops::RangeInclusive;

use arbitrary::Unstructured;

pub struct Input<'a>(Unstructured<'a>);

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn rest(&mut self) -> &'a [u8] {
        self.0.bytes(self.0.len()).unwrap_or_default()
    }

    pub fn within(&mut self, range: RangeInclusive<i32>) -> i32 {
        self.0.int_in_range(range).unwrap_or_default()
    }

    pub fn one_in(&mut self, chances: i32) -> bool {
        self.within(1..=chances) == chances
    }

    pub fn pick<'b, T>(&mut self, choices: &'b [T]) -> &'b T {
        &choices[self.within(0..=choices.len() as i32 - 1) as usize]
    }

    pub fn real(&mut self) -> f64 {
        const ODD: [f64; 10] = [f64::NAN, f64::INFINITY, -f64::INFINITY, 3e38, -3e38, 1e-42, -0.0, 3e9, 7e4, 1e300];
        match self.within(0..=7) {
            0..=4 => f64::from(self.within(-64..=64)) / 64.0,
            5 | 6 => self.within(-4..=40).into(),
            _ => *self.pick(&ODD),
        }
    }

    /// A short pattern, repeated.
    pub fn data(&mut self, length: usize) -> Vec<u8> {
        let pattern: Vec<u8> = (0..self.within(1..=24)).map(|_| self.within(0..=255) as u8).collect();
        pattern.into_iter().cycle().take(length).collect()
    }
}
