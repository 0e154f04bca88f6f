//! The scalar types of the API.

pub type GLvoid = std::ffi::c_void;
pub type GLenum = u32;
pub type GLbitfield = u32;
pub type GLboolean = u8;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLint64 = i64;
pub type GLuint64 = u64;
pub type GLsizei = i32;
pub type GLfloat = f32;
pub type GLclampf = f32;
pub type GLdouble = f64;
pub type GLchar = std::ffi::c_char;
pub type GLcharARB = GLchar;
pub type GLhandleARB = u32;
pub type GLintptr = isize;
pub type GLintptrARB = isize;
pub type GLsizeiptr = isize;
pub type GLsizeiptrARB = isize;
/// A pointer in C, but we never follow it.
pub type GLsync = usize;
