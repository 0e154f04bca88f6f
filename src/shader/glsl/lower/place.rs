//! Reads and writes of variables and their parts. An index that is out of range means the last element.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Lowering;
use crate::kernel::Value;
use crate::shader::glsl::log::Result;
use crate::shader::glsl::operation::Values;
use crate::shader::glsl::tree::{Binding, NodeId, NodeKind, Storage, Swizzle, VariableId};
use crate::shader::glsl::types::Type;
use crate::shader::{Input, Slot, StateVar};

/// With more constants than this to choose from, a table is faster than a tree of selects.
const MAX_SELECTED_CONSTANTS: usize = 8;

/// The whole value that a place is a part of.
enum Root<'a> {
    Slots(usize),
    Uniforms(usize),
    State(&'a [(StateVar, u8)]),
    Inputs(&'a [Input]),
    Constant(&'a [u32]),
    Temporary(Values),
}

/// An index that is not constant. It is less than `count`.
#[derive(Clone, Copy)]
struct Subscript {
    index: Value,
    count: usize,
    stride: usize,
}

pub struct Place<'a> {
    root: Root<'a>,
    ty: &'a Type,
    /// The first scalar, when all subscripts are zero.
    offset: usize,
    swizzle: Option<Swizzle>,
    subscripts: SmallVec<[Subscript; 2]>,
}

impl Place<'_> {
    /// The root's scalars that make up the place, when all subscripts are zero.
    fn scalars(&self) -> impl Iterator<Item = usize> {
        (0..self.ty.size()).map(|i| self.offset + self.swizzle.as_ref().map_or(i, |swizzle| swizzle[i].into()))
    }
}

/// The first uniform word of each table that was made for dynamic indices.
#[derive(Default)]
pub struct Tables {
    constants: FxHashMap<Vec<u32>, u32>,
    state: FxHashMap<Vec<StateVar>, u32>,
}

impl<'a> Lowering<'a> {
    pub(super) fn place(&mut self, id: NodeId) -> Result<Place<'a>> {
        let node = &self.tree[id];
        let whole = |root, ty| Place { root, ty, offset: 0, swizzle: None, subscripts: SmallVec::new() };
        self.charge(1)?;
        let mut place = match &node.kind {
            NodeKind::Constant(bits) => return Ok(whole(Root::Constant(bits), &node.ty)),
            // The node's own type may lack the size that the array was given later.
            NodeKind::Variable(variable) => return Ok(whole(self.root(*variable), &self.tree[*variable].ty)),
            NodeKind::Member { .. } | NodeKind::Swizzle(_) | NodeKind::Index => self.place(node.operands[0])?,
            _ => return Ok(whole(Root::Temporary(self.evaluate(id)?), &node.ty)),
        };
        match (&node.kind, &mut place.swizzle) {
            (NodeKind::Member { offset }, _) => place.offset += offset,
            (NodeKind::Swizzle(picks), Some(earlier)) => {
                *earlier = picks.iter().map(|&i| earlier[usize::from(i)]).collect()
            }
            (NodeKind::Swizzle(picks), none) => *none = Some(picks.clone()),
            _ => {
                let index = self.evaluate(node.operands[1])?[0];
                self.subscript(&mut place, index, node.ty.size());
            }
        }
        Ok(Place { ty: &node.ty, ..place })
    }

    fn root(&self, id: VariableId) -> Root<'a> {
        match &self.tree[id].storage {
            Storage::Bound(Binding::Uniforms(first)) => Root::Uniforms(*first),
            Storage::Bound(Binding::State(components)) => Root::State(components),
            Storage::Bound(Binding::Inputs(inputs)) => Root::Inputs(inputs),
            _ => Root::Slots(self.first_slots[id.0]),
        }
    }

    fn subscript(&mut self, place: &mut Place, index: Value, stride: usize) {
        let mut count = place.ty.size() / stride;
        let mut index = self.b.unsigned_min(index, count as u32 - 1);
        if let Some(swizzle) = place.swizzle.take() {
            let components: Values = swizzle.iter().map(|&component| self.b.constant(u32::from(component))).collect();
            index = self.select_among(&components, index);
            count = usize::from(swizzle.into_iter().max().unwrap_or(0)) + 1;
        }
        match self.b.constant_bits(index) {
            Some(index) => place.offset += index as usize * stride,
            None => place.subscripts.push(Subscript { index, count, stride }),
        }
    }

    /// Every distance by which the subscripts can move the place, and the index of the actual one.
    fn distances(&mut self, place: &Place) -> Result<(Vec<usize>, Value)> {
        let (mut distances, mut which) = (vec![0], self.b.constant(0));
        for &Subscript { index, count, stride } in &place.subscripts {
            distances = distances.iter().flat_map(|outer| (0..count).map(move |i| outer + i * stride)).collect();
            let scaled = self.b.int_mul(which, count as u32);
            which = self.b.int_add(scaled, index);
        }
        self.charge(distances.len() * place.ty.size())?;
        Ok((distances, which))
    }

    pub(super) fn read(&mut self, place: &Place) -> Result<Values> {
        if place.subscripts.is_empty() {
            return Ok(place.scalars().map(|scalar| self.read_scalar(&place.root, scalar)).collect());
        }
        if let (&Root::Uniforms(first), false) = (&place.root, place.ty.has_sampler()) {
            return Ok(self.read_uniforms(first, place));
        }
        let (distances, which) = self.distances(place)?;
        let read_one = |scalar: usize| {
            let candidates = distances.iter().map(|distance| scalar + distance);
            if let Root::State(components) = place.root
                && candidates.clone().all(|candidate| components[candidate].1 == components[scalar].1)
            {
                return self.read_state(candidates.map(|at| components[at].0).collect(), components[scalar].1, which);
            }
            let values: Values = candidates.map(|candidate| self.read_scalar(&place.root, candidate)).collect();
            self.look_up_constant(&values, which).unwrap_or_else(|| self.select_among(&values, which))
        };
        Ok(place.scalars().map(read_one).collect())
    }

    fn read_scalar(&mut self, root: &Root, scalar: usize) -> Value {
        match *root {
            Root::Slots(first) => self.slots[first + scalar],
            Root::Uniforms(first) => match self.samplers.iter().position(|sampler| sampler.word == first + scalar) {
                Some(index) => self.b.constant(index as u32),
                None => self.b.uniform((first + scalar - self.first_word) as u32),
            },
            Root::State(components) => self.b.state(components[scalar].0)[usize::from(components[scalar].1)],
            Root::Inputs(inputs) => self.b.input(inputs[scalar]),
            Root::Constant(bits) => self.b.constant(bits[scalar]),
            Root::Temporary(ref values) => values[scalar],
        }
    }

    fn read_uniforms(&mut self, first: usize, place: &Place) -> Values {
        let (mut distance, mut reach) = (self.b.constant(0), 1);
        for &Subscript { index, count, stride } in &place.subscripts {
            let scaled = self.b.int_mul(index, stride as u32);
            distance = self.b.int_add(distance, scaled);
            reach += (count - 1) * stride;
        }
        let first = first - self.first_word;
        place.scalars().map(|scalar| self.b.uniform_at((first + scalar) as u32, reach as u32, distance)).collect()
    }

    fn read_state(&mut self, candidates: Vec<StateVar>, component: u8, which: Value) -> Value {
        let reach = 4 * candidates.len() as u32 - 3;
        let lay_out = |vars: &Vec<StateVar>| self.b.table(&vars.iter().copied().map(Slot::State).collect::<Vec<_>>());
        let first = *self.tables.state.entry(candidates).or_insert_with_key(lay_out);
        let distance = self.b.shift_left(which, 2);
        self.b.uniform_at(first + u32::from(component), reach, distance)
    }

    /// `values[which]` from a table, if the values are many and all constant.
    fn look_up_constant(&mut self, values: &[Value], which: Value) -> Option<Value> {
        let bits: Vec<u32> = values.iter().map(|&value| self.b.constant_bits(value)).collect::<Option<_>>()?;
        if bits.len() <= MAX_SELECTED_CONSTANTS || bits.iter().all(|&word| word == bits[0]) {
            return None;
        }
        let slot =
            |four: &[u32]| Slot::Constant([0, 1, 2, 3].map(|i| four.get(i).map_or(0.0, |&word| f32::from_bits(word))));
        let lay_out = |bits: &Vec<u32>| self.b.table(&bits.chunks(4).map(slot).collect::<Vec<_>>());
        let first = *self.tables.constants.entry(bits).or_insert_with_key(lay_out);
        Some(self.b.uniform_at(first, values.len() as u32, which))
    }

    /// `values[which]`, where each bit of `which` halves the candidates. Going depth first keeps few values live.
    fn select_among(&mut self, values: &[Value], which: Value) -> Value {
        if let [only] = *values {
            return only;
        }
        let half = values.len().next_power_of_two() / 2;
        let (low, high) = (self.select_among(&values[..half], which), self.select_among(&values[half..], which));
        let bit = self.b.and(which, half as u32);
        let is_low = self.b.int_equal(bit, 0);
        self.b.select(is_low, low, high)
    }

    pub(super) fn write(&mut self, place: &Place, values: &[Value]) -> Result<()> {
        let Root::Slots(first) = place.root else { unreachable!("the checker allows no other targets") };
        let (distances, which) = self.distances(place)?;
        for (candidate, distance) in (0_u32..).zip(distances) {
            let is_meant = self.b.int_equal(which, candidate);
            for (scalar, &value) in place.scalars().zip(values) {
                let slot = first + scalar + distance;
                let new = self.b.select(is_meant, value, self.slots[slot]);
                self.slots.assign(slot, new);
            }
        }
        Ok(())
    }
}
