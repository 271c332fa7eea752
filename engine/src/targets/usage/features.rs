//! How `LINKER:`, `$<LINK_LIBRARY>` and `$<LINK_GROUP>` are spelled for the linker at hand.

use super::{LinkItem, shell_words};
use crate::targets::genex::{Build, Evaluated};
use crate::words::unix_words;

/// An option as the words that the compiler is given.
pub(super) fn linker_words(build: Build, option: &str) -> Vec<String> {
    let Some(rest) = option.strip_prefix("LINKER:") else {
        return shell_words(option.to_owned());
    };
    let words = match rest.strip_prefix("SHELL:") {
        Some(line) => unix_words(line),
        None => rest
            .split(',')
            .filter(|word| !word.is_empty())
            .map(str::to_owned)
            .collect(),
    };
    if build.cx.is_on("MSVC") || words.is_empty() {
        return words;
    }
    let wrapper = build
        .cx
        .value(&format!("CMAKE_{}_LINKER_WRAPPER_FLAG", build.language));
    if wrapper.starts_with("-Xlinker") {
        return words
            .into_iter()
            .flat_map(|word| ["-Xlinker".to_owned(), word])
            .collect();
    }
    vec![format!("-Wl,{}", words.join(","))]
}

/// What goes before a run of libraries, round each, and after the run.
#[derive(Default, PartialEq)]
pub(super) struct Feature {
    pub(super) before: Vec<LinkItem>,
    pattern: String,
    pub(super) after: Vec<LinkItem>,
}

fn flags(build: Build, option: &str) -> Vec<LinkItem> {
    linker_words(build, option)
        .into_iter()
        .map(LinkItem::Flag)
        .collect()
}

impl Feature {
    /// `kind` is `LIBRARY` or `GROUP`.
    pub(super) fn named(build: Build, kind: &str, name: &str) -> Evaluated<Self> {
        let variable = |language: &str| {
            build
                .cx
                .get(&format!("CMAKE_{language}LINK_{kind}_USING_{name}"))
        };
        let definition = (variable(&format!("{}_", build.language)).or_else(|| variable("")))
            .or_else(|| built_in(build, name))
            .ok_or_else(|| format!("$<LINK_{kind}> has no feature {name} on this platform."))?;
        let (before, pattern, after) = match definition.split(';').collect::<Vec<_>>()[..] {
            [pattern] => {
                return Ok(Self {
                    pattern: pattern.to_owned(),
                    ..Self::default()
                });
            }
            [before, after] => (before, "", after),
            [before, pattern, after] => (before, pattern, after),
            _ => {
                return Err(format!(
                    "The link feature {name} is defined with too many parts."
                ));
            }
        };
        Ok(Self {
            before: flags(build, before),
            pattern: pattern.to_owned(),
            after: flags(build, after),
        })
    }

    pub(super) fn apply(&self, build: Build, item: LinkItem) -> Vec<LinkItem> {
        let (wanted, library, as_item) = match &item {
            LinkItem::File(file) => ("PATH{", file, file.clone()),
            LinkItem::Name(name) => ("NAME{", name, format!("-l{name}")),
            LinkItem::Framework { name, .. } => ("NAME{", name, name.clone()),
            LinkItem::Flag(_) => return vec![item],
        };
        let alternative = self
            .pattern
            .split_once(wanted)
            .and_then(|(_, rest)| rest.split_once('}'));
        let pattern = alternative.map_or(self.pattern.as_str(), |(chosen, _)| chosen);
        if matches!(pattern, "" | "<LINK_ITEM>") {
            return vec![item];
        }
        let option = pattern
            .replace("<LIBRARY>", library)
            .replace("<LIB_ITEM>", library)
            .replace("<LINK_ITEM>", &as_item);
        let mut items = flags(build, &option);
        if let LinkItem::Framework {
            directory: Some(directory),
            ..
        } = &item
        {
            items.insert(0, LinkItem::Flag(format!("-F{directory}")));
        }
        items
    }
}

fn built_in(build: Build, name: &str) -> Option<&'static str> {
    let is_apple = build.cx.is_on("APPLE");
    Some(match name {
        "WHOLE_ARCHIVE" if build.cx.is_on("MSVC") => "LINKER:/WHOLEARCHIVE:<LIBRARY>",
        "WHOLE_ARCHIVE" if is_apple => "LINKER:-force_load,<LIB_ITEM>",
        "WHOLE_ARCHIVE" => "LINKER:--push-state,--whole-archive;<LINK_ITEM>;LINKER:--pop-state",
        "RESCAN" if !is_apple && !build.cx.is_on("MSVC") => {
            "LINKER:--start-group;LINKER:--end-group"
        }
        _ if !is_apple => return None,
        "FRAMEWORK" => "<LINK_ITEM>",
        "NEEDED_FRAMEWORK" => "LINKER:-needed_framework,<LIBRARY>",
        "REEXPORT_FRAMEWORK" => "LINKER:-reexport_framework,<LIBRARY>",
        "WEAK_FRAMEWORK" => "LINKER:-weak_framework,<LIBRARY>",
        "NEEDED_LIBRARY" => "PATH{LINKER:-needed_library,<LIBRARY>}NAME{LINKER:-needed-l<LIBRARY>}",
        "REEXPORT_LIBRARY" => {
            "PATH{LINKER:-reexport_library,<LIBRARY>}NAME{LINKER:-reexport-l<LIBRARY>}"
        }
        "WEAK_LIBRARY" => "PATH{LINKER:-weak_library,<LIBRARY>}NAME{LINKER:-weak-l<LIBRARY>}",
        _ => return None,
    })
}
