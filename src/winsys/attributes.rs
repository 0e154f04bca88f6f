//! Attribute lists, and the matching of configs against them.

use std::ffi::c_int;

/// A program's list of integers, which may be null. Only a C caller can make one, and it vouches for the pointer.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct List<T>(*const T);

pub type IntList = List<c_int>;

impl<T: Copy + PartialEq> List<T> {
    /// Reads no further than it is asked to, so that a caller can stop at the first bad name of an unended list.
    pub fn reader(self, end: T) -> Reader<T> {
        Reader { next: self.0, end }
    }
}

/// As an iterator, it gives names with their values.
pub struct Reader<T> {
    next: *const T,
    end: T,
}

impl<T: Copy + PartialEq> Reader<T> {
    pub fn name(&mut self) -> Option<T> {
        let name = self.value().filter(|&name| name != self.end);
        if name.is_none() {
            self.next = std::ptr::null();
        }
        name
    }

    /// Call this only after a name that takes a value.
    pub fn value(&mut self) -> Option<T> {
        // SAFETY: the list is null or goes on until its end mark, after which `next` is null.
        let word = unsafe { self.next.as_ref() }.copied()?;
        self.next = self.next.wrapping_add(1);
        Some(word)
    }
}

impl<T: Copy + PartialEq> Iterator for Reader<T> {
    type Item = (T, T);

    fn next(&mut self) -> Option<(T, T)> {
        Some((self.name()?, self.value()?))
    }
}

/// `GLX_DONT_CARE` and `EGL_DONT_CARE`.
pub const DONT_CARE: c_int = -1;

/// How a config's value is held against the one asked for.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    AtLeast,
    Exact,
    Mask,
    Ignored,
    /// Like `Exact`, and if it is asked for, nothing else counts.
    Identifies,
}

#[derive(Clone, Copy, Debug)]
pub struct Criterion {
    name: c_int,
    rule: Rule,
    value: c_int,
}

/// An attribute that can be asked for, with its default.
pub const fn criterion(name: c_int, rule: Rule, default: c_int) -> Criterion {
    Criterion { name, rule, value: default }
}

/// What a program asks of a config.
pub struct Wishes(Vec<Criterion>);

impl Wishes {
    pub fn new(defaults: &[Criterion]) -> Self {
        Self(defaults.to_vec())
    }

    /// `None` if the list names an attribute that has no default.
    pub fn with(mut self, list: impl IntoIterator<Item = (c_int, c_int)>) -> Option<Self> {
        list.into_iter().try_for_each(|(name, value)| self.set(name, value))?;
        Some(self)
    }

    pub fn set(&mut self, name: c_int, value: c_int) -> Option<()> {
        self.0.iter_mut().find(|criterion| criterion.name == name).map(|criterion| criterion.value = value)
    }

    pub fn get(&self, name: c_int) -> c_int {
        self.0.iter().find(|criterion| criterion.name == name).map_or(DONT_CARE, |criterion| criterion.value)
    }

    pub fn are_met(&self, attribute: impl Fn(c_int) -> Option<c_int>) -> bool {
        let mut criteria = self.0.iter().filter(|criterion| criterion.value != DONT_CARE);
        let holds = |criterion: &Criterion| {
            let (has, wanted) = (attribute(criterion.name).unwrap_or(0), criterion.value);
            match criterion.rule {
                Rule::AtLeast => has >= wanted,
                Rule::Exact | Rule::Identifies => has == wanted,
                Rule::Mask => has & wanted == wanted,
                Rule::Ignored => true,
            }
        };
        match criteria.clone().find(|criterion| matches!(criterion.rule, Rule::Identifies)) {
            Some(identity) => holds(identity),
            None => criteria.all(holds),
        }
    }

    /// The sum of those of `bits` whose attribute was asked to be above zero: more of these sorts first.
    pub fn wanted_bits(&self, names: [c_int; 4], bits: [u8; 4]) -> u8 {
        names.into_iter().zip(bits).filter(|&(name, _)| self.get(name) > 0).map(|(_, bits)| bits).sum()
    }
}
