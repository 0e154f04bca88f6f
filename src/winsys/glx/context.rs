//! Making, binding and destroying contexts.

use std::ffi::{c_int, c_ulong};
use std::rc::Rc;
use std::sync::Arc;

use x11_dl::xlib::{Bool, XVisualInfo};

use super::config::FbConfig;
use super::constants::*;
use super::display::{CoreError, Error, GlxDisplay, GlxError, Request, request};
use super::drawable::GlxDrawable;
use super::{GLXContext, GLXDrawable, GLXFBConfig};
use crate::gl::version::Version;
use crate::winsys::attributes::IntList;
use crate::winsys::context::{self, Drawables, GlContext};
use crate::winsys::handles::Registry;
use crate::winsys::x11::RawDisplay;
use crate::winsys::{contain, store};

static CONTEXTS: Registry<GlxContext> = Registry::new();

struct GlxContext {
    gl: Arc<GlContext>,
    config: FbConfig,
}

/// What `glXMakeContextCurrent` was given, and what that stood for.
pub struct Binding {
    names: Names,
    context: Arc<GlxContext>,
    pub display: Arc<GlxDisplay>,
    pub draw: Arc<GlxDrawable>,
    read: Arc<GlxDrawable>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Names {
    display: RawDisplay,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
}

pub fn current() -> Option<Rc<Binding>> {
    context::binding()
}

fn current_names() -> Names {
    current().map(|binding| binding.names).unwrap_or_default()
}

/// A context that was destroyed while current can still be named until it is released.
fn find(handle: GLXContext) -> Result<Arc<GlxContext>, Error> {
    let bound = || current().filter(|binding| binding.names.context == handle).map(|binding| binding.context.clone());
    CONTEXTS.get(handle).or_else(bound).ok_or(GlxError::BadContext.into())
}

/// The current drawable that has this ID, without a look at the display: it may be closed.
pub fn bound_drawable(dpy: RawDisplay, id: GLXDrawable) -> Option<Arc<GlxDrawable>> {
    let binding = current().filter(|binding| binding.names.display == dpy)?;
    let bound = [(binding.names.draw, &binding.draw), (binding.names.read, &binding.read)];
    bound.into_iter().find(|&(name, _)| name == id).map(|(_, drawable)| drawable.clone())
}

pub fn drawable(display: &GlxDisplay, id: GLXDrawable) -> Result<Arc<GlxDrawable>, Error> {
    bound_drawable(display.x.raw(), id).map_or_else(|| GlxDrawable::find_or_adopt(display, id), Ok)
}

fn create(config: &FbConfig, render_type: c_int, share: GLXContext, debug: bool) -> Result<GLXContext, Error> {
    if ![GLX_RGBA_TYPE, GLX_COLOR_INDEX_TYPE].contains(&render_type) {
        return Err(CoreError::BadValue.into());
    }
    if render_type != config.render_type() {
        return Err(CoreError::BadMatch.into());
    }
    let share = share.some().map(find).transpose()?;
    if share.as_ref().is_some_and(|share| share.config.screen() != config.screen()) {
        return Err(CoreError::BadMatch.into());
    }
    let gl = GlContext::new(config.buffers, share.as_ref().map(|share| &*share.gl), debug);
    Ok(CONTEXTS.add(GlxContext { gl, config: *config }))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateContext(
    dpy: RawDisplay,
    visual: Option<&XVisualInfo>,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    request(dpy, Request::CreateContext, |display| {
        let config = visual.and_then(|visual| display.config_of_visual(visual)).ok_or(CoreError::BadValue)?;
        create(&config, config.render_type(), share, false)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateNewContext(
    dpy: RawDisplay,
    config: GLXFBConfig,
    render_type: c_int,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    request(dpy, Request::CreateNewContext, |display| create(display.config(config)?, render_type, share, false))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateContextAttribsARB(
    dpy: RawDisplay,
    config: GLXFBConfig,
    share: GLXContext,
    _direct: Bool,
    attributes: IntList,
) -> GLXContext {
    const KNOWN_FLAGS: c_int = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    request(dpy, Request::CreateContextAttribsARB, |display| {
        let config = display.config(config)?;
        let (mut version, mut flags, mut render_type) = (Version::OLDEST, 0, GLX_RGBA_TYPE);
        for (attribute, value) in attributes.reader(0) {
            match (attribute, value) {
                (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => version.major = value,
                (GLX_CONTEXT_MINOR_VERSION_ARB, _) => version.minor = value,
                (GLX_CONTEXT_FLAGS_ARB, _) if value & !KNOWN_FLAGS == 0 => flags = value,
                (GLX_RENDER_TYPE, _) => render_type = value,
                // Profiles mean nothing before OpenGL 3.2.
                (
                    GLX_CONTEXT_PROFILE_MASK_ARB,
                    GLX_CONTEXT_CORE_PROFILE_BIT_ARB | GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB,
                ) => {}
                (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(GlxError::BadProfile.into()),
                _ => return Err(CoreError::BadValue.into()),
            }
        }
        if !version.exists() || (flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0 && version.major < 3) {
            return Err(CoreError::BadMatch.into());
        }
        if !version.is_offered() {
            return Err(GlxError::BadFbConfig.into());
        }
        create(config, render_type, share, flags & GLX_CONTEXT_DEBUG_BIT_ARB != 0)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXDestroyContext(dpy: RawDisplay, context: GLXContext) {
    let is_done = contain(|| context.some().is_none() || CONTEXTS.remove(context).is_some());
    // The display may be closed by now.
    if !is_done && GlxDisplay::known(dpy).is_some() {
        request(dpy, Request::DestroyContext, |_| find(context).map(drop));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXMakeCurrent(dpy: RawDisplay, drawable: GLXDrawable, context: GLXContext) -> Bool {
    contain(|| {
        make_current(Request::MakeCurrent, Names { display: dpy, draw: drawable, read: drawable, context }).into()
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXMakeContextCurrent(
    dpy: RawDisplay,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
) -> Bool {
    contain(|| make_current(Request::MakeContextCurrent, Names { display: dpy, draw, read, context }).into())
}

fn make_current(call: Request, names: Names) -> bool {
    // The spec wants no drawable here, but programs release with theirs, or with a display that they have closed.
    if names.context.some().is_none() {
        context::release::<Binding>();
        return true;
    }
    if current().is_some_and(|binding| binding.names == names && binding.display.x.is_open()) {
        context::rebind();
        return true;
    }
    request(names.display, call, |display| {
        let glx = find(names.context)?;
        let find_drawable = |id| {
            let found = (id != 0).then(|| GlxDrawable::find(display, id, Some(&glx.config))).transpose()?;
            let fits = |found: &Arc<GlxDrawable>| found.config.render_type() == glx.config.render_type();
            found.filter(fits).ok_or(Error::from(CoreError::BadMatch))
        };
        let draw = find_drawable(names.draw)?;
        let read = if names.read == names.draw { draw.clone() } else { find_drawable(names.read)? };
        let drawables = Drawables { draw: draw.drawable.clone(), read: read.drawable.clone() };
        let binding = Binding { names, context: glx.clone(), display: display.clone(), draw, read };
        context::bind(&glx.gl, Some(drawables), binding).map_err(|_| CoreError::BadAccess)?;
        Ok(true)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCopyContext(dpy: RawDisplay, source: GLXContext, destination: GLXContext, mask: c_ulong) {
    request(dpy, Request::CopyContext, |_| {
        let (source, destination) = (find(source)?, find(destination)?);
        if source.config.screen() != destination.config.screen() {
            return Err(CoreError::BadMatch.into());
        }
        destination.gl.copy_state(&source.gl, mask as u32).map_err(|_| CoreError::BadAccess.into())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glXIsDirect(dpy: RawDisplay, context: GLXContext) -> Bool {
    (context.some().is_some() && request(dpy, Request::IsDirect, |_| find(context).map(|_| true))).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryContext(
    dpy: RawDisplay,
    context: GLXContext,
    attribute: c_int,
    value: Option<&mut c_int>,
) -> c_int {
    let Some(config) = request(dpy, Request::QueryContext, |_| Ok(Some(find(context)?.config))) else {
        return GLX_BAD_CONTEXT;
    };
    let found = match attribute {
        GLX_FBCONFIG_ID => config.id,
        GLX_RENDER_TYPE => config.render_type(),
        GLX_SCREEN => config.screen(),
        GLX_VISUAL_ID => config.visual.id() as c_int,
        _ => return GLX_BAD_ATTRIBUTE,
    };
    store(value, found);
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentContext() -> GLXContext {
    contain(|| current_names().context)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    contain(|| current_names().draw)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    contain(|| current_names().read)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> RawDisplay {
    contain(|| current_names().display)
}
