//! Calls any exported command by its name.

use std::ffi::c_void;
use std::ptr;

pub use relicgl::gl::constants::*;

/// Calls a command whose pointers the caller has made good.
macro_rules! gl {
    ($name:ident($($argument:expr),*)) => {{
        let arguments = [$($crate::gl::Argument::from($argument)),*];
        // SAFETY: each use gives the command's own arguments, and memory of the size that they describe.
        unsafe { $crate::gl::call(stringify!($name), &arguments) }
    }};
}

#[derive(Clone, Copy, Debug)]
pub enum Argument {
    Word(usize),
    Float(f32),
    Double(f64),
}

macro_rules! words {
    ($(<$($generic:ident)?> $type:ty),*) => {$(
        impl<$($generic)?> From<$type> for Argument {
            fn from(value: $type) -> Self {
                Self::Word(value as usize)
            }
        }
    )*};
}
words!(<> i32, <> u32, <> usize, <T> *const T, <T> *mut T);

impl From<f32> for Argument {
    fn from(value: f32) -> Self {
        Self::Float(value)
    }
}

/// The 64-bit Unix conventions place words and reals apart, and let a caller pass too many, so one type fits all.
///
/// # Safety
/// The arguments must be of the command's types, and its pointers valid.
pub unsafe fn call(name: &str, arguments: &[Argument]) -> usize {
    type W = usize;
    type Command = unsafe extern "C" fn(W, W, W, W, W, W, W, W, W, W, W, W, f64, f64, f64, f64, f64, f64) -> W;
    let (mut words, mut reals) = (Vec::new(), Vec::new());
    for &argument in arguments {
        match argument {
            Argument::Word(word) => words.push(word),
            Argument::Float(real) => reals.push(f64::from_bits(real.to_bits().into())),
            Argument::Double(real) => reals.push(real),
        }
    }
    let (w, r) =
        (|at: usize| words.get(at).map_or(0, |&word| word), |at: usize| reals.get(at).map_or(0.0, |&real| real));
    let address = relicgl::abi::proc_address(name).expect("the command is offered");
    // SAFETY: see above.
    #[rustfmt::skip]
    return unsafe {
        std::mem::transmute::<*const c_void, Command>(address)(
            w(0), w(1), w(2), w(3), w(4), w(5), w(6), w(7), w(8), w(9), w(10), w(11), r(0), r(1), r(2), r(3), r(4), r(5),
        )
    };
}

unsafe extern "C" {
    fn OSMesaCreateContextExt(format: u32, depth: i32, stencil: i32, accum: i32, share: *mut c_void) -> *mut c_void;
    fn OSMesaMakeCurrent(context: *mut c_void, buffer: *mut u8, kind: u32, width: i32, height: i32) -> u8;
    fn OSMesaDestroyContext(context: *mut c_void);
}

/// A current context on a small buffer.
pub struct Offscreen {
    context: *mut c_void,
    pixels: Vec<u8>,
}

impl Offscreen {
    const SIDE: i32 = 13;

    pub fn open() -> Self {
        let mut pixels = vec![0; (4 * Self::SIDE * Self::SIDE) as usize];
        // SAFETY: the buffer has this size, and outlives the context.
        unsafe {
            let context = OSMesaCreateContextExt(GL_RGBA, 24, 8, 16, ptr::null_mut());
            assert_eq!(OSMesaMakeCurrent(context, pixels.as_mut_ptr(), GL_UNSIGNED_BYTE, Self::SIDE, Self::SIDE), 1);
            Self { context, pixels }
        }
    }

    pub fn draw_green(self) -> [u8; 4] {
        gl!(glColor3ub(0, 255, 0));
        gl!(glRecti(-1, -1, 1, 1));
        gl!(glFinish());
        *self.pixels.first_chunk().expect("there are pixels")
    }
}

impl Drop for Offscreen {
    fn drop(&mut self) {
        // SAFETY: it is ours.
        unsafe { OSMesaDestroyContext(self.context) };
    }
}

/// Covers most of the viewport, with texture coordinates that leave the unit square.
pub fn draw(mode: u32) {
    gl!(glBegin(mode));
    for [x, y, z] in [[-1.2_f32, -0.9, 0.1], [0.9, -0.8, -0.5], [0.8, 0.9, 0.7], [-0.7, 0.95, 1.4]] {
        gl!(glTexCoord3f(x, 3.0 * y, z));
        gl!(glNormal3f(z, y, x));
        gl!(glVertex3f(x, y, z));
    }
    gl!(glEnd());
}
