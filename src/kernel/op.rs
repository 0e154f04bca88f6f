//! The arithmetic of the IR. The `eval` functions define it: every back end gives the same bits.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Sqrt,
    Floor,
    /// Float to integer, towards zero. NaN and values out of range give `i32::MIN`.
    TruncateToInt,
    /// As `TruncateToInt`, but to the nearest, ties to even.
    RoundToInt,
    IntToFloat,
}

/// Comparisons give a mask: all ones or all zeros. The `16` operations treat a lane as two 16-bit halves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    /// The second operand if either is NaN, as `Max`.
    Min,
    Max,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    IntAdd,
    IntSub,
    IntMul,
    IntMin,
    IntMax,
    UnsignedMin,
    IntEqual,
    IntGreater,
    And,
    Or,
    Xor,
    /// `!a & b`.
    NotAnd,
    Add16,
    Sub16,
    MulLow16,
    /// The high half of the unsigned product.
    MulHigh16,
    /// The signed product divided by 2^15, rounded.
    MulRound16,
    /// Unsigned, as `SubSaturate16` and `Min16`.
    AddSaturate16,
    SubSaturate16,
    Min16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shift {
    Left,
    Right,
    RightSigned,
    Left16,
    Right16,
}

/// A side of the 2×2 quad of pixels that a lane belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Left,
    Right,
    Bottom,
    Top,
}

#[inline(always)]
const fn mask(set: bool) -> u32 {
    (set as u32).wrapping_neg()
}

#[inline(always)]
fn to_int(whole: f32) -> u32 {
    if whole.abs() < 2_147_483_648.0 { whole as i32 as u32 } else { i32::MIN as u32 }
}

#[inline(always)]
fn halves(a: u32, b: u32, op: impl Fn(u16, u16) -> u16) -> u32 {
    u32::from(op(a as u16, b as u16)) | u32::from(op((a >> 16) as u16, (b >> 16) as u16)) << 16
}

impl Unary {
    #[cfg(test)]
    pub const ALL: [Self; 5] = [Self::Sqrt, Self::Floor, Self::TruncateToInt, Self::RoundToInt, Self::IntToFloat];

    #[inline(always)]
    pub fn eval(self, a: u32) -> u32 {
        let x = f32::from_bits(a);
        match self {
            Self::Sqrt => x.sqrt().to_bits(),
            Self::Floor => x.floor().to_bits(),
            Self::TruncateToInt => to_int(x),
            Self::RoundToInt => to_int(x.round_ties_even()),
            Self::IntToFloat => (a as i32 as f32).to_bits(),
        }
    }
}

impl Binary {
    #[cfg(test)]
    pub const ALL: [Self; 30] = {
        use Binary::*;
        [
            Add,
            Sub,
            Mul,
            Div,
            Min,
            Max,
            Equal,
            NotEqual,
            Less,
            LessEqual,
            IntAdd,
            IntSub,
            IntMul,
            IntMin,
            IntMax,
            UnsignedMin,
            IntEqual,
            IntGreater,
            And,
            Or,
            Xor,
            NotAnd,
            Add16,
            Sub16,
            MulLow16,
            MulHigh16,
            MulRound16,
            AddSaturate16,
            SubSaturate16,
            Min16,
        ]
    };

    #[inline(always)]
    pub fn eval(self, a: u32, b: u32) -> u32 {
        let (x, y) = (f32::from_bits(a), f32::from_bits(b));
        let (i, j) = (a as i32, b as i32);
        match self {
            Self::Add => (x + y).to_bits(),
            Self::Sub => (x - y).to_bits(),
            Self::Mul => (x * y).to_bits(),
            Self::Div => (x / y).to_bits(),
            Self::Min => (if x < y { x } else { y }).to_bits(),
            Self::Max => (if x > y { x } else { y }).to_bits(),
            Self::Equal => mask(x == y),
            Self::NotEqual => mask(x != y),
            Self::Less => mask(x < y),
            Self::LessEqual => mask(x <= y),
            Self::IntAdd => a.wrapping_add(b),
            Self::IntSub => a.wrapping_sub(b),
            Self::IntMul => a.wrapping_mul(b),
            Self::IntMin => i.min(j) as u32,
            Self::IntMax => i.max(j) as u32,
            Self::UnsignedMin => a.min(b),
            Self::IntEqual => mask(a == b),
            Self::IntGreater => mask(i > j),
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::NotAnd => !a & b,
            _ => halves(a, b, |a, b| self.eval_half(a, b)),
        }
    }

    /// One half of a `16` operation.
    #[inline(always)]
    pub fn eval_half(self, a: u16, b: u16) -> u16 {
        match self {
            Self::Add16 => a.wrapping_add(b),
            Self::Sub16 => a.wrapping_sub(b),
            Self::MulLow16 => a.wrapping_mul(b),
            Self::MulHigh16 => ((u32::from(a) * u32::from(b)) >> 16) as u16,
            Self::MulRound16 => {
                (((i32::from(a as i16).wrapping_mul(i32::from(b as i16))) >> 14).wrapping_add(1) >> 1) as u16
            }
            Self::AddSaturate16 => a.saturating_add(b),
            Self::SubSaturate16 => a.saturating_sub(b),
            _ => a.min(b),
        }
    }

    pub const fn is_16_bit(self) -> bool {
        use Binary::*;
        matches!(self, Add16 | Sub16 | MulLow16 | MulHigh16 | MulRound16 | AddSaturate16 | SubSaturate16 | Min16)
    }

    pub const fn commutes(self) -> bool {
        use Binary::*;
        !matches!(self, Sub | Div | Min | Max | Less | LessEqual | IntSub | IntGreater | NotAnd | Sub16 | SubSaturate16)
    }
}

impl Shift {
    #[cfg(test)]
    pub const ALL: [Self; 5] = [Self::Left, Self::Right, Self::RightSigned, Self::Left16, Self::Right16];

    /// `bits` is less than the operand's width.
    #[inline(always)]
    pub fn eval(self, a: u32, bits: u8) -> u32 {
        let bits = u32::from(bits);
        let low_half = 0xffff_u32.wrapping_shr(bits) * 0x1_0001;
        match self {
            Self::Left => a.wrapping_shl(bits),
            Self::Right => a.wrapping_shr(bits),
            Self::RightSigned => (a as i32).wrapping_shr(bits) as u32,
            Self::Left16 => (a & low_half).wrapping_shl(bits),
            Self::Right16 => a.wrapping_shr(bits) & low_half,
        }
    }
}

impl Side {
    /// The lane on this side of `lane`'s quad. A block's lanes are its 4×4 pixels, row by row from the bottom.
    #[inline(always)]
    pub const fn lane(self, lane: usize) -> usize {
        match self {
            Self::Left => lane & !1,
            Self::Right => lane | 1,
            Self::Bottom => lane & !4,
            Self::Top => lane | 4,
        }
    }
}
