//! The path algebra of `cmake_path`, which is that of C++'s `std::filesystem::path`.
//!
//! It differs from [`super::Paths`]: a trailing slash matters, and on Unix a backslash or a drive
//! is an ordinary part of a name.

/// A path split at its root. The three parts are adjacent pieces of `text`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LexicalPath<'a> {
    flavor: Flavor,
    text: &'a str,
    root_name: &'a str,
    root_slashes: &'a str,
    relative: &'a str,
}

/// Which dot of a file name starts its extension.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Dot {
    First,
    Last,
}

/// Whose rules apply. They vary with the C++ library that CMake was built with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flavor {
    Unix,
    Windows,
    /// Root names and backslashes, and otherwise as on Unix.
    WindowsLikeUnix,
}

impl Flavor {
    fn separators(self) -> &'static [char] {
        if self == Self::Unix {
            &['/']
        } else {
            &['/', '\\']
        }
    }

    /// `C:` or `//server`.
    fn root_name(self, text: &str) -> &str {
        match text.as_bytes() {
            [letter, b':', ..] if self != Self::Unix && letter.is_ascii_alphabetic() => &text[..2],
            [b'/' | b'\\', b'/' | b'\\', first, ..]
                if self != Self::Unix && !matches!(first, b'/' | b'\\') =>
            {
                let end = text[2..].find(self.separators());
                &text[..end.map_or(text.len(), |end| end + 2)]
            }
            _ => "",
        }
    }
}

impl<'a> LexicalPath<'a> {
    pub(crate) fn parse(text: &'a str, flavor: Flavor) -> Self {
        let root_name = flavor.root_name(text);
        let rest = &text[root_name.len()..];
        let relative = rest.trim_start_matches(flavor.separators());
        let root_slashes = &rest[..rest.len() - relative.len()];
        Self {
            flavor,
            text,
            root_name,
            root_slashes,
            relative,
        }
    }

    fn sibling<'b>(&self, text: &'b str) -> LexicalPath<'b> {
        LexicalPath::parse(text, self.flavor)
    }

    pub(crate) fn text(&self) -> &'a str {
        self.text
    }

    pub(crate) fn root_name(&self) -> &'a str {
        self.root_name
    }

    pub(crate) fn root_directory(&self) -> &'a str {
        match self.flavor {
            Flavor::Windows => self.root_slashes,
            _ => self.root_slashes.get(..1).unwrap_or(""),
        }
    }

    pub(crate) fn root_path(&self) -> &'a str {
        &self.text[..self.root_name.len() + self.root_directory().len()]
    }

    pub(crate) fn relative_part(&self) -> &'a str {
        self.relative
    }

    pub(crate) fn file_name(&self) -> &'a str {
        self.relative
            .rsplit(self.flavor.separators())
            .next()
            .unwrap_or("")
    }

    pub(crate) fn without_file_name(&self) -> &'a str {
        &self.text[..self.text.len() - self.file_name().len()]
    }

    pub(crate) fn parent(&self) -> &'a str {
        if self.relative.is_empty() {
            return self.text;
        }
        let parent = self
            .without_file_name()
            .trim_end_matches(self.flavor.separators());
        if parent.len() > self.root_name.len() {
            parent
        } else {
            self.root_path()
        }
    }

    pub(crate) fn extension(&self, dot: Dot) -> &'a str {
        &self.file_name()[self.stem(dot).len()..]
    }

    /// The file name without its extension. A leading dot starts no extension.
    pub(crate) fn stem(&self, dot: Dot) -> &'a str {
        let name = self.file_name();
        let mut dots = name
            .match_indices('.')
            .map(|(at, _)| at)
            .filter(|&at| at > 0);
        let at = match dot {
            _ if name == ".." => None,
            Dot::First => dots.next(),
            Dot::Last => dots.next_back(),
        };
        &name[..at.unwrap_or(name.len())]
    }

    pub(crate) fn is_absolute(&self) -> bool {
        match self.root_name.len() {
            0 => self.flavor == Flavor::Unix && self.has_root_directory(),
            2 => self.has_root_directory(),
            _ => true,
        }
    }

    fn has_root_directory(&self) -> bool {
        !self.root_slashes.is_empty()
    }

    /// The names below the root. A trailing slash adds an empty one.
    fn names(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let separators = self.flavor.separators();
        let names = self
            .relative
            .split(separators)
            .filter(|name| !name.is_empty());
        names.chain(self.relative.ends_with(separators).then_some(""))
    }

    fn elements(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let root_name = Some(self.root_name).filter(|name| !name.is_empty());
        let root_directory = self.has_root_directory().then_some("/");
        root_name
            .into_iter()
            .chain(root_directory)
            .chain(self.names())
    }

    fn generic_root(&self) -> String {
        self.root_name.replace('\\', "/") + if self.has_root_directory() { "/" } else { "" }
    }

    /// With forward slashes. Only Windows keeps doubled ones.
    pub(crate) fn generic(&self) -> String {
        if self.flavor == Flavor::Windows {
            return self.text.replace('\\', "/");
        }
        self.generic_root() + &self.names().collect::<Vec<_>>().join("/")
    }

    /// `tail` below this path; an absolute `tail` replaces it.
    pub(crate) fn join(&self, tail: &str) -> String {
        let tail = self.sibling(tail);
        if tail.is_absolute() || !["", self.root_name].contains(&tail.root_name) {
            return tail.text.to_owned();
        }
        let rest = &tail.text[tail.root_name.len()..];
        if tail.has_root_directory() {
            return [self.root_name, rest].concat();
        }
        let is_bare_server = self.is_absolute() && !self.has_root_directory();
        let slash = if is_bare_server || !self.file_name().is_empty() {
            "/"
        } else {
            ""
        };
        [self.text, slash, rest].concat()
    }

    pub(crate) fn normal(&self) -> String {
        let mut names = Vec::new();
        let mut ends_in_slash = false;
        for name in self.names() {
            ends_in_slash = matches!(name, "" | "." | "..");
            match name {
                "" | "." => {}
                ".." if names.last().is_some_and(|&last| last != "..") => drop(names.pop()),
                ".." if self.has_root_directory() => {}
                _ => names.push(name),
            }
        }
        // The C++ standard drops a written slash after `..`, but most builds of CMake keep it.
        let keeps_slash =
            self.flavor != Flavor::Windows && self.relative.ends_with(self.flavor.separators());
        if ends_in_slash
            && names
                .last()
                .is_some_and(|&last| last != ".." || keeps_slash)
        {
            names.push("");
        }
        let normal = self.generic_root() + &names.join("/");
        if normal.is_empty() && !self.text.is_empty() {
            ".".into()
        } else {
            normal
        }
    }

    /// The way from `base` to this path; empty if there is none.
    pub(crate) fn relative_to(&self, base: &str) -> String {
        let base = self.sibling(base);
        if self.root_name != base.root_name
            || self.is_absolute() != base.is_absolute()
            || (base.has_root_directory() && !self.has_root_directory())
        {
            return String::new();
        }
        let shared = self.shared_elements(&base);
        let depth = base.elements().skip(shared).map(|name| match name {
            ".." => -1,
            "" | "." => 0,
            _ => 1_isize,
        });
        let Ok(depth) = usize::try_from(depth.sum::<isize>()) else {
            return String::new();
        };
        let steps = std::iter::repeat_n("..", depth).chain(self.elements().skip(shared));
        let way = steps.fold(String::new(), |way, step| self.sibling(&way).join(step));
        if way.is_empty() { ".".into() } else { way }
    }

    fn shared_elements(&self, other: &LexicalPath) -> usize {
        let pairs = self.elements().zip(other.elements());
        pairs.take_while(|(ours, theirs)| ours == theirs).count()
    }

    /// An empty path is a prefix of every path here; policy CMP0223 is the caller's to apply.
    pub(crate) fn is_prefix_of(&self, path: &LexicalPath) -> bool {
        let shared = self.shared_elements(path);
        match self.elements().nth(shared) {
            None => true,
            Some(next) => next.is_empty() && path.elements().nth(shared).is_some(),
        }
    }
}

impl PartialEq for LexicalPath<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.elements().eq(other.elements())
    }
}
