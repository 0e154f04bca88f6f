//! Evaluators: their maps and grids.

mod bezier;
mod evaluate;

use std::sync::Arc;

use bezier::{Axis, MAX_ORDER, Surface};
use glam::Vec4;

use super::prelude::*;
use super::vertex::Slot;
use crate::render::CurrentValues;

/// What each map gives, in the order of their names from `GL_MAP1_COLOR_4` or `GL_MAP2_COLOR_4` on. Of two enabled maps
/// for one slot, the later is used.
const KINDS: [MapKind; 9] = [
    MapKind { slot: Slot::COLOR, size: 4 },
    MapKind { slot: Slot::COLOR_INDEX, size: 1 },
    MapKind { slot: Slot::NORMAL, size: 3 },
    MapKind { slot: Slot::TEX_COORD_0, size: 1 },
    MapKind { slot: Slot::TEX_COORD_0, size: 2 },
    MapKind { slot: Slot::TEX_COORD_0, size: 3 },
    MapKind { slot: Slot::TEX_COORD_0, size: 4 },
    MapKind { slot: Slot::POSITION, size: 3 },
    MapKind { slot: Slot::POSITION, size: 4 },
];

#[derive(Clone, Copy)]
struct MapKind {
    slot: Slot,
    size: u8,
}

#[derive(Clone, Copy, PartialEq)]
enum Dimension {
    Curve,
    Surface,
}

#[derive(Clone, Copy)]
struct Target {
    dimension: Dimension,
    /// An index into `KINDS`.
    kind: usize,
}

impl Target {
    fn from_gl(name: GLenum) -> Option<Self> {
        let (dimension, first) = match name {
            GL_MAP1_COLOR_4..=GL_MAP1_VERTEX_4 => (Dimension::Curve, GL_MAP1_COLOR_4),
            GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => (Dimension::Surface, GL_MAP2_COLOR_4),
            _ => return None,
        };
        Some(Self { dimension, kind: (name - first) as usize })
    }

    fn axis_count(self) -> usize {
        self.dimension as usize + 1
    }
}

/// Evenly spaced parameters along one axis.
#[derive(Clone, Copy)]
struct Grid {
    segments: GLint,
    start: f32,
    end: f32,
}

impl Default for Grid {
    fn default() -> Self {
        Self { segments: 1, start: 0.0, end: 1.0 }
    }
}

impl Grid {
    fn new(segments: GLint, start: f32, end: f32) -> Result<Self> {
        if segments <= 0 {
            return Err(invalid_value!("a grid needs at least one segment, not {segments}"));
        }
        Ok(Self { segments, start, end })
    }

    /// Exact at both ends, so that neighbouring patches meet.
    fn at(self, index: GLint) -> f32 {
        if index == self.segments {
            return self.end;
        }
        index as f32 * ((self.end - self.start) / self.segments as f32) + self.start
    }
}

#[derive(Clone, Copy, Default)]
struct Enables {
    /// By `Dimension`, then by kind.
    maps: [[bool; KINDS.len()]; 2],
    auto_normal: bool,
}

#[derive(Clone, Copy, Default)]
struct Grids {
    curve: Grid,
    u: Grid,
    v: Grid,
}

pub struct Evaluators {
    /// By `Dimension`, then by kind.
    maps: [[Arc<Surface>; KINDS.len()]; 2],
    enables: Enables,
    grids: Grids,
}

impl Default for Evaluators {
    fn default() -> Self {
        let maps = KINDS.map(|kind| Arc::new(Surface::constant(CurrentValues::default()[kind.slot])));
        Self { maps: [maps.clone(), maps], enables: Enables::default(), grids: Grids::default() }
    }
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { evaluators: Evaluators { grids: Grids { curve, u, v }, .. }, .. }| {
        GL_MAX_EVAL_ORDER => MAX_ORDER,
        GL_MAP1_GRID_DOMAIN => [curve.start, curve.end],
        GL_MAP1_GRID_SEGMENTS => curve.segments,
        GL_MAP2_GRID_DOMAIN => [u.start, u.end, v.start, v.end],
        GL_MAP2_GRID_SEGMENTS => [u.segments, v.segments],
    }),
    is_enabled: |context, name| { context.evaluators.enables }.flag(name).copied(),
    set_enabled: |context, name, enabled| {
        context.evaluators.enables.flag(name).into_iter().for_each(|flag| *flag = enabled);
        Ok(())
    },
    save,
    ..Topic::EMPTY
};

impl Enables {
    fn flag(&mut self, name: GLenum) -> Option<&mut bool> {
        if name == GL_AUTO_NORMAL {
            return Some(&mut self.auto_normal);
        }
        Target::from_gl(name).map(|target| &mut self.maps[target.dimension as usize][target.kind])
    }
}

fn save(context: &Context, mask: GLbitfield) -> Option<Restore> {
    let Evaluators { enables, grids, .. } = context.evaluators;
    (mask & (GL_EVAL_BIT | GL_ENABLE_BIT) != 0).then(|| {
        Box::new(move |context: &mut Context| {
            context.evaluators.enables = enables;
            if mask & GL_EVAL_BIT != 0 {
                context.evaluators.grids = grids;
            }
        }) as Restore
    })
}

/// One direction of the points that `glMap*` is given.
#[derive(Clone, Copy)]
pub struct MapAxis {
    start: f32,
    end: f32,
    stride: GLint,
    order: GLint,
}

impl MapAxis {
    pub fn new<T: Component>(start: T, end: T, stride: GLint, order: GLint) -> Self {
        Self { start: start.to_f32(), end: end.to_f32(), stride, order }
    }

    fn check(self, size: u8) -> Result<Axis> {
        let Self { start, end, stride, order } = self;
        if start == end {
            Err(invalid_value!("the domain cannot be empty, and runs from {start} to {end}"))
        } else if !(1..=MAX_ORDER as GLint).contains(&order) {
            Err(invalid_value!("order must be from 1 to {MAX_ORDER}, and is {order}"))
        } else if stride < size.into() {
            Err(invalid_value!("stride must be at least {size}, and is {stride}"))
        } else {
            Ok(Axis { order: order as usize, start, end })
        }
    }
}

/// A checked copy of what `glMap*` was given.
#[derive(Clone)]
pub struct ControlNet {
    target: Target,
    surface: Arc<Surface>,
}

impl ControlNet {
    pub fn read<T: Component>(name: GLenum, axes: &[MapAxis], source: ClientPtr<T>) -> Result<Self> {
        let target = Target::from_gl(name).filter(|target| target.axis_count() == axes.len());
        let target = target.ok_or_else(|| Error::bad_enum("target", name))?;
        let size = KINDS[target.kind].size;
        let u = axes[0].check(size)?;
        let v = axes.get(1).map_or(Ok(Axis::CONSTANT), |axis| axis.check(size))?;
        let read_point = |index: usize| {
            let steps = [index / v.order, index % v.order];
            let offset = axes.iter().zip(steps).map(|(axis, step)| step.wrapping_mul(axis.stride as usize));
            let offset = offset.fold(0, usize::wrapping_add).wrapping_mul(size_of::<T>());
            let components = source.byte_offset(offset).read(size.into())?;
            let mut point = Vec4::W;
            components.iter().enumerate().for_each(|(index, component)| point[index] = component.to_f32());
            Some(point)
        };
        let points: Option<_> = (0..u.order * v.order).map(read_point).collect();
        let points = points.ok_or_else(|| invalid_value!("points is null"))?;
        Ok(Self { target, surface: Arc::new(Surface { u, v, points }) })
    }
}

impl Context {
    pub fn map(&mut self, net: Result<ControlNet>) -> Result<()> {
        let ControlNet { target, surface } = net?;
        if self.active_unit != 0 {
            return Err(invalid_operation!("the active texture must be GL_TEXTURE0"));
        }
        self.evaluators.maps[target.dimension as usize][target.kind] = surface;
        Ok(())
    }

    pub fn save_map(&mut self, net: Result<ControlNet>) -> Result<()> {
        self.record("glMap", move |context| context.map(net.clone()))
    }

    pub fn get_map(&mut self, target: GLenum, query: GLenum) -> Result<Value> {
        let target = Target::from_gl(target).ok_or_else(|| Error::bad_enum("target", target))?;
        let surface = &self.evaluators.maps[target.dimension as usize][target.kind];
        let axes = [surface.u, surface.v].into_iter().take(target.axis_count());
        let size = KINDS[target.kind].size.into();
        let numbers: Vec<f32> = match query {
            GL_ORDER => axes.map(|axis| axis.order as f32).collect(),
            GL_DOMAIN => axes.flat_map(|axis| [axis.start, axis.end]).collect(),
            GL_COEFF => surface.points.iter().flat_map(|point| point.to_array().into_iter().take(size)).collect(),
            _ => return Err(Error::bad_enum("query", query)),
        };
        Ok(numbers[..].into())
    }

    pub fn map_grid_1(&mut self, segments: GLint, start: f32, end: f32) -> Result<()> {
        self.evaluators.grids.curve = Grid::new(segments, start, end)?;
        Ok(())
    }

    pub fn map_grid_2(&mut self, un: GLint, u1: f32, u2: f32, vn: GLint, v1: f32, v2: f32) -> Result<()> {
        let grids = &mut self.evaluators.grids;
        (grids.u, grids.v) = (Grid::new(un, u1, u2)?, Grid::new(vn, v1, v2)?);
        Ok(())
    }
}
