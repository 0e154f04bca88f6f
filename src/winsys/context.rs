//! Which thread has which context. A thread has one at most, whichever API bound it.

use std::any::Any;
use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::ptr;
use std::rc::Rc;
use std::sync::Arc;

use parking_lot::Mutex;

use crate::abi;
use crate::gl::drawable::{Config, Drawable};
use crate::gl::{Context, Shared};
use crate::render::Renderer;

pub struct GlContext {
    shared: Mutex<Arc<Shared>>,
    /// Empty while a thread has it current.
    idle: Mutex<Option<Box<Context>>>,
}

pub struct Drawables {
    pub draw: Arc<Drawable>,
    pub read: Arc<Drawable>,
}

/// The context is current on another thread, or is running a callback on this one.
#[derive(Debug)]
pub struct Busy;

struct Current {
    context: Arc<GlContext>,
    /// The API's own record of the binding.
    binding: Rc<dyn Any>,
}

thread_local! {
    // With no destructor, it stays usable in the program's exit handlers.
    static CURRENT: ManuallyDrop<RefCell<Option<Current>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

impl GlContext {
    pub fn new(config: Config, share: Option<&Self>, is_debug: bool) -> Arc<Self> {
        let shared = share.map(Self::shared).unwrap_or_default();
        Arc::new(Self { idle: Mutex::new(Some(Context::new(config, shared.clone(), is_debug))), shared: shared.into() })
    }

    pub fn shared(&self) -> Arc<Shared> {
        self.shared.lock().clone()
    }

    /// Moves to the share group of `other`, unless that would lose objects. Says whether it is now in that group.
    #[cfg(windows)]
    pub fn join(&self, other: &Self) -> Result<bool, Busy> {
        let group = other.shared();
        self.visit(|context| {
            let can_join = Arc::ptr_eq(&context.shared, &group) || context.shared.is_empty();
            if can_join {
                (context.shared, *self.shared.lock()) = (group.clone(), group.clone());
            }
            can_join
        })
    }

    pub fn is_current_here(&self) -> bool {
        CURRENT.with(|current| current.borrow().as_ref().is_some_and(|current| ptr::eq(&*current.context, self)))
    }

    /// Runs `body` on a context that is current here or nowhere.
    pub fn visit<R>(&self, body: impl FnOnce(&mut Context) -> R) -> Result<R, Busy> {
        if self.is_current_here() {
            return with_current(body).ok_or(Busy);
        }
        self.idle.lock().as_deref_mut().map(body).ok_or(Busy)
    }

    /// Copies the attribute groups in `mask`. This context must not be current.
    pub fn copy_state(&self, source: &Self, mask: u32) -> Result<(), Busy> {
        let saved = source.visit(|source| source.save_attributes(mask))?;
        self.idle.lock().as_mut().ok_or(Busy)?.restore_attributes(saved);
        Ok(())
    }
}

/// Runs `body` on this thread's context, if it has one.
pub fn with_current<R>(body: impl FnOnce(&mut Context) -> R) -> Option<R> {
    let mut body = Some(body);
    // SAFETY: the window systems' entry points are called by the program, never from inside a command, except by a
    // debug callback, during which no context is current.
    unsafe { abi::with_current("the window system", |context| Ok(body.take().map(|body| body(context)))) }.flatten()
}

/// This thread's binding, if it was made by the API whose record is a `B`.
pub fn binding<B: 'static>() -> Option<Rc<B>> {
    CURRENT.with(|current| current.borrow().as_ref()?.binding.clone().downcast().ok())
}

/// Makes `context` current on this thread in place of any other.
pub fn bind(context: &Arc<GlContext>, drawables: Option<Drawables>, binding: impl Any) -> Result<(), Busy> {
    if is_in_callback() {
        return Err(Busy);
    }
    if !context.is_current_here() {
        let taken = context.idle.lock().take().ok_or(Busy)?;
        release_any();
        thread_exit::watch();
        // SAFETY: the box is given up until `park` takes it back from the same place.
        unsafe { abi::set_current(Box::into_raw(taken)) };
    }
    let current = Current { context: context.clone(), binding: Rc::new(binding) };
    let _previous = CURRENT.with(|slot| slot.replace(Some(current)));
    let (draw, read) = drawables.map(|drawables| (drawables.draw, drawables.read)).unzip();
    draw.iter().chain(&read).for_each(|drawable| drawable.doubt_size());
    with_current(|context| {
        context.bind_drawables(draw, read);
        context.drawables_changed();
    });
    Ok(())
}

/// Leaves this thread with no context, unless another API bound the present one.
pub fn release<B: 'static>() {
    if binding::<B>().is_some() && !is_in_callback() {
        release_any();
    }
}

fn release_any() {
    with_current(|context| context.bind_drawables(None, None));
    park();
}

fn is_in_callback() -> bool {
    CURRENT.with(|current| current.borrow().is_some()) && with_current(|_| ()).is_none()
}

fn park() {
    // The next context may draw to the same images, and has a queue of its own.
    with_current(|context| {
        context.flush_vertices();
        context.renderer.finish();
    });
    let Some(current) = CURRENT.with(|slot| slot.take()) else { return };
    // SAFETY: null is always allowed, and what was there came from `Box::into_raw` in `bind`.
    let context =
        unsafe { ptr::NonNull::new(abi::set_current(ptr::null_mut())).map(|raw| Box::from_raw(raw.as_ptr())) };
    *current.context.idle.lock() = context;
}

/// What binding the same context and drawables again comes to.
pub fn rebind() {
    with_current(|context| {
        context.flush_vertices();
        context.drawables.draw.iter().for_each(|drawable| drawable.doubt_size());
        context.drawables_changed();
    });
}

#[cfg(unix)]
pub fn finish() {
    with_current(Context::finish_drawing);
}

/// The drawable need not be current.
pub fn swap(drawable: &Drawable) {
    let is_bound = |context: &Context| context.drawables.draw.as_deref().is_some_and(|draw| ptr::eq(draw, drawable));
    let swapped = with_current(|context| {
        if is_bound(context) {
            context.swap_buffers(drawable);
        } else {
            // It may have drawn there before it moved on.
            context.renderer.finish();
        }
        is_bound(context)
    });
    if swapped != Some(true) {
        drawable.swap(&mut Renderer::default());
    }
}

/// Takes in what was drawn on the current surface by other means than GL.
pub fn reload_front() {
    with_current(|context| {
        context.flush_vertices();
        if let Some(drawable) = &context.drawables.draw {
            drawable.reload_front(&mut context.renderer);
        }
        context.drawables_changed();
    });
}

/// A thread that ends gives up its context, so that another can take it.
#[cfg(unix)]
mod thread_exit {
    use std::ffi::c_void;
    use std::sync::LazyLock;

    /// Unlike a thread-local's destructor, a key's does not run in `exit`.
    static KEY: LazyLock<Option<libc::pthread_key_t>> = LazyLock::new(|| {
        let mut key = 0;
        // SAFETY: the output is valid, and the library is never unloaded.
        (unsafe { libc::pthread_key_create(&mut key, Some(on_exit)) } == 0).then_some(key)
    });

    extern "C" fn on_exit(_: *mut c_void) {
        crate::winsys::contain(super::park);
    }

    pub fn watch() {
        if let Some(key) = *KEY {
            // SAFETY: the key is valid, and its value is only tested for null.
            unsafe { libc::pthread_setspecific(key, std::ptr::dangling()) };
        }
    }
}

#[cfg(windows)]
mod thread_exit {
    use std::ffi::c_void;
    use std::sync::LazyLock;

    use windows_sys::Win32::System::Threading::{FlsAlloc, FlsSetValue, IsThreadAFiber};

    use crate::pool::process;

    /// Unlike a thread-local's destructor, a slot's callback runs outside the loader's lock, so it may wait for workers.
    static SLOT: LazyLock<u32> = LazyLock::new(|| {
        process::stay_loaded();
        // SAFETY: the callback's code is never unloaded.
        unsafe { FlsAlloc(Some(on_exit)) }
    });

    extern "system" fn on_exit(_: *const c_void) {
        // SAFETY: it only reads a flag. The end of a fiber is not the end of its thread.
        if !process::is_ending() && unsafe { IsThreadAFiber() } == 0 {
            crate::winsys::contain(super::park);
        }
    }

    pub fn watch() {
        // SAFETY: the value is only tested for null, and the call fails if no slot could be had.
        unsafe { FlsSetValue(*SLOT, std::ptr::dangling()) };
    }
}
