//! Bézier curves and surfaces. A curve is a surface of order 1 in v.

use glam::Vec4;
use smallvec::SmallVec;

pub const MAX_ORDER: usize = 30;

/// One direction of a map.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    pub order: usize,
    pub start: f32,
    pub end: f32,
}

impl Axis {
    pub const CONSTANT: Self = Self { order: 1, start: 0.0, end: 1.0 };

    /// The value of the curve with these points, and its derivative with respect to `parameter`.
    #[inline]
    fn evaluate(self, points: &[Vec4], parameter: f32) -> (Vec4, Vec4) {
        let t = (parameter - self.start) / (self.end - self.start);
        let blend = |from: Vec4, to: Vec4| from * (1.0 - t) + to * t;
        // De Casteljau's steps, down to the two points between which the tangent runs.
        let (from, to) = match *points {
            [point] => return (point, Vec4::ZERO),
            [a, b] => (a, b),
            [a, b, c] => (blend(a, b), blend(b, c)),
            [a, b, c, d] => (blend(blend(a, b), blend(b, c)), blend(blend(b, c), blend(c, d))),
            _ => {
                let mut points = Points::from_slice(points);
                for length in (2..points.len()).rev() {
                    (0..length).for_each(|index| points[index] = blend(points[index], points[index + 1]));
                }
                (points[0], points[1])
            }
        };
        (blend(from, to), (to - from) * ((points.len() - 1) as f32 / (self.end - self.start)))
    }
}

type Points = SmallVec<[Vec4; 8]>;

#[derive(Clone, Debug)]
pub struct Surface {
    pub u: Axis,
    pub v: Axis,
    /// With v running fastest.
    pub points: SmallVec<[Vec4; 1]>,
}

/// The curve across a surface at one value of v.
pub struct Row {
    u: Axis,
    points: Points,
    /// The points' derivatives with respect to v.
    slopes: Points,
}

impl Surface {
    pub fn constant(value: Vec4) -> Self {
        Self { u: Axis::CONSTANT, v: Axis::CONSTANT, points: [value].into() }
    }

    pub fn row(&self, v: f32) -> Row {
        let (points, slopes) = self.points.chunks_exact(self.v.order).map(|column| self.v.evaluate(column, v)).unzip();
        Row { u: self.u, points, slopes }
    }
}

impl Row {
    pub fn value(&self, u: f32) -> Vec4 {
        self.u.evaluate(&self.points, u).0
    }

    /// The point, and the unit normal of the surface after the division by w.
    pub fn value_and_normal(&self, u: f32) -> (Vec4, Vec4) {
        let (point, along_u) = self.u.evaluate(&self.points, u);
        let along_v = self.u.evaluate(&self.slopes, u).0;
        // The quotient rule, without its positive denominator.
        let tangent = |slope: Vec4| (slope * point.w - point * slope.w).truncate();
        (point, tangent(along_u).cross(tangent(along_v)).normalize_or_zero().extend(1.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn evenly_spaced_points_give_a_straight_line_of_any_order() {
        for order in 2..=MAX_ORDER {
            let points: Vec<_> = (0..order).map(|index| Vec4::splat(index as f32 / (order - 1) as f32)).collect();
            let (value, slope) = Axis { order, start: 2.0, end: 6.0 }.evaluate(&points, 3.0);
            assert!(
                value.abs_diff_eq(Vec4::splat(0.25), 1e-5) && slope.abs_diff_eq(Vec4::splat(0.25), 1e-4),
                "{order}"
            );
        }
    }

    #[test]
    fn a_rational_cylinder_has_radial_normals() {
        let weight = 0.5_f32.sqrt();
        let arc =
            [Vec4::new(1.0, 0.0, 0.0, 1.0), Vec4::new(1.0, 1.0, 0.0, 1.0) * weight, Vec4::new(0.0, 1.0, 0.0, 1.0)];
        let points = arc.into_iter().flat_map(|point| [point, point + Vec4::Z * point.w]).collect();
        let surface =
            Surface { u: Axis { order: 3, ..Axis::CONSTANT }, v: Axis { order: 2, ..Axis::CONSTANT }, points };
        let (point, normal) = surface.row(0.5).value_and_normal(0.3);
        assert!(normal.abs_diff_eq((point / point.w).with_z(0.0), 1e-5), "{normal} at {point}");
    }
}
