//! A context, and what it shares with others.

use std::sync::Arc;

use parking_lot::Mutex;

use super::arb_program::{ArbProgram, ArbState};
use super::buffer::{Buffer, BufferBindings};
use super::debug::DebugState;
use super::dispatch::Dispatch;
use super::drawable::Config;
use super::evaluator::Evaluators;
use super::framebuffer::{FramebufferState, SharedFramebuffers};
use super::glsl::{GlslObjects, ProgramState};
use super::list::{DisplayList, ListState};
use super::occlusion::Queries;
use super::pixel::PixelState;
use super::prelude::*;
use super::render_mode::RenderModes;
use super::state::FixedState;
use super::sync::SyncObject;
use super::texture::{SharedTextures, TextureState};
use super::vertex::{ArrayState, Batch, ListCompiler, RasterPosition};
use super::window::Drawables;
use crate::render::{RenderState, Renderer};

/// The objects of a share group.
#[derive(Default)]
pub struct Shared {
    pub arb_programs: Mutex<NameTable<Arc<ArbProgram>>>,
    pub buffers: Mutex<NameTable<Arc<Buffer>>>,
    pub glsl: Mutex<GlslObjects>,
    pub framebuffers: SharedFramebuffers,
    pub lists: Mutex<NameTable<DisplayList>>,
    pub syncs: Mutex<NameTable<SyncObject>>,
    pub textures: SharedTextures,
}

impl Shared {
    /// Whether it has none of the kinds of object that programs made before they could choose a group at creation.
    pub fn is_empty(&self) -> bool {
        self.lists.lock().objects().next().is_none()
            && self.textures.names.lock().objects().next().is_none()
            && self.buffers.lock().objects().next().is_none()
    }
}

pub struct Context {
    pub dispatch: Dispatch,
    pub shared: Arc<Shared>,
    pub config: Config,
    pub drawables: Drawables,
    pub framebuffers: FramebufferState,
    pub queries: Queries,
    pub arb: ArbState,
    pub debug: DebugState,
    pub renderer: Renderer,
    pub state: RenderState,
    pub fixed: FixedState,
    pub batch: Batch,
    pub arrays: ArrayState,
    pub buffers: BufferBindings,
    pub list_compiler: ListCompiler,
    pub evaluators: Evaluators,
    pub pixel: PixelState,
    pub textures: TextureState,
    pub raster: RasterPosition,
    pub render_modes: RenderModes,
    /// The first error since `glGetError` was last called.
    pub error: GLenum,
    /// What `glActiveTexture` chose: less than `IMAGE_UNITS`.
    pub active_unit: usize,
    pub lists: ListState,
    pub programs: ProgramState,
}

impl Context {
    /// Pass `Arc::default()` for a context that shares with no other.
    pub fn new(config: Config, shared: Arc<Shared>, is_debug: bool) -> Box<Self> {
        Box::new(Self {
            dispatch: Dispatch::default(),
            config,
            drawables: Drawables::default(),
            framebuffers: FramebufferState::new(&config),
            queries: Queries::default(),
            arb: ArbState::default(),
            debug: DebugState::new(is_debug),
            renderer: Renderer::default(),
            state: RenderState::default(),
            fixed: FixedState::default(),
            batch: Batch::default(),
            arrays: ArrayState::default(),
            buffers: BufferBindings::default(),
            list_compiler: ListCompiler::default(),
            evaluators: Evaluators::default(),
            pixel: PixelState::default(),
            textures: TextureState::default(),
            raster: RasterPosition::default(),
            render_modes: RenderModes::default(),
            error: GL_NO_ERROR,
            active_unit: 0,
            lists: ListState::default(),
            programs: ProgramState::default(),
            // Last, so that other fields can be built from it.
            shared,
        })
    }

    /// Leaves the context usable after a command was cut short.
    pub fn recover_from_panic(&mut self) {
        self.abandon_list_calls();
        // The one error after which the specification leaves the state undefined.
        self.error = GL_OUT_OF_MEMORY;
    }
}
