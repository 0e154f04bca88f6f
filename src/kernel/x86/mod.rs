//! The x86 back end: AVX2 machine code, and in 64 bits also AVX-512.
#![allow(unsafe_code)]

mod assembler;
mod compile;
mod gather;
mod loops;
mod mode;
mod opcodes;
mod phases;
mod reach;
mod task;

use fearless_simd::Level;
use memmap2::{Mmap, MmapMut};

use self::assembler::Width;
use self::reach::Reach;
pub(super) use self::task::Task;
use self::task::{MOST_TASKS, PLANNED_BLOCKS, Planner};
use super::ir::Code;
use super::memory::{ImageView, Lanes, Memory, Scratch};

/// The one argument of generated code.
#[repr(C)]
struct Arguments<'a> {
    /// The next to be begun.
    tasks: *const Task,
    tasks_end: *const Task,
    uniforms: *const u32,
    images: *const ImageView<'a>,
    last_image: usize,
    constants: *const Lanes,
    slots: *mut Lanes,
    records_end: usize,
    count: usize,
}

#[cfg(target_arch = "x86_64")]
type Function = extern "sysv64" fn(&mut Arguments) -> usize;
#[cfg(target_arch = "x86")]
type Function = extern "cdecl" fn(Arguments) -> usize;

#[derive(Debug)]
pub(super) struct Native {
    text: Mmap,
    width: Width,
    constants: Vec<Lanes>,
    slot_count: usize,
    reach: Reach,
}

impl Native {
    /// `None` below AVX2, and where the system forbids executable memory.
    pub fn compile(code: &Code, level: Level) -> Option<Self> {
        // Eight vector registers are too few for the AVX-512 code's temporaries.
        let wide = level.as_avx512().filter(|_| mode::IS_64_BIT).map(|_| Width::Avx512);
        let width = wide.or(level.as_avx2().map(|_| Width::Avx2))?;
        let compiled = compile::compile(code, width)?;
        let mut writable = MmapMut::map_anon(compiled.text.len()).ok()?;
        writable.copy_from_slice(&compiled.text);
        let text = writable.make_exec().ok()?;
        Some(Self {
            text,
            width,
            constants: compiled.constants,
            slot_count: compiled.slot_count,
            reach: Reach::of(code),
        })
    }

    pub fn run(&self, mut memory: Memory, scratch: &mut Scratch) -> u64 {
        let last_starts = self.reach.last_starts(&memory).expect("the kernel fits its memory");
        let planner = Planner::new(self.width, &mut memory, last_starts);
        let slots = scratch.lanes(self.slot_count).as_mut_ptr();
        scratch.tasks.resize(MOST_TASKS, Task::default());
        let room = scratch.tasks.first_chunk_mut().expect("it has just been sized");
        let mut count = 0;
        for blocks in memory.blocks.chunks(PLANNED_BLOCKS) {
            let tasks = planner.plan(blocks, room).as_ptr_range();
            if tasks.is_empty() {
                continue;
            }
            let arguments = Arguments {
                tasks: tasks.start,
                tasks_end: tasks.end,
                uniforms: memory.uniforms.as_ptr(),
                images: memory.images.as_ptr(),
                last_image: memory.images.len() - 1,
                constants: self.constants.as_ptr(),
                slots,
                records_end: 0,
                count: 0,
            };
            // SAFETY: the text is a function of this type, for an instruction set that `level` proved. Its fixed
            // offsets are within `reach` of the tasks' addresses, and it clamps every offset that it computes.
            unsafe {
                let function: Function = std::mem::transmute(self.text.as_ptr());
                #[cfg(target_arch = "x86_64")]
                let arguments = &mut { arguments };
                count += function(arguments) as u64;
            }
        }
        count
    }
}
