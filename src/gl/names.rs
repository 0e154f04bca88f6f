//! The names of one kind of object.

use rustc_hash::FxHashMap;

use super::prelude::*;

/// A name is free, reserved by `glGen*`, or names an object. Zero is never handed out.
pub struct NameTable<T> {
    /// `None` for a name that is only reserved.
    entries: FxHashMap<GLuint, Option<T>>,
    /// What `glObjectLabel` gave. A label goes with its name.
    labels: FxHashMap<GLuint, Vec<u8>>,
    last_generated: GLuint,
}

impl<T> Default for NameTable<T> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), labels: FxHashMap::default(), last_generated: 0 }
    }
}

impl<T> NameTable<T> {
    /// Reserves a name that is not in use.
    pub fn reserve(&mut self) -> GLuint {
        loop {
            self.last_generated = self.last_generated.wrapping_add(1).max(1);
            if !self.is_used(self.last_generated) {
                self.entries.insert(self.last_generated, None);
                return self.last_generated;
            }
        }
    }

    /// All of a `glGen*` command.
    pub fn generate(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        let count = non_negative("n", count)?;
        if !names.is_null() {
            self.entries.try_reserve(count)?;
            (0..count).for_each(|index| names.write_at(index, self.reserve()));
        }
        Ok(())
    }

    /// Makes `count` objects with consecutive names and gives the first name, unless no gap is that wide.
    pub fn insert_range(&mut self, count: GLuint, mut create: impl FnMut() -> T) -> Result<Option<GLuint>> {
        self.entries.try_reserve(count as usize)?;
        let Some(before) = self.find_gap(self.last_generated, count).or_else(|| self.find_gap(0, count)) else {
            return Ok(None);
        };
        self.last_generated = before + count;
        self.entries.extend((before + 1..=before + count).map(|name| (name, Some(create()))));
        Ok(Some(before + 1))
    }

    /// The lowest name from `before` on that `count` free names follow.
    fn find_gap(&self, mut before: GLuint, count: GLuint) -> Option<GLuint> {
        let mut name = before;
        while name - before < count {
            name = name.checked_add(1)?;
            if self.is_used(name) {
                before = name;
            }
        }
        Some(before)
    }

    /// Whether the name is reserved or names an object.
    pub fn is_used(&self, name: GLuint) -> bool {
        self.entries.contains_key(&name)
    }

    #[inline]
    pub fn get(&self, name: GLuint) -> Option<&T> {
        self.entries.get(&name)?.as_ref()
    }

    #[inline]
    pub fn get_mut(&mut self, name: GLuint) -> Option<&mut T> {
        self.entries.get_mut(&name)?.as_mut()
    }

    /// For binding, which creates the object whether or not its name was generated.
    #[inline]
    pub fn get_or_create(&mut self, name: GLuint, create: impl FnOnce() -> T) -> &mut T {
        self.entries.entry(name).or_default().get_or_insert_with(create)
    }

    pub fn insert(&mut self, name: GLuint, object: T) {
        self.entries.insert(name, Some(object));
    }

    /// Frees the name, and gives its object if it had one.
    pub fn remove(&mut self, name: GLuint) -> Option<T> {
        self.labels.remove(&name);
        self.entries.remove(&name)?
    }

    /// Takes no longer than the shorter of the range and the table.
    pub fn remove_range(&mut self, first: GLuint, count: GLuint) {
        if count as usize > self.entries.len() {
            let stays = |name: GLuint| name.checked_sub(first).is_none_or(|offset| offset >= count);
            self.entries.retain(|&name, _| stays(name));
            self.labels.retain(|&name, _| stays(name));
        } else {
            for name in (0..count).filter_map(|offset| first.checked_add(offset)) {
                self.remove(name);
            }
        }
    }

    /// `None` unless the name has an object.
    pub fn label_mut(&mut self, name: GLuint) -> Option<&mut Vec<u8>> {
        self.get(name)?;
        Some(self.labels.entry(name).or_default())
    }

    pub fn objects(&self) -> impl Iterator<Item = (GLuint, &T)> {
        self.entries.iter().filter_map(|(&name, object)| Some((name, object.as_ref()?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn generated_names_avoid_those_that_were_bound() {
        let mut table = NameTable::default();
        table.get_or_create(1, || ());
        table.get_or_create(3, || ());
        assert_eq!([table.reserve(), table.reserve()], [2, 4]);
        assert!(table.is_used(2) && table.get(2).is_none());
    }

    #[test]
    fn a_range_skips_gaps_that_are_too_narrow() {
        let mut table = NameTable::default();
        table.insert(3, ());
        assert_eq!(table.insert_range(3, || ()).unwrap(), Some(4));
        table.remove_range(5, u32::MAX);
        assert_eq!([3, 4, 5, 6].map(|name| table.is_used(name)), [true, true, false, false]);
    }

    #[test]
    fn a_label_goes_with_its_name() {
        let mut table = NameTable::default();
        table.insert(1, ());
        table.label_mut(1).unwrap().push(b'a');
        table.remove_range(1, 100);
        assert_eq!(table.label_mut(1), None);
        table.insert(1, ());
        assert_eq!(table.label_mut(1).unwrap(), b"");
    }

    #[test]
    fn names_wrap_around_without_giving_zero() {
        let mut table = NameTable { last_generated: u32::MAX - 1, ..NameTable::default() };
        assert_eq!(table.insert_range(2, || ()).unwrap(), Some(1));
        table.last_generated = u32::MAX;
        assert_eq!(table.reserve(), 3);
    }
}
