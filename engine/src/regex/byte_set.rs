//! Sets of characters of engine text, in which each character stands for one byte.

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct ByteSet([u64; 4]);

impl ByteSet {
    pub(super) fn of(member: char) -> Self {
        let mut set = Self::default();
        set.insert(member);
        set
    }

    pub(super) fn insert(&mut self, member: char) {
        let (word, bit) = locate(member);
        self.0[word] |= bit;
    }

    pub(super) fn contains(&self, candidate: char) -> bool {
        let (word, bit) = locate(candidate);
        self.0[word] & bit != 0
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    pub(super) fn complement(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

fn locate(character: char) -> (usize, u64) {
    let byte = u8::try_from(character).unwrap_or(u8::MAX);
    (usize::from(byte / 64), 1 << (byte % 64))
}
