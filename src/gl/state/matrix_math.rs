//! The matrices that commands build. They are worked out in doubles and rounded once, with nothing from the system's
//! maths library, so every machine gets the same bits.

use glam::{DMat4, DVec3, DVec4, Mat4, Vec4};

/// The sine and cosine, exact at multiples of a right angle.
fn sin_cos(degrees: f64) -> (f64, f64) {
    let degrees = if degrees.abs() < 1e9 { degrees } else { libm::fmod(degrees, 360.0) };
    let quadrant = (degrees / 90.0 + 0.5_f64.copysign(degrees)) as i32;
    let (sin, cos) = libm::sincos((degrees - 90.0 * f64::from(quadrant)).to_radians());
    match quadrant & 3 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

/// An axis of no length rotates nothing.
pub fn rotation(degrees: f64, axis: DVec3) -> Mat4 {
    let length = axis.length();
    if length == 0.0 {
        return Mat4::IDENTITY;
    }
    let (axis, (sin, cos)) = (axis / length, sin_cos(degrees));
    let rotate = |basis: DVec3| {
        let along = axis * axis.dot(basis);
        (along + (basis - along) * cos + axis.cross(basis) * sin).as_vec3().extend(0.0)
    };
    Mat4::from_cols(rotate(DVec3::X), rotate(DVec3::Y), rotate(DVec3::Z), Vec4::W)
}

/// From (left, bottom, near) to (right, top, far).
pub struct Volume {
    pub low: DVec3,
    pub high: DVec3,
}

impl Volume {
    pub fn perspective(&self) -> Mat4 {
        let (size, sum, near, far) = (self.high - self.low, self.high + self.low, self.low.z, self.high.z);
        let columns = [
            [2.0 * near / size.x, 0.0, 0.0, 0.0],
            [0.0, 2.0 * near / size.y, 0.0, 0.0],
            [sum.x / size.x, sum.y / size.y, -sum.z / size.z, -1.0],
            [0.0, 0.0, -2.0 * far * near / size.z, 0.0],
        ];
        DMat4::from_cols_array_2d(&columns).as_mat4()
    }

    pub fn orthographic(&self) -> Mat4 {
        let (size, sum) = (self.high - self.low, self.high + self.low);
        let scale = DMat4::from_diagonal((DVec3::new(2.0, 2.0, -2.0) / size).extend(1.0));
        DMat4 { w_axis: (-sum / size).extend(1.0), ..scale }.as_mat4()
    }
}

/// Takes a plane from object to eye coordinates. A singular matrix leaves it as it is.
pub fn plane_to_eye(plane: [f64; 4], modelview: &Mat4) -> Vec4 {
    let (plane, modelview) = (DVec4::from(plane), modelview.as_dmat4());
    if modelview.determinant() == 0.0 { plane } else { modelview.inverse().transpose() * plane }.as_vec4()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn right_angles_are_exact() {
        let quarter_turn = Mat4::from_cols(Vec4::Y, -Vec4::X, Vec4::Z, Vec4::W);
        for degrees in [90.0, 450.0, -270.0, 360e9 + 90.0] {
            assert_eq!(rotation(degrees, DVec3::Z * 3.0), quarter_turn);
        }
    }

    #[test]
    fn sines_and_cosines_are_accurate_in_every_quadrant() {
        for degrees in (-800..800).map(|step| f64::from(step) * 0.93) {
            let (sin, cos) = sin_cos(degrees);
            assert!(
                (sin - degrees.to_radians().sin()).abs() < 1e-14 && (cos - degrees.to_radians().cos()).abs() < 1e-14
            );
        }
    }

    #[test]
    fn a_third_of_a_turn_about_the_diagonal_cycles_the_axes() {
        assert!(rotation(120.0, DVec3::ONE).abs_diff_eq(Mat4::from_cols(Vec4::Y, Vec4::Z, Vec4::X, Vec4::W), 1e-7));
    }
}
