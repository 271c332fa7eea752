//! `target_link_libraries` and `link_libraries`.

use super::add::is_target_name;
use super::target_to_change;
use crate::lang::{Interpreter, Outcome, Stop, list};
use crate::release::{change, policy};
use crate::targets::{self, Edit, Kind, LinkSignature, TargetId, Visibility, properties};

/// The keyword that says which configurations the next library is for.
#[derive(Clone, Copy, PartialEq)]
enum Builds {
    All,
    Debug,
    Optimized,
}

impl Builds {
    fn parse(word: &str) -> Option<Self> {
        match word {
            "general" => Some(Self::All),
            "debug" => Some(Self::Debug),
            "optimized" => Some(Self::Optimized),
            _ => None,
        }
    }

    fn guard(self, cx: &Interpreter, library: &str) -> String {
        let configurations = cx.global_properties.get("DEBUG_CONFIGURATIONS");
        let tests: Vec<_> = list::split(configurations.map_or("", String::as_str))
            .map(|name| format!("$<CONFIG:{}>", name.to_ascii_uppercase()))
            .collect();
        let is_debug = match &tests[..] {
            [] => "$<CONFIG:DEBUG>".to_owned(),
            [only] => only.clone(),
            _ => format!("$<OR:{}>", tests.join(",")),
        };
        match self {
            Self::All => library.to_owned(),
            Self::Debug => format!("$<{is_debug}:{library}>"),
            Self::Optimized => format!("$<$<NOT:{is_debug}>:{library}>"),
        }
    }
}

/// The keyword that the following libraries come under.
#[derive(Clone, Copy, PartialEq)]
enum Section {
    Plain,
    /// `LINK_INTERFACE_LIBRARIES`.
    OldInterface,
    /// `LINK_PRIVATE` and `LINK_PUBLIC`.
    Old(Visibility),
    Keyword(Visibility),
}

impl Section {
    fn parse(word: &str) -> Option<Self> {
        match word {
            "LINK_INTERFACE_LIBRARIES" => Some(Self::OldInterface),
            "LINK_PRIVATE" => Some(Self::Old(Visibility::Private)),
            "LINK_PUBLIC" => Some(Self::Old(Visibility::Public)),
            _ => Visibility::parse(word).map(Self::Keyword),
        }
    }

    fn may_follow(self, earlier: Self) -> bool {
        matches!(
            (earlier, self),
            (Self::Old(_), Self::Old(_)) | (Self::Keyword(_), Self::Keyword(_))
        )
    }

    fn visibility(self) -> Visibility {
        match self {
            Self::Plain => Visibility::Public,
            Self::OldInterface => Visibility::Interface,
            Self::Old(visibility) | Self::Keyword(visibility) => visibility,
        }
    }
}

pub(super) fn target_link_libraries(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, words) = arguments
        .split_first()
        .ok_or("target_link_libraries needs a target.")?;
    let id = target_to_change(cx, name)?;
    let target = &cx.targets[id];
    if target.is_imported() && !cx.has(change::COMMANDS_CHANGE_IMPORTS) {
        return Err(Stop::Fatal(format!(
            "In this release only set_property changes the imported target \"{name}\"."
        )));
    }
    if target.kind == Kind::Utility
        || target.kind == Kind::Object && !cx.has(change::OBJECT_LIBRARIES_LINK)
    {
        return Err(format!(
            "In CMake {} a target such as \"{name}\" cannot link to anything.",
            cx.release
        )
        .into());
    }
    let (mut section, mut builds) = (Section::Plain, None);
    let words = if cx.has(change::LINK_ITEMS_ARE_REJOINED) {
        rejoined(words)
    } else {
        words.to_vec()
    };
    for (place, word) in words.iter().enumerate() {
        if let Some(next) = Section::parse(word) {
            if place > 0 && !next.may_follow(section) {
                return Err(format!(
                    "{word} must come right after the target, or after a list of its own kind."
                )
                .into());
            }
            section = next;
        } else if let Some(next) = Builds::parse(word) {
            if builds.replace(next).is_some() {
                cx.author_warning(&format!(
                    "\"{word}\" follows another such keyword, which is ignored."
                ));
            }
        } else {
            link(cx, id, section, builds.take().unwrap_or(Builds::All), word)?;
        }
    }
    match builds {
        Some(_) => Err(Stop::Fatal(
            "debug, optimized and general need a library after them.".to_owned(),
        )),
        None => Ok(()),
    }
}

/// Puts together the words that an unquoted generator expression was divided into.
fn rejoined(words: &[String]) -> Vec<String> {
    let (mut whole, mut depth) = (Vec::<String>::new(), 0_usize);
    for word in words {
        match whole
            .last_mut()
            .filter(|_| depth > 0 && Section::parse(word).is_none())
        {
            Some(last) => last.extend([";", word]),
            None => whole.push(word.clone()),
        }
        depth = (depth + word.matches("$<").count()).saturating_sub(word.matches('>').count());
    }
    whole
}

fn link(
    cx: &mut Interpreter,
    id: TargetId,
    section: Section,
    builds: Builds,
    library: &str,
) -> Outcome {
    check_section(cx, id, section)?;
    let (visibility, item) = (section.visibility(), builds.guard(cx, library));
    if visibility.is_for_itself() {
        check_own_link(cx, id, library)?;
        properties::edit(cx, id, "LINK_LIBRARIES", Edit::Append(&item));
    }
    // A static library's private dependencies are left for its users to link.
    let is_unlinked = matches!(cx.targets[id].kind, Kind::Static | Kind::Object);
    let passed_on = match visibility {
        Visibility::Private if !is_unlinked => return Ok(()),
        Visibility::Private
            if is_target_name(library)
                || library
                    .split_once("$<")
                    .is_some_and(|(_, rest)| rest.contains('>')) =>
        {
            format!("$<LINK_ONLY:{item}>")
        }
        _ => item,
    };
    properties::edit(cx, id, "INTERFACE_LINK_LIBRARIES", Edit::Append(&passed_on));
    Ok(())
}

fn check_section(cx: &mut Interpreter, id: TargetId, section: Section) -> Outcome {
    let target = &mut cx.targets[id];
    let name = target.name.clone();
    if (target.kind == Kind::Interface || target.is_imported())
        && section != Section::Keyword(Visibility::Interface)
    {
        return Err(format!("\"{name}\" is not linked here, so it takes only INTERFACE.").into());
    }
    let signature = match section {
        Section::Plain | Section::OldInterface => LinkSignature::Plain,
        Section::Old(_) | Section::Keyword(_) => LinkSignature::Keyword,
    };
    if *target.link_signature.get_or_insert(signature) != signature {
        let problem = format!(
            "\"{name}\" is given libraries both with and without keywords such as PRIVATE."
        );
        if cx.is_new_or_warn(policy::LINK_SIGNATURES_DO_NOT_MIX, &problem) {
            return Err(problem.into());
        }
    }
    Ok(())
}

fn check_own_link(cx: &Interpreter, id: TargetId, library: &str) -> Outcome {
    let target = &cx.targets[id];
    if target.directory != cx.current_directory && !cx.is_new(policy::LINK_FROM_ANY_DIRECTORY) {
        return Err(format!(
            "\"{}\" belongs to another directory. Policy CMP0079 allows that.",
            target.name
        )
        .into());
    }
    let other = targets::find(cx, library).filter(|_| cx.targets.is_global_name(library));
    if let Some(other) = other.map(|id| &cx.targets[id])
        && (!other.is_linkable()
            || other.kind == Kind::Object && !cx.has(change::OBJECT_LIBRARIES_LINK))
    {
        cx.error(&format!(
            "\"{library}\" is of type {}, which nothing can link to.",
            other.kind.name()
        ));
    }
    Ok(())
}

pub(super) fn link_libraries(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let mut words = arguments.iter();
    while let Some(word) = words.next() {
        let item = match Builds::parse(word).filter(|builds| *builds != Builds::All) {
            Some(builds) => builds.guard(
                cx,
                words
                    .next()
                    .ok_or_else(|| format!("{word} needs a library after it."))?,
            ),
            None => word.clone(),
        };
        Edit::Append(&item).apply(&mut cx.directory_mut().properties, "LINK_LIBRARIES");
    }
    Ok(())
}
