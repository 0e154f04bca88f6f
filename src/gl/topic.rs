//! How each topic takes part in the commands that span all topics: `glGet*`, `glEnable` and the attribute stacks.

use super::prelude::*;
use super::state;

/// Puts saved state back. `glXCopyContext` runs it on another context than the one that it came from.
pub type Restore = Box<dyn FnOnce(&mut Context) + Send>;

/// Saves a copy of some state if `selected`, the bits of a mask that cover it, is not zero.
pub fn save_group<T: Send + 'static>(
    selected: GLbitfield,
    copy: impl FnOnce() -> T,
    restore: fn(&mut Context, T),
) -> Option<Restore> {
    let saved = (selected != 0).then(copy)?;
    Some(Box::new(move |context| restore(context, saved)))
}

pub struct Topic {
    /// Its rows of the `glGet*` table, from `state_table!`. Capabilities need no row.
    pub state: fn(&Context, GLenum) -> Result<Option<Value>>,
    /// Gives `None` for another topic's capability.
    pub is_enabled: fn(&Context, GLenum) -> Option<bool>,
    /// Called only to change a capability that `is_enabled` knows, with batched vertices drawn.
    pub set_enabled: fn(&mut Context, GLenum, bool) -> Result<()>,
    /// Saves its share of the groups in a `glPushAttrib` mask, `GL_ENABLE_BIT` among them.
    pub save: fn(&Context, GLbitfield) -> Option<Restore>,
    /// The same for `glPushClientAttrib`.
    pub save_client: fn(&Context, GLbitfield) -> Option<Restore>,
}

impl Topic {
    pub const EMPTY: Self = Self {
        state: |_, _| Ok(None),
        is_enabled: |_, _| None,
        set_enabled: |_, _, _| Ok(()),
        save: |_, _| None,
        save_client: |_, _| None,
    };
}

/// Searched in order, so the topics that programs use most come first.
#[rustfmt::skip]
pub static TOPICS: &[Topic] = &[
    state::capability::TOPIC,
    super::texture::TOPIC,
    state::matrix::TOPIC,
    state::viewport::TOPIC,
    super::vertex::current::TOPIC,
    super::vertex::array_query::TOPIC,
    super::buffer::TOPIC,
    super::evaluator::TOPIC,
    super::render_mode::TOPIC,
    state::color::TOPIC,
    state::depth::TOPIC,
    state::fog::TOPIC,
    state::hint::TOPIC,
    state::lighting::TOPIC,
    state::line::TOPIC,
    state::multisample::TOPIC,
    state::point::TOPIC,
    state::polygon::TOPIC,
    state::scissor::TOPIC,
    state::stack::TOPIC,
    state::stencil::TOPIC,
    state::tex_env::TOPIC,
    state::tex_gen::TOPIC,
    state::transform::TOPIC,
    super::list::TOPIC,
    super::pixel::TOPIC,
    super::glsl::TOPIC,
    super::framebuffer::TOPIC,
    super::arb_program::TOPIC,
    super::debug::TOPIC,
    super::sync::TOPIC,
    super::version::TOPIC,
];

/// `state_table!(|context, name| { GL_LINE_WIDTH => context.line.width, ... })`. A row gives anything that converts to a
/// `Value`, and may use `?`. `name` is optional.
macro_rules! state_table {
    (|$context:pat_param $(, $name:ident)?| { $($pattern:pat => $value:expr),+ $(,)? }) => {
        |$context, name| {
            $(let $name = name;)?
            Ok(Some(match name {
                $($pattern => $crate::gl::value::Value::from($value),)+
                _ => return Ok(None),
            }))
        }
    };
}
pub(crate) use state_table;

impl Context {
    /// The state in the groups of a `glPushAttrib` mask.
    pub fn save_attributes(&mut self, mask: GLbitfield) -> SavedAttributes {
        self.track_color_material();
        SavedAttributes(TOPICS.iter().filter_map(|topic| (topic.save)(self, mask)).collect())
    }

    /// `glXCopyContext` is `destination.restore_attributes(source.save_attributes(mask))`.
    pub fn restore_attributes(&mut self, saved: SavedAttributes) {
        self.flush_vertices();
        saved.0.into_iter().for_each(|restore| restore(self));
    }

    pub(super) fn save_client_attributes(&self, mask: GLbitfield) -> SavedAttributes {
        SavedAttributes(TOPICS.iter().filter_map(|topic| (topic.save_client)(self, mask)).collect())
    }
}

pub struct SavedAttributes(Vec<Restore>);
