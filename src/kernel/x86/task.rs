//! The list that generated code works through: the blocks, or their halves, with their offsets checked.

use super::assembler::Width;
use crate::kernel::memory::{Block, LANES, Lanes, Memory};

/// Few enough that their tasks take little of the first-level cache.
pub(super) const PLANNED_BLOCKS: usize = 64;
pub(super) const MOST_TASKS: usize = 2 * PLANNED_BLOCKS;

/// As many pixels as one register holds.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Task {
    /// The addresses of its plane 0, and of its primitive's record.
    pub planes: usize,
    pub primitive: usize,
    pub x: f32,
    pub y: f32,
    /// Each sample's lanes begin at a multiple of 16 bits.
    pub coverage: u64,
}

/// Turns blocks into tasks whose addresses are inside one `Memory`.
pub(super) struct Planner {
    width: Width,
    planes: usize,
    primitives: usize,
    last_planes: usize,
    last_primitive: usize,
}

impl Planner {
    pub fn new(width: Width, memory: &mut Memory, [last_planes, last_primitive]: [usize; 2]) -> Self {
        let planes = memory.planes.as_mut_ptr().expose_provenance();
        let primitives = memory.primitives.as_ptr().expose_provenance();
        Self { width, planes, primitives, last_planes, last_primitive }
    }

    /// Takes up to `PLANNED_BLOCKS`. Halves that cover nothing are left out, without a branch.
    pub fn plan<'a>(&self, blocks: &[Block], room: &'a mut [Task; MOST_TASKS]) -> &'a [Task] {
        const LOWER_HALVES: u64 = 0x00ff_00ff_00ff_00ff;
        let mut count = 0;
        for block in blocks {
            let whole = Task {
                planes: self.planes + (block.planes as usize).min(self.last_planes) * size_of::<Lanes>(),
                primitive: self.primitives + (block.primitive as usize).min(self.last_primitive) * size_of::<u32>(),
                x: block.x,
                y: block.y,
                coverage: block.coverage,
            };
            // It never wraps: the remainder only spares a bounds check.
            room[count % MOST_TASKS] = whole;
            if self.width == Width::Avx512 {
                count += 1;
                continue;
            }
            count += usize::from(whole.coverage & LOWER_HALVES != 0);
            let (planes, coverage) = (whole.planes + size_of::<Lanes>() / 2, whole.coverage >> (LANES / 2));
            room[count % MOST_TASKS] = Task { planes, y: whole.y + 2.0, coverage, ..whole };
            count += usize::from(coverage & LOWER_HALVES != 0);
        }
        &room[..count]
    }
}
