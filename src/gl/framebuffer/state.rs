//! The framebuffer's part in `glGet*` and the attribute stack.

use super::bound::{BufferFormat, Point, Role, Shape};
use super::selection::Selection;
use crate::gl::drawable::Config;
use crate::gl::prelude::*;
use crate::render::limits::{DRAW_BUFFERS, INDEX_BITS, SAMPLES};

const GL_LAST_DRAW_BUFFER: GLenum = GL_DRAW_BUFFER0 + DRAW_BUFFERS as GLenum - 1;

pub const TOPIC: Topic = Topic {
    state: state_table!(|context, name| {
        GL_DRAW_BUFFER => context.selection(Role::Draw).draw[0].name,
        GL_DRAW_BUFFER0..=GL_LAST_DRAW_BUFFER => context.selection(Role::Draw).draw[(name - GL_DRAW_BUFFER0) as usize].name,
        GL_READ_BUFFER => context.selection(Role::Read).read.name,
        GL_MAX_DRAW_BUFFERS => DRAW_BUFFERS,
        GL_RED_BITS..=GL_ALPHA_BITS => context.draw_color_format().rgba_bits[(name - GL_RED_BITS) as usize],
        GL_INDEX_BITS => if context.draw_shape().color_index { INDEX_BITS } else { 0 },
        GL_DEPTH_BITS => context.draw_format(Point::Depth).depth_bits,
        GL_STENCIL_BITS => context.draw_stencil_bits(),
        GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => context.draw_config().map_or(0, |config| config.accumulation_bits()),
        GL_RGBA_MODE => !context.draw_shape().color_index,
        GL_INDEX_MODE => context.draw_shape().color_index,
        GL_DOUBLEBUFFER => context.draw_config().is_some_and(|config| config.double_buffered),
        GL_STEREO => false,
        GL_AUX_BUFFERS => 0,
        GL_SAMPLE_BUFFERS => context.draw_shape().multisampled,
        GL_SAMPLES => if context.draw_shape().multisampled { SAMPLES } else { 0 },
    }),
    save,
    ..Topic::EMPTY
};

fn save(context: &Context, mask: GLbitfield) -> Option<Restore> {
    let draw = (mask & GL_COLOR_BUFFER_BIT != 0).then(|| context.selection(Role::Draw).draw);
    let read = (mask & GL_PIXEL_MODE_BIT != 0).then(|| context.selection(Role::Read).read);
    let was_object = [Role::Draw, Role::Read].map(|role| context.is_object_bound(role));
    Some(Box::new(move |context| {
        // The choices go to whichever framebuffer is bound by then, unless they mean nothing to its kind.
        if let Some(draw) = draw.filter(|_| context.is_object_bound(Role::Draw) == was_object[0]) {
            context.change_selection(Role::Draw, |selection| selection.draw = draw);
        }
        if let Some(read) = read.filter(|_| context.is_object_bound(Role::Read) == was_object[1]) {
            context.change_selection(Role::Read, |selection| selection.read = read);
        }
    }))
}

impl Context {
    /// The stencil bits of the framebuffer that is bound for drawing.
    pub fn draw_stencil_bits(&self) -> u32 {
        self.draw_format(Point::Stencil).stencil_bits
    }

    fn selection(&self, role: Role) -> Selection {
        *self.bound_framebuffer(role).selection()
    }

    fn draw_config(&self) -> Option<Config> {
        self.bound_framebuffer(Role::Draw).window_config().copied()
    }

    fn draw_shape(&self) -> Shape {
        self.bound_framebuffer(Role::Draw).complete_shape().unwrap_or_default()
    }

    fn draw_format(&self, point: Point) -> BufferFormat {
        self.bound_framebuffer(Role::Draw).format(point).unwrap_or_default()
    }

    /// Of the first buffer that is drawn to, or else of the first that there is.
    fn draw_color_format(&self) -> BufferFormat {
        let bound = self.bound_framebuffer(Role::Draw);
        let points = bound.selection().draw_points().map(|(_, point)| point);
        points.chain((0..DRAW_BUFFERS).map(Point::Color)).find_map(|point| bound.format(point)).unwrap_or_default()
    }
}
