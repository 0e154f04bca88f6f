//! GLSL's types. A value of any type is a flat list of scalars: columns, members and elements in order.

use std::fmt;
use std::sync::Arc;

use super::lexer::Name;
use crate::render::TextureKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    /// All ones or all zeros.
    Bool,
}

/// A scalar, vector or matrix type. A vector is one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Numeric {
    pub scalar: Scalar,
    pub columns: usize,
    pub rows: usize,
}

impl Numeric {
    pub const fn vector(scalar: Scalar, rows: usize) -> Self {
        Numeric { scalar, columns: 1, rows }
    }

    pub const fn matrix(columns: usize, rows: usize) -> Self {
        Numeric { scalar: Scalar::Float, columns, rows }
    }

    pub const fn size(self) -> usize {
        self.columns * self.rows
    }

    pub const fn is_scalar(self) -> bool {
        self.size() == 1
    }

    pub const fn is_matrix(self) -> bool {
        self.columns > 1
    }

    pub const fn with_scalar(self, scalar: Scalar) -> Self {
        Numeric { scalar, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    pub kind: TextureKind,
    pub shadow: bool,
}

impl Sampler {
    pub const ALL: [Sampler; 8] = {
        use TextureKind::*;
        const fn sampler(kind: TextureKind, shadow: bool) -> Sampler {
            Sampler { kind, shadow }
        }
        [
            sampler(D1, false),
            sampler(D2, false),
            sampler(D3, false),
            sampler(Cube, false),
            sampler(Rectangle, false),
            sampler(D1, true),
            sampler(D2, true),
            sampler(Rectangle, true),
        ]
    };

    /// The texture kind as it appears in the names of types and functions.
    pub fn infix(self) -> &'static str {
        match self.kind {
            TextureKind::D1 => "1D",
            TextureKind::D2 => "2D",
            TextureKind::D3 => "3D",
            TextureKind::Cube => "Cube",
            TextureKind::Rectangle => "2DRect",
        }
    }

    fn suffix(self) -> &'static str {
        if self.shadow { "Shadow" } else { "" }
    }
}

#[derive(Debug)]
pub struct Member {
    pub name: Name,
    pub ty: Type,
    /// Its first scalar among the struct's.
    pub offset: usize,
}

#[derive(Debug)]
pub struct Struct {
    pub name: Option<Name>,
    pub members: Vec<Member>,
    size: usize,
    nesting: usize,
    has_sampler: bool,
    has_array: bool,
}

impl Struct {
    pub fn new(name: Option<Name>, list: impl IntoIterator<Item = (Name, Type)>) -> Self {
        let mut result =
            Struct { name, members: Vec::new(), size: 0, nesting: 1, has_sampler: false, has_array: false };
        for (name, ty) in list {
            let offset = result.size;
            result.size += ty.size();
            result.nesting = result.nesting.max(ty.struct_nesting() + 1);
            result.has_sampler |= ty.has_sampler();
            result.has_array |= ty.has_array();
            result.members.push(Member { name, ty, offset });
        }
        result
    }
}

/// Each definition is a type of its own. [`Type::matches`] compares across shaders.
impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Void,
    Numeric(Numeric),
    Sampler(Sampler),
    Struct(Arc<Struct>),
    /// The length is `None` while indices alone decide it.
    Array(Arc<Type>, Option<usize>),
}

impl Type {
    pub const FLOAT: Type = Type::vec(1);
    pub const INT: Type = Type::Numeric(Numeric::vector(Scalar::Int, 1));
    pub const BOOL: Type = Type::Numeric(Numeric::vector(Scalar::Bool, 1));

    pub const fn vec(rows: usize) -> Type {
        Type::Numeric(Numeric::vector(Scalar::Float, rows))
    }

    pub fn array(self, length: usize) -> Type {
        Type::Array(Arc::new(self), Some(length))
    }

    pub fn from_keyword(word: &str) -> Option<Type> {
        let count = |digit: &u8| usize::from(digit - b'0');
        Some(Type::Numeric(match word.as_bytes() {
            b"void" => return Some(Type::Void),
            b"float" => Numeric::vector(Scalar::Float, 1),
            b"int" => Numeric::vector(Scalar::Int, 1),
            b"bool" => Numeric::vector(Scalar::Bool, 1),
            [b'v', b'e', b'c', rows @ b'2'..=b'4'] => Numeric::vector(Scalar::Float, count(rows)),
            [b'i', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Numeric::vector(Scalar::Int, count(rows)),
            [b'b', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Numeric::vector(Scalar::Bool, count(rows)),
            [b'm', b'a', b't', size @ b'2'..=b'4'] => Numeric::matrix(count(size), count(size)),
            [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'] => {
                Numeric::matrix(count(columns), count(rows))
            }
            _ => {
                let rest = word.strip_prefix("sampler")?;
                let spells = |sampler: &Sampler| rest.strip_prefix(sampler.infix()) == Some(sampler.suffix());
                return Sampler::ALL.into_iter().find(spells).map(Type::Sampler);
            }
        }))
    }

    /// How many scalars a value has. A sampler counts as one.
    pub fn size(&self) -> usize {
        match self {
            Type::Void => 0,
            Type::Numeric(numeric) => numeric.size(),
            Type::Sampler(_) => 1,
            Type::Struct(definition) => definition.size,
            Type::Array(element, length) => element.size().saturating_mul(length.unwrap_or(1)),
        }
    }

    pub fn numeric(&self) -> Option<Numeric> {
        if let Type::Numeric(numeric) = self { Some(*numeric) } else { None }
    }

    pub fn member(&self, name: &str) -> Option<&Member> {
        let Type::Struct(definition) = self else { return None };
        definition.members.iter().find(|member| *member.name == *name)
    }

    /// An array's element type, or any other type itself.
    pub fn without_array(&self) -> &Type {
        if let Type::Array(element, _) = self { element } else { self }
    }

    pub fn is_array(&self) -> bool {
        matches!(self, Type::Array(..))
    }

    pub fn is_unsized(&self) -> bool {
        matches!(self, Type::Array(_, None))
    }

    pub fn has_sampler(&self) -> bool {
        match self.without_array() {
            Type::Struct(definition) => definition.has_sampler,
            other => matches!(other, Type::Sampler(_)),
        }
    }

    pub fn has_array(&self) -> bool {
        self.is_array() || matches!(self, Type::Struct(definition) if definition.has_array)
    }

    pub fn struct_nesting(&self) -> usize {
        if let Type::Struct(definition) = self.without_array() { definition.nesting } else { 0 }
    }

    /// The type that `[]` gives, and the number of valid indices if it is known.
    pub fn indexed(&self) -> Option<(Type, Option<usize>)> {
        match *self {
            Type::Array(ref element, length) => Some((Type::clone(element), length)),
            Type::Numeric(matrix) if matrix.is_matrix() => Some((Type::vec(matrix.rows), Some(matrix.columns))),
            Type::Numeric(vector) if !vector.is_scalar() => {
                Some((Type::Numeric(Numeric::vector(vector.scalar, 1)), Some(vector.rows)))
            }
            _ => None,
        }
    }

    /// Whether an implicit conversion leads from this type to `target`.
    pub fn converts_to(&self, target: &Type) -> bool {
        let from_int = self.numeric().filter(|numeric| numeric.scalar == Scalar::Int);
        from_int.is_some_and(|from| target.numeric() == Some(from.with_scalar(Scalar::Float)))
    }

    /// Whether two shaders mean the same type.
    pub fn matches(&self, other: &Type) -> bool {
        match (self, other) {
            (Type::Struct(a), Type::Struct(b)) => {
                let same_member = |(a, b): (&Member, &Member)| a.name == b.name && a.ty.matches(&b.ty);
                a.name == b.name
                    && a.members.len() == b.members.len()
                    && a.members.iter().zip(&b.members).all(same_member)
            }
            (Type::Array(a, a_length), Type::Array(b, b_length)) => a_length == b_length && a.matches(b),
            _ => self == other,
        }
    }

    /// Visits the kind of each scalar in order. Samplers are left out.
    pub fn for_each_scalar(&self, visit: &mut impl FnMut(Scalar)) {
        match self {
            Type::Void | Type::Sampler(_) => {}
            Type::Numeric(numeric) => (0..numeric.size()).for_each(|_| visit(numeric.scalar)),
            Type::Struct(definition) => definition.members.iter().for_each(|member| member.ty.for_each_scalar(visit)),
            Type::Array(element, length) => (0..length.unwrap_or(0)).for_each(|_| element.for_each_scalar(visit)),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Type::Void => f.write_str("void"),
            Type::Numeric(Numeric { scalar, columns: 1, rows }) => {
                let (name, prefix) = match scalar {
                    Scalar::Float => ("float", ""),
                    Scalar::Int => ("int", "i"),
                    Scalar::Bool => ("bool", "b"),
                };
                if *rows == 1 { f.write_str(name) } else { write!(f, "{prefix}vec{rows}") }
            }
            Type::Numeric(Numeric { columns, rows, .. }) if columns == rows => write!(f, "mat{columns}"),
            Type::Numeric(Numeric { columns, rows, .. }) => write!(f, "mat{columns}x{rows}"),
            Type::Sampler(sampler) => write!(f, "sampler{}{}", sampler.infix(), sampler.suffix()),
            Type::Struct(definition) => write!(f, "{:.100}", definition.name.as_deref().unwrap_or("struct")),
            Type::Array(element, Some(length)) => write!(f, "{element}[{length}]"),
            Type::Array(element, None) => write!(f, "{element}[]"),
        }
    }
}

/// `name(type, type)`, for messages.
pub fn signature<'a>(name: &str, parameters: impl IntoIterator<Item = &'a Type>) -> String {
    let types: Vec<String> = parameters.into_iter().map(Type::to_string).collect();
    format!("{name}({})", types.join(", "))
}
