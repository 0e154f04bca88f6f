//! `glBlitFramebuffer`.

use super::bound::{Bound, Role, Shape};
use super::buffer::{Buffer, Point};
use crate::framebuffer::{Aspect, Axis, Blit};
use crate::gl::prelude::*;
use crate::image::Channels;
use crate::pixel::{Encoding, Precision};
use crate::render::Filter;

/// The two edges of a rectangle in x, then in y.
type Edges = [[GLint; 2]; 2];

/// One buffer's copy.
struct Pair {
    source: Buffer,
    target: Buffer,
    point: Point,
    aspect: Aspect,
}

fn color_pairs(read: &Bound, draw: &Bound) -> Result<Vec<Pair>> {
    let Some(source) = read.read_buffer()? else { return Ok(Vec::new()) };
    let pairs = draw.draw_buffers()?.into_iter().map(|drawn| {
        let (from, to) = (source.format, drawn.buffer.format);
        // What would change nothing is left out, so that like formats are copied as they are.
        let channels = if from.channels == to.channels { Channels::Rgba } else { drawn.buffer.channels() };
        let precision = if from.precision == to.precision { Precision::Float } else { to.precision };
        let aspect = Aspect::Color(Encoding { swizzle: channels.stored(), precision, ..Encoding::CLAMPED });
        Pair { source: source.clone(), target: drawn.buffer, point: drawn.point, aspect }
    });
    Ok(pairs.collect())
}

fn depth_stencil_pairs(read: &Bound, draw: &Bound, mask: GLbitfield) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    for (bit, point, aspect) in
        [(GL_DEPTH_BUFFER_BIT, Point::Depth, Aspect::Depth), (GL_STENCIL_BUFFER_BIT, Point::Stencil, Aspect::Stencil)]
    {
        if mask & bit != 0
            && let (Some(source), Some(target)) = (read.buffer(point)?, draw.buffer(point)?)
        {
            let (from, to) = (source.format.depth_bits, target.format.depth_bits);
            if point == Point::Depth && from != to {
                return Err(invalid_operation!("the depth buffers differ, with {from} and {to} bits"));
            }
            pairs.push(Pair { source, target, point, aspect });
        }
    }
    if let [depth, stencil] = &mut pairs[..]
        && (depth.source.plane(), depth.target.plane()) == (stencil.source.plane(), stencil.target.plane())
    {
        depth.aspect = Aspect::Everything;
        pairs.pop();
    }
    Ok(pairs)
}

fn check_shapes(source: Shape, target: Shape, from: Edges, to: Edges) -> Result<()> {
    let size = |edges: Edges| edges.map(|[first, second]| first.abs_diff(second));
    if (source.multisampled || target.multisampled) && size(from) != size(to) {
        return Err(invalid_operation!("a blit from or to a multisampled framebuffer cannot scale"));
    }
    Ok(())
}

impl Context {
    pub fn blit_framebuffer(&mut self, from: Edges, to: Edges, mask: GLbitfield, filter: GLenum) -> Result<()> {
        if mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT) != 0 {
            return Err(invalid_value!("mask has bits that name no buffer that can be copied: it is {mask:#x}"));
        }
        let filter = match filter {
            GL_NEAREST => Filter::Nearest,
            GL_LINEAR if mask & !GL_COLOR_BUFFER_BIT == 0 => Filter::Linear,
            GL_LINEAR => return Err(invalid_operation!("depth and stencil cannot be filtered")),
            _ => return Err(Error::bad_enum("filter", filter)),
        };
        let (read, draw) = (self.bound_framebuffer(Role::Read), self.bound_framebuffer(Role::Draw));
        let (source_shape, target_shape) = (read.shape()?, draw.shape()?);
        check_shapes(source_shape, target_shape, from, to)?;
        let mut pairs = depth_stencil_pairs(&read, &draw, mask)?;
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            pairs.extend(color_pairs(&read, &draw)?);
        }
        if !self.is_rendering() {
            return Ok(());
        }

        // Indices cannot be mixed.
        let filter = if source_shape.color_index { Filter::Nearest } else { filter };
        for Pair { source, target, point, aspect } in pairs {
            let readable = source_shape.size.rect().intersect(source.size().rect());
            let writable = self.state.scissor.apply(target_shape.size.rect().intersect(target.size().rect()));
            let columns = Axis::new(from[0], readable.width(), to[0], writable.left..writable.right, filter);
            let rows = Axis::new(from[1], readable.height(), to[1], writable.bottom..writable.top, filter);
            let blit = Blit { source: source.plane(), target: target.plane(), aspect, columns, rows };
            if let Point::Color(_) = point {
                draw.add_damage(point, blit.area());
            }
            blit.queue(&mut self.renderer)?;
        }
        Ok(())
    }
}
