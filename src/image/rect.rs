//! Rectangles of pixels.

/// The pixels with `left <= x < right` and `bottom <= y < top`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    pub left: i32,
    pub bottom: i32,
    pub right: i32,
    pub top: i32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self { left: x, bottom: y, right: x.saturating_add_unsigned(width), top: y.saturating_add_unsigned(height) }
    }

    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.bottom >= self.top
    }

    pub const fn width(self) -> u32 {
        if self.left < self.right { self.right.abs_diff(self.left) } else { 0 }
    }

    pub const fn height(self) -> u32 {
        if self.bottom < self.top { self.top.abs_diff(self.bottom) } else { 0 }
    }

    /// An empty result is all zeros, so that no far-off edge is left in it.
    #[inline]
    pub fn intersect(self, other: Self) -> Self {
        let common = Self {
            left: self.left.max(other.left),
            bottom: self.bottom.max(other.bottom),
            right: self.right.min(other.right),
            top: self.top.min(other.top),
        };
        if common.is_empty() { Self::default() } else { common }
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self {
                left: self.left.min(other.left),
                bottom: self.bottom.min(other.bottom),
                right: self.right.max(other.right),
                top: self.top.max(other.top),
            },
        }
    }
}
