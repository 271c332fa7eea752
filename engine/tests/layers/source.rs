//! Reads which paths and names a crate's files mention, leaving out their tests.

use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

#[derive(Default)]
pub struct File {
    /// Below `src`, with forward slashes.
    pub name: String,
    /// Such as `["lang", "cache"]`.
    module: Vec<String>,
    /// Each path and lone name. Braces are expanded, and `super` is spelled from `crate`.
    pub paths: Vec<Vec<String>>,
    pub literals: Vec<String>,
    /// The types that have an `impl` block of their own here.
    pub extends: Vec<String>,
    children: Vec<String>,
}

/// Every file that `lib.rs` leads to, but for itself.
pub fn read_crate(source: &Path) -> Vec<File> {
    let mut files = Vec::new();
    read_module(source, "lib.rs".into(), &mut files);
    files.split_off(1)
}

fn read_module(source: &Path, name: String, files: &mut Vec<File>) {
    let file = File::parse(&name, &fs::read_to_string(source.join(&name)).unwrap());
    let stems: Vec<String> = (file.children.iter())
        .map(|child| {
            [&file.module[..], std::slice::from_ref(child)]
                .concat()
                .join("/")
        })
        .collect();
    files.push(file);
    for stem in stems {
        // A module that `#[path]` places is not followed.
        let names = [format!("{stem}.rs"), format!("{stem}/mod.rs")];
        if let Some(name) = names.into_iter().find(|name| source.join(name).is_file()) {
            read_module(source, name, files);
        }
    }
}

impl File {
    pub fn parse(name: &str, code: &str) -> Self {
        let stem = name.trim_end_matches(".rs").trim_end_matches("/mod");
        let mut file = Self {
            name: name.into(),
            module: (stem.split('/').filter(|_| stem != "lib").map(Into::into)).collect(),
            ..Self::default()
        };
        file.scan(code.parse().unwrap(), &[]);
        file
    }

    pub fn top_module(&self) -> &str {
        &self.module[0]
    }

    /// The other top-level modules that it uses.
    pub fn imports(&self) -> impl Iterator<Item = &str> {
        self.paths.iter().filter_map(|path| match &path[..] {
            [root, module, ..] if root == "crate" && module != self.top_module() => Some(&**module),
            _ => None,
        })
    }

    /// `prefix` is what stands before the braces of a `use`.
    fn scan(&mut self, stream: TokenStream, prefix: &[String]) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let (mut rest, mut path) = (&tokens[..], prefix.to_vec());
        while let [token, after @ ..] = rest {
            rest = after;
            match (token, after) {
                (TokenTree::Group(group), _)
                    if is_attribute(group, "cfg") && is_for_tests(group) =>
                {
                    let end = after.iter().position(ends_item);
                    rest = end.map_or(&[], |end| &after[end + 1..]);
                }
                (TokenTree::Group(group), _) if is_attribute(group, "doc") => {}
                (TokenTree::Group(group), _) => {
                    self.scan(group.stream(), &path);
                    path = prefix.to_vec();
                }
                (TokenTree::Ident(name), [one, two, after @ ..])
                    if is(one, ':') && is(two, ':') =>
                {
                    path.push(name.to_string());
                    rest = after;
                }
                (TokenTree::Ident(word), [TokenTree::Ident(name), end, ..])
                    if word == "mod" && is(end, ';') =>
                {
                    self.children.push(name.to_string());
                }
                (TokenTree::Ident(word), [TokenTree::Ident(name), end, ..])
                    if word == "impl" && ends_item(end) =>
                {
                    self.extends.push(name.to_string());
                }
                (TokenTree::Ident(name), _) => {
                    path.push(name.to_string());
                    self.add(std::mem::replace(&mut path, prefix.to_vec()));
                }
                (TokenTree::Literal(literal), _) => self.literals.push(literal.to_string()),
                (TokenTree::Punct(_), _) if path.len() > prefix.len() => {
                    self.add(std::mem::replace(&mut path, prefix.to_vec()));
                }
                (TokenTree::Punct(_), _) => {}
            }
        }
    }

    fn add(&mut self, mut path: Vec<String>) {
        let steps_up = path.iter().take_while(|name| *name == "super").count();
        if steps_up > 0 {
            let above = &self.module[..self.module.len().saturating_sub(steps_up)];
            path.splice(..steps_up, [&["crate".into()], above].concat());
        }
        self.paths.push(path);
    }
}

fn is(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn ends_item(token: &TokenTree) -> bool {
    is(token, ';')
        || matches!(token, TokenTree::Group(body) if body.delimiter() == Delimiter::Brace)
}

fn is_attribute(group: &proc_macro2::Group, name: &str) -> bool {
    let first = group.stream().into_iter().next();
    group.delimiter() == Delimiter::Bracket && first.is_some_and(|first| first.to_string() == name)
}

fn is_for_tests(cfg: &proc_macro2::Group) -> bool {
    let condition = cfg.stream().to_string().replace(' ', "");
    condition == "cfg(test)" || condition.starts_with("cfg(any(test,")
}
