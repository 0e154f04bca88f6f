//! OSMesa: drawing into the program's own memory, with no window system.
//!
//! We draw in our own images. The program's buffer is read when drawing starts, and written by `glFlush` and `glFinish`.

mod buffer;

use std::ffi::c_void;
use std::ptr::{self, NonNull};
use std::sync::Arc;

use buffer::{Buffer, Format, Memory, Rows};
use parking_lot::Mutex;

use super::attributes::IntList;
use super::context::{self, Drawables, GlContext};
use super::handles::{Handle, Registry};
use super::{Function, Name, contain, store};
use crate::gl::constants::GL_UNSIGNED_BYTE;
use crate::gl::drawable::{ColorBuffer, ColorMode, Config, Drawable, Size};
use crate::gl::types::{GLboolean, GLenum, GLint, GLsizei};
use crate::gl::version::Version;
use crate::render::limits::{DEPTH_BITS, MAX_SIZE};

pub const OSMESA_COLOR_INDEX: GLenum = 0x1900;
pub const OSMESA_RGBA: GLenum = 0x1908;
pub const OSMESA_BGRA: GLenum = 0x1;
pub const OSMESA_ARGB: GLenum = 0x2;
pub const OSMESA_RGB: GLenum = 0x1907;
pub const OSMESA_BGR: GLenum = 0x4;
pub const OSMESA_RGB_565: GLenum = 0x5;
pub const OSMESA_ROW_LENGTH: GLint = 0x10;
pub const OSMESA_Y_UP: GLint = 0x11;
pub const OSMESA_WIDTH: GLint = 0x20;
pub const OSMESA_HEIGHT: GLint = 0x21;
pub const OSMESA_FORMAT: GLint = 0x22;
pub const OSMESA_TYPE: GLint = 0x23;
pub const OSMESA_MAX_WIDTH: GLint = 0x24;
pub const OSMESA_MAX_HEIGHT: GLint = 0x25;
pub const OSMESA_DEPTH_BITS: GLint = 0x30;
pub const OSMESA_STENCIL_BITS: GLint = 0x31;
pub const OSMESA_ACCUM_BITS: GLint = 0x32;
pub const OSMESA_PROFILE: GLint = 0x33;
pub const OSMESA_CORE_PROFILE: GLint = 0x34;
pub const OSMESA_COMPAT_PROFILE: GLint = 0x35;
pub const OSMESA_CONTEXT_MAJOR_VERSION: GLint = 0x36;
pub const OSMESA_CONTEXT_MINOR_VERSION: GLint = 0x37;

type OSMesaContext = Handle;
type OSMESAproc = Function;

static CONTEXTS: Registry<OsMesa> = Registry::new();

struct OsMesa {
    gl: Arc<GlContext>,
    format: GLenum,
    config: Config,
    /// As asked for. It sets the scale of `OSMesaGetDepthBuffer`.
    depth_bits: u32,
    state: Mutex<State>,
}

struct State {
    rows: Rows,
    data_type: GLenum,
    target: Option<Target>,
    /// What `OSMesaGetDepthBuffer` last handed out.
    depth_copy: Vec<u32>,
}

#[derive(Clone)]
struct Target {
    buffer: Arc<Buffer>,
    drawable: Arc<Drawable>,
}

struct Binding {
    handle: OSMesaContext,
    context: Arc<OsMesa>,
}

super::offer! {
    OSMesaCreateContext OSMesaCreateContextExt OSMesaCreateContextAttribs OSMesaDestroyContext OSMesaMakeCurrent
    OSMesaGetCurrentContext OSMesaPixelStore OSMesaGetIntegerv OSMesaGetDepthBuffer OSMesaGetColorBuffer
    OSMesaGetProcAddress OSMesaColorClamp OSMesaPostprocess
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContext(format: GLenum, share: OSMesaContext) -> OSMesaContext {
    OSMesaCreateContextExt(format, 24, 8, 16, share)
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accum_bits: GLint,
    share: OSMesaContext,
) -> OSMesaContext {
    let create = || {
        let color = Format::usual(format)?.color;
        let config = Config {
            depth: depth_bits > 0,
            stencil: stencil_bits > 0,
            accumulation: accum_bits > 0 && color != ColorMode::Index,
            ..Config::complete(color, false, false)
        };
        let share = if share == Handle::NONE { None } else { Some(CONTEXTS.get(share)?) };
        let gl = GlContext::new(config, share.as_ref().map(|share| &*share.gl), false);
        let rows = Rows { length: 0, run_upward: true };
        let state = State { rows, data_type: GL_UNSIGNED_BYTE, target: None, depth_copy: Vec::new() };
        Some(CONTEXTS.add(OsMesa { gl, format, config, depth_bits: depth_bits.max(0) as u32, state: state.into() }))
    };
    contain(create).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContextAttribs(attributes: IntList, share: OSMesaContext) -> OSMesaContext {
    contain(|| {
        let (mut format, mut depth_bits, mut stencil_bits, mut accum_bits) = (OSMESA_RGBA, 0, 0, 0);
        let mut version = Version::OLDEST;
        for (attribute, value) in attributes.reader(0) {
            match (attribute, value) {
                (OSMESA_FORMAT, _) => format = value as GLenum,
                (OSMESA_DEPTH_BITS, 0..) => depth_bits = value,
                (OSMESA_STENCIL_BITS, 0..) => stencil_bits = value,
                (OSMESA_ACCUM_BITS, 0..) => accum_bits = value,
                (OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) => {}
                (OSMESA_PROFILE, OSMESA_CORE_PROFILE) => return Handle::NONE,
                (OSMESA_CONTEXT_MAJOR_VERSION, _) => version.major = value,
                (OSMESA_CONTEXT_MINOR_VERSION, _) => version.minor = value,
                _ => return Handle::NONE,
            }
        }
        if version.is_offered() {
            OSMesaCreateContextExt(format, depth_bits, stencil_bits, accum_bits, share)
        } else {
            Handle::NONE
        }
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaDestroyContext(context: OSMesaContext) {
    contain(|| {
        let Some(destroyed) = CONTEXTS.remove(context) else { return };
        // Programs free their buffer first.
        if let Some(target) = &destroyed.state.lock().target {
            target.buffer.memory.lock().take();
        }
        if destroyed.gl.is_current_here() {
            context::release::<Binding>();
        }
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaMakeCurrent(
    context: OSMesaContext,
    buffer: *mut c_void,
    data_type: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    let bind = || {
        if context == Handle::NONE && buffer.is_null() {
            context::release::<Binding>();
            return Some(());
        }
        let side = |length: GLsizei| u32::try_from(length).ok().filter(|length| (1..=MAX_SIZE).contains(length));
        make_current(context, NonNull::new(buffer)?, data_type, Size::new(side(width)?, side(height)?))
    };
    contain(bind).is_some().into()
}

fn make_current(handle: OSMesaContext, start: NonNull<c_void>, data_type: GLenum, size: Size) -> Option<()> {
    let osmesa = CONTEXTS.get(handle)?;
    let format = Format::parse(osmesa.format, data_type)?;
    osmesa.gl.visit(|_| ()).ok()?;

    let mut state = osmesa.state.lock();
    // The old memory may be freed by now, so what is still to be written goes to the new.
    let old_start = state.target.as_ref().and_then(|old| old.buffer.memory.lock().take()).map(|memory| memory.start);
    let target = state.target.take().filter(|old| (old.buffer.format, old.buffer.size) == (format, size));
    let target = target.unwrap_or_else(|| {
        let buffer = Arc::new(Buffer { format, size, memory: Mutex::default() });
        let drawable = Drawable::new(Config { color: format.color, ..osmesa.config }, size, Some(buffer.clone()));
        Target { buffer, drawable }
    });
    *target.buffer.memory.lock() = Some(Memory { start, rows: state.rows });
    let drawables = Drawables { draw: target.drawable.clone(), read: target.drawable.clone() };
    (state.target, state.data_type) = (Some(target), data_type);
    drop(state);

    context::bind(&osmesa.gl, Some(drawables), Binding { handle, context: osmesa.clone() }).ok()?;
    if old_start != Some(start) {
        context::reload_front();
    }
    Some(())
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetCurrentContext() -> OSMesaContext {
    contain(|| context::binding::<Binding>().map(|binding| binding.handle).unwrap_or_default())
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaPixelStore(name: GLint, value: GLint) {
    contain(|| {
        let Some(binding) = context::binding::<Binding>() else { return };
        let mut state = binding.context.state.lock();
        match (name, u32::try_from(value)) {
            (OSMESA_ROW_LENGTH, Ok(length)) => state.rows.length = length,
            (OSMESA_Y_UP, _) => state.rows.run_upward = value != 0,
            _ => return crate::log::line(format_args!("OSMesaPixelStore: {name:#x} cannot be {value}")),
        }
        if let Some(Target { buffer, drawable }) = &state.target {
            buffer.memory.lock().iter_mut().for_each(|memory| memory.rows = state.rows);
            drawable.add_damage(ColorBuffer::Front, buffer.size.rect());
        }
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetIntegerv(name: GLint, value: Option<&mut GLint>) {
    contain(|| {
        if matches!(name, OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT) {
            return store(value, MAX_SIZE as GLint);
        }
        let Some(binding) = context::binding::<Binding>() else { return };
        let state = binding.context.state.lock();
        let size = state.target.as_ref().map(|target| target.buffer.size).unwrap_or_default();
        let found = match name {
            OSMESA_WIDTH => size.width,
            OSMESA_HEIGHT => size.height,
            OSMESA_FORMAT => binding.context.format,
            OSMESA_TYPE => state.data_type,
            OSMESA_ROW_LENGTH => state.rows.length,
            OSMESA_Y_UP => state.rows.run_upward.into(),
            _ => return,
        };
        store(value, found as GLint);
    })
}

/// What the two buffer queries give; all zero when they fail.
#[derive(Default)]
struct Answer {
    size: Size,
    detail: u32,
    memory: *mut c_void,
}

impl Answer {
    fn give(self, outputs: [Option<&mut GLint>; 3], buffer: Option<&mut *mut c_void>) -> GLboolean {
        for (output, value) in outputs.into_iter().zip([self.size.width, self.size.height, self.detail]) {
            store(output, value as GLint);
        }
        store(buffer, self.memory);
        (!self.memory.is_null()).into()
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetColorBuffer(
    context: OSMesaContext,
    width: Option<&mut GLint>,
    height: Option<&mut GLint>,
    format: Option<&mut GLint>,
    buffer: Option<&mut *mut c_void>,
) -> GLboolean {
    let find = || {
        let osmesa = CONTEXTS.get(context)?;
        let _ = osmesa.gl.visit(|gl| gl.finish_drawing());
        let target = osmesa.state.lock().target.clone()?;
        let memory = target.buffer.memory.lock().map_or(ptr::null_mut(), |memory| memory.start.as_ptr());
        Some(Answer { size: target.buffer.size, detail: osmesa.format, memory })
    };
    contain(find).unwrap_or_default().give([width, height, format], buffer)
}

/// Gives a copy, which lasts until the next call.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetDepthBuffer(
    context: OSMesaContext,
    width: Option<&mut GLint>,
    height: Option<&mut GLint>,
    bytes_per_value: Option<&mut GLint>,
    buffer: Option<&mut *mut c_void>,
) -> GLboolean {
    contain(|| CONTEXTS.get(context)?.copy_depth()).unwrap_or_default().give([width, height, bytes_per_value], buffer)
}

impl OsMesa {
    fn copy_depth(&self) -> Option<Answer> {
        self.gl.visit(|gl| gl.finish_drawing()).ok()?;
        let mut state = self.state.lock();
        let depth = state.target.as_ref()?.drawable.depth().ok()??;
        let depth = depth.read();
        let size = Size::of(&depth);
        let bits = match self.depth_bits {
            ..=16 => 16,
            17..=DEPTH_BITS => DEPTH_BITS,
            _ => 32,
        };
        let run_upward = state.rows.run_upward;
        let rows = (0..size.height).map(|y| depth.row(0, if run_upward { y } else { size.height - 1 - y }));
        let values = rows.flat_map(bytemuck::cast_slice::<u8, u32>).map(|value| value >> (32 - bits));

        let (count, copy) = (size.width as usize * size.height as usize, &mut state.depth_copy);
        copy.try_reserve(count.saturating_sub(copy.len())).ok()?;
        copy.resize(count, 0);
        if bits == 16 {
            bytemuck::cast_slice_mut(copy)
                .iter_mut()
                .zip(values)
                .for_each(|(to, value): (&mut u16, _)| *to = value as u16);
        } else {
            copy.iter_mut().zip(values).for_each(|(to, value)| *to = value);
        }
        Some(Answer { size, detail: if bits == 16 { 2 } else { 4 }, memory: copy.as_mut_ptr().cast() })
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetProcAddress(name: Name) -> OSMESAproc {
    super::proc_address(name)
}

/// OpenGL 2.1 always clamps colours.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaColorClamp(enable: GLboolean) {
    contain(|| {
        if enable == 0 {
            crate::log::once(format_args!("OSMesaColorClamp: colours are always clamped"));
        }
    })
}

/// There are no filters, and an unknown filter is ignored.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaPostprocess(_context: OSMesaContext, _filter: Name, _enable: std::ffi::c_uint) {
    contain(|| {
        crate::log::once(format_args!("OSMesaPostprocess: there are no filters"));
    })
}
