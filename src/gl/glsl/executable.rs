//! The result of a link, with the values of its uniforms.

use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::{Mutex, MutexGuard};
use rustc_hash::FxHashMap;

use crate::gl::prelude::*;
use crate::shader::glsl::{ActiveUniform, Linked};

pub struct Executable {
    pub linked: Linked,
    /// By location. The elements of an array have consecutive locations, which many programs count on.
    elements: Vec<Element>,
    first_locations: FxHashMap<String, usize>,
    words: Mutex<Vec<u32>>,
    /// Counts the changes to `words`, so that a draw need not lock them to see that there are none.
    revision: AtomicU64,
}

#[derive(Clone, Copy)]
struct Element {
    uniform: usize,
    index: usize,
    first_word: usize,
}

/// What a location names.
pub struct Located<'a> {
    pub uniform: &'a ActiveUniform,
    pub first_word: usize,
    /// This element and those after it.
    pub elements_left: usize,
}

impl Executable {
    pub fn new(mut linked: Linked) -> Self {
        let (mut elements, mut first_locations) = (Vec::new(), FxHashMap::default());
        for (uniform, active) in linked.uniforms.iter().enumerate() {
            let Some(first_word) = active.first_word else { continue };
            first_locations.insert(active.name.clone(), elements.len());
            let element = |index| Element { uniform, index, first_word: first_word + index * active.ty.size() };
            elements.extend((0..active.used_length).map(element));
        }
        let words = Mutex::new(std::mem::take(&mut linked.initial_words));
        Executable { linked, elements, first_locations, words, revision: AtomicU64::new(0) }
    }

    /// Takes `name`, and `name[index]` for an array.
    pub fn location(&self, name: &str) -> Option<usize> {
        let Some(subscripted) = name.strip_suffix(']') else { return self.first_locations.get(name).copied() };
        let (array, digits) = subscripted.rsplit_once('[')?;
        let index: usize = digits.parse().ok().filter(|index: &usize| index.to_string() == digits)?;
        let first = *self.first_locations.get(array)?;
        let uniform = &self.linked.uniforms[self.elements[first].uniform];
        (uniform.length.is_some() && index < uniform.used_length).then(|| first + index)
    }

    pub fn locate(&self, location: GLint) -> Result<Located<'_>> {
        let element = usize::try_from(location).ok().and_then(|location| self.elements.get(location));
        let element = element.ok_or_else(|| invalid_operation!("the program has no uniform at location {location}"))?;
        let uniform = &self.linked.uniforms[element.uniform];
        Ok(Located { uniform, first_word: element.first_word, elements_left: uniform.used_length - element.index })
    }

    pub fn words(&self) -> MutexGuard<'_, Vec<u32>> {
        self.words.lock()
    }

    pub fn revision(&self) -> u64 {
        self.revision.load(Ordering::Acquire)
    }

    pub fn store(&self, first_word: usize, values: impl Iterator<Item = u32>) {
        let mut words = self.words();
        let mut differences = 0;
        for (word, value) in words[first_word..].iter_mut().zip(values) {
            differences |= std::mem::replace(word, value) ^ value;
        }
        if differences != 0 {
            self.revision.store(self.revision() + 1, Ordering::Release);
        }
    }
}
