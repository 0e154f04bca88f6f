//! The framebuffer's part in `glGet*` and the attribute stack.

use super::bound::{Role, Shape};
use super::buffer::{BufferFormat, COLOR_ATTACHMENTS, Point};
use crate::gl::drawable::Config;
use crate::gl::prelude::*;
use crate::render::limits::{DRAW_BUFFERS, INDEX_BITS, MAX_SIZE, SAMPLES};

const GL_LAST_DRAW_BUFFER: GLenum = GL_DRAW_BUFFER0 + DRAW_BUFFERS as GLenum - 1;

pub const TOPIC: Topic = Topic {
    state: state_table!(|context, name| {
        GL_DRAW_BUFFER => context.selection(Role::Draw).draw[0].name,
        GL_DRAW_BUFFER0..=GL_LAST_DRAW_BUFFER => context.selection(Role::Draw).draw[(name - GL_DRAW_BUFFER0) as usize].name,
        GL_READ_BUFFER => context.selection(Role::Read).read.name,
        GL_DRAW_FRAMEBUFFER_BINDING => context.bound_object(Role::Draw).map_or(0, |object| object.name),
        GL_READ_FRAMEBUFFER_BINDING => context.bound_object(Role::Read).map_or(0, |object| object.name),
        GL_RENDERBUFFER_BINDING => context.framebuffers.renderbuffer.as_ref().map_or(0, |object| object.name),
        GL_ACCUM_CLEAR_VALUE => Value::normalized(context.framebuffers.accumulation_clear),
        GL_MAX_DRAW_BUFFERS => DRAW_BUFFERS,
        GL_MAX_COLOR_ATTACHMENTS => COLOR_ATTACHMENTS,
        GL_MAX_RENDERBUFFER_SIZE => MAX_SIZE,
        GL_MAX_SAMPLES => SAMPLES,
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
    if mask & (GL_COLOR_BUFFER_BIT | GL_PIXEL_MODE_BIT | GL_ACCUM_BUFFER_BIT) == 0 {
        return None;
    }
    let draw = (mask & GL_COLOR_BUFFER_BIT != 0).then(|| context.selection(Role::Draw).draw);
    let read = (mask & GL_PIXEL_MODE_BIT != 0).then(|| context.selection(Role::Read).read);
    let clear = (mask & GL_ACCUM_BUFFER_BIT != 0).then_some(context.framebuffers.accumulation_clear);
    let was_window = context.framebuffers.objects.each_ref().map(Option::is_none);
    Some(Box::new(move |context| {
        // The choices go to whichever framebuffer is bound by then, unless they mean nothing to its kind.
        let [draw_applies, read_applies] =
            [Role::Draw, Role::Read].map(|role| context.bound_object(role).is_none() == was_window[role as usize]);
        if let Some(draw) = draw.filter(|_| draw_applies) {
            context.change_selection(Role::Draw, |selection| selection.draw = draw);
        }
        if let Some(read) = read.filter(|_| read_applies) {
            context.change_selection(Role::Read, |selection| selection.read = read);
        }
        if let Some(clear) = clear {
            context.framebuffers.accumulation_clear = clear;
        }
    }))
}

impl Context {
    /// The stencil bits of the framebuffer that is bound for drawing.
    pub fn draw_stencil_bits(&self) -> u32 {
        self.draw_format(Point::Stencil).stencil_bits
    }

    fn draw_config(&self) -> Option<Config> {
        self.bound_framebuffer(Role::Draw).window_config()
    }

    fn draw_shape(&self) -> Shape {
        self.bound_framebuffer(Role::Draw).shape().unwrap_or_default()
    }

    fn draw_format(&self, point: Point) -> BufferFormat {
        self.bound_framebuffer(Role::Draw).format(point).unwrap_or_default()
    }

    /// Of the first buffer that is drawn to, or else of the first that there is.
    fn draw_color_format(&self) -> BufferFormat {
        let bound = self.bound_framebuffer(Role::Draw);
        let points = bound.selection.draw_points().map(|(_, point)| point);
        points.chain((0..COLOR_ATTACHMENTS).map(Point::Color)).find_map(|point| bound.format(point)).unwrap_or_default()
    }
}
