//! What differs between 64-bit and 32-bit code: the use of the registers, and the instructions on pointers.

pub use iced_x86::Code::*;
use iced_x86::{Code, Register, Register::*};

pub const IS_64_BIT: bool = cfg!(target_pointer_width = "64");

const fn either<T: Copy>(in_64_bits: T, in_32_bits: T) -> T {
    if IS_64_BIT { in_64_bits } else { in_32_bits }
}

pub const VECTOR_REGISTERS: u8 = either(16, 8);

/// These two hold nothing between the kernel's instructions.
pub const SCRATCH: Register = either(RAX, EAX);
pub const SPARE: Register = either(R11, EBP);
pub const SPARE_32: Register = either(R11D, EBP);

pub const SLOTS: Register = either(RSI, ESI);
pub const UNIFORMS: Register = either(RDX, EDX);
pub const PRIMITIVE: Register = either(RCX, ECX);
pub const IMAGE: Register = either(R8, EDI);
/// That of the running task.
pub const RECORD: Register = either(R10, EBX);

// 32-bit code has no registers left. It finds its arguments on the stack, and its constants by their addresses. It
// loads `TASK` and `PLANES` for each use.
pub const ARGUMENTS: Register = either(RDI, ESP);
pub const ARGUMENTS_OFFSET: usize = either(0, 4 * (SAVED.len() + 1));
pub const CONSTANTS: Register = either(RBP, Register::None);
pub const TASK: Register = either(R12, Register::None);
pub const PLANES: Register = either(R9, SCRATCH);

// Only 64-bit code uses these. AVX-512 has the first two, and AVX2 the third, so they share a register.
pub const ROW_BYTES: Register = RBX;
pub const ROW_BYTES_32: Register = EBX;
pub const UPPER_TEXELS: Register = RBX;
/// The offsets of two pairs of lanes, while their texels are loaded.
pub const LANE_OFFSETS: [[Register; 2]; 2] = [[RAX, R13], [R14, R15]];

pub fn low_half(wide: Register) -> Register {
    EAX + (wide as u32 - RAX as u32)
}

/// Those that the caller expects back.
pub const SAVED: &[Register] = either::<&[_]>(&[RBX, RBP, R12, R13, R14, R15], &[EBX, EBP, ESI, EDI]);

pub const LOAD: Code = either(Mov_r64_rm64, Mov_r32_rm32);
pub const STORE: Code = either(Mov_rm64_r64, Mov_rm32_r32);
pub const LOAD_ADDRESS: Code = either(Lea_r64_m, Lea_r32_m);
pub const LOAD_IF_ABOVE: Code = either(Cmova_r64_rm64, Cmova_r32_rm32);
pub const LOAD_IF_NOT_ZERO: Code = either(Cmovne_r64_rm64, Cmovne_r32_rm32);
pub const ADD: Code = either(Add_r64_rm64, Add_r32_rm32);
pub const ADD_TO_MEMORY: Code = either(Add_rm64_r64, Add_rm32_r32);
pub const ADD_NUMBER: Code = either(Add_rm64_imm32, Add_rm32_imm32);
pub const MULTIPLY: Code = either(Imul_r64_rm64_imm32, Imul_r32_rm32_imm32);
pub const COMPARE: Code = either(Cmp_r64_rm64, Cmp_r32_rm32);
pub const PUSH: Code = either(Push_r64, Push_r32);
pub const POP: Code = either(Pop_r64, Pop_r32);
pub const RETURN: Code = either(Retnq, Retnd);

pub const JUMP: Code = either(Jmp_rel32_64, Jmp_rel32_32);
pub const IF_ZERO: Code = either(Je_rel32_64, Je_rel32_32);
pub const IF_NOT_ZERO: Code = either(Jne_rel32_64, Jne_rel32_32);
pub const IF_BELOW: Code = either(Jb_rel32_64, Jb_rel32_32);
pub const IF_NOT_BELOW: Code = either(Jae_rel32_64, Jae_rel32_32);
pub const IF_ABOVE: Code = either(Ja_rel32_64, Ja_rel32_32);
