//! Turns maps into vertices, which join the batch like any others.

use glam::Vec4;
use smallvec::SmallVec;

use super::bezier::Row;
use super::{Dimension, Evaluators, KINDS, MapKind};
use crate::gl::prelude::*;
use crate::gl::vertex::Slot;
use crate::render::Primitive;

/// The maps in use, at one value of v.
struct Rows {
    position_size: u8,
    position: Row,
    auto_normal: bool,
    others: SmallVec<[(MapKind, Row); 2]>,
}

impl Evaluators {
    /// The maps in use, the position's first if it has one.
    fn active(&self, dimension: Dimension) -> impl Iterator<Item = usize> {
        let enabled = self.enables.maps[dimension as usize];
        let mut last_slot = None;
        let is_first_for_slot = move |&kind: &usize| last_slot.replace(KINDS[kind].slot) != Some(KINDS[kind].slot);
        (0..KINDS.len()).rev().filter(move |&kind| enabled[kind]).filter(is_first_for_slot)
    }

    /// Without a vertex map, nothing is generated.
    fn rows(&self, dimension: Dimension, v: f32) -> Option<Rows> {
        let mut active = self.active(dimension).map(|kind| (KINDS[kind], &self.maps[dimension as usize][kind]));
        let (kind, position) = active.next().filter(|(kind, _)| kind.slot == Slot::POSITION)?;
        let auto_normal = self.enables.auto_normal && dimension == Dimension::Surface;
        let others = active.filter(|(kind, _)| !(auto_normal && kind.slot == Slot::NORMAL));
        let others = others.map(|(kind, surface)| (kind, surface.row(v))).collect();
        Some(Rows { position_size: kind.size, position: position.row(v), auto_normal, others })
    }
}

impl Context {
    /// Evaluation leaves the current values as they were.
    fn keeping_current_values(&mut self, evaluate: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let slots = [Slot::COLOR, Slot::COLOR_INDEX, Slot::NORMAL, Slot::TEX_COORD_0];
        let saved: [(Slot, Vec4); 4] = slots.map(|slot| (slot, self.state.current[slot]));
        let outcome = evaluate(self);
        outcome.and(saved.into_iter().try_for_each(|(slot, value)| self.restore_current(slot, value)))
    }

    fn evaluated_vertex(&mut self, rows: &Rows, u: f32) -> Result<()> {
        for (kind, row) in &rows.others {
            self.attribute(kind.slot, kind.size, padded(row.value(u), kind.size))?;
        }
        let position = if rows.auto_normal {
            let (position, normal) = rows.position.value_and_normal(u);
            self.attribute(Slot::NORMAL, 3, normal.into())?;
            position
        } else {
            rows.position.value(u)
        };
        self.vertex(rows.position_size, padded(position, rows.position_size))
    }

    fn eval_coord(&mut self, dimension: Dimension, u: f32, v: f32) -> Result<()> {
        let Some(rows) = self.evaluators.rows(dimension, v) else { return Ok(()) };
        self.keeping_current_values(|context| context.evaluated_vertex(&rows, u))
    }

    pub fn eval_coord_1(&mut self, [u]: [f32; 1]) -> Result<()> {
        self.eval_coord(Dimension::Curve, u, 0.0)
    }

    pub fn eval_coord_2(&mut self, [u, v]: [f32; 2]) -> Result<()> {
        self.eval_coord(Dimension::Surface, u, v)
    }

    pub fn eval_point_1(&mut self, i: GLint) -> Result<()> {
        self.eval_coord_1([self.evaluators.grids.curve.at(i)])
    }

    pub fn eval_point_2(&mut self, i: GLint, j: GLint) -> Result<()> {
        self.eval_coord_2([self.evaluators.grids.u.at(i), self.evaluators.grids.v.at(j)])
    }

    fn evaluated_primitive(
        &mut self,
        primitive: Primitive,
        vertices: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.begin_primitive(primitive)?;
        vertices(self).and(self.end())
    }

    pub fn eval_mesh_1(&mut self, mode: GLenum, i1: GLint, i2: GLint) -> Result<()> {
        let primitive = match mode {
            GL_POINT => Primitive::Points,
            GL_LINE => Primitive::LineStrip,
            _ => return Err(Error::bad_enum("mode", mode)),
        };
        let Some(rows) = self.evaluators.rows(Dimension::Curve, 0.0) else { return Ok(()) };
        let grid = self.evaluators.grids.curve;
        let vertices = |context: &mut Self| (i1..=i2).try_for_each(|i| context.evaluated_vertex(&rows, grid.at(i)));
        self.keeping_current_values(|context| context.evaluated_primitive(primitive, vertices))
    }

    pub fn eval_mesh_2(&mut self, mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint) -> Result<()> {
        let (u, v) = (self.evaluators.grids.u, self.evaluators.grids.v);
        // One primitive along u, through each of the rows in turn.
        let across = |context: &mut Self, primitive, row_numbers: &[GLint]| {
            let rows = row_numbers.iter().filter_map(|&j| context.evaluators.rows(Dimension::Surface, v.at(j)));
            let rows: SmallVec<[Rows; 2]> = rows.collect();
            context.evaluated_primitive(primitive, |context| {
                (i1..=i2).try_for_each(|i| rows.iter().try_for_each(|rows| context.evaluated_vertex(rows, u.at(i))))
            })
        };
        let along_v = |context: &mut Self, i| {
            context.evaluated_primitive(Primitive::LineStrip, |context| {
                (j1..=j2).try_for_each(|j| context.eval_point_2(i, j))
            })
        };
        self.keeping_current_values(|context| match mode {
            GL_FILL => (j1..j2).try_for_each(|j| across(context, Primitive::QuadStrip, &[j, j + 1])),
            GL_POINT => (j1..=j2).try_for_each(|j| across(context, Primitive::Points, &[j])),
            GL_LINE => {
                (j1..=j2).try_for_each(|j| across(context, Primitive::LineStrip, &[j]))?;
                (i1..=i2).try_for_each(|i| along_v(context, i))
            }
            _ => Err(Error::bad_enum("mode", mode)),
        })
    }
}

/// Rounding can leave a component that the map lacks a little off its default.
fn padded(value: Vec4, size: u8) -> [f32; 4] {
    (if size < 4 { value.with_w(1.0) } else { value }).into()
}
