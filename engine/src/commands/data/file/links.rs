//! `file(READ_SYMLINK)` and `file(CREATE_LINK)`.

use std::io;

use super::{permissions, report, write};
use crate::commands::data::arguments::{Arity, Keywords, known_keywords, usage};
use crate::lang::{Interpreter, Outcome, PolicyState};
use crate::path;
use crate::release::{change, policy};

pub(super) fn read_symlink(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [link, out, options @ ..] = args else {
        return usage("READ_SYMLINK <link> <out-var>");
    };
    let parsed = Keywords::parse_strictly(
        options,
        &known_keywords(
            cx,
            &[("RESULT", Arity::One, Some(change::READ_SYMLINK_RESULT))],
        ),
    )?;
    let result = cx.files.read_link(link).map(|target| cx.set(out, target));
    report(cx, &parsed, result, "read the link", link)
}

pub(super) fn create_link(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [original, link, options @ ..] = args else {
        return usage(
            "CREATE_LINK <original> <link> [RESULT <variable>] [COPY_ON_ERROR] [SYMBOLIC]",
        );
    };
    let parsed = Keywords::parse_strictly(
        options,
        &[
            ("RESULT", Arity::One),
            ("COPY_ON_ERROR", Arity::Flag),
            ("SYMBOLIC", Arity::Flag),
        ],
    )?;
    let (is_symbolic, may_copy) = (parsed.has("SYMBOLIC"), parsed.has("COPY_ON_ERROR"));
    let state = cx.policy(policy::LINK_COPIES_DIRECTORY);
    if may_copy && cx.files.is_dir(original) && state == PolicyState::Unset {
        if !is_symbolic {
            cx.warn_unset_policy(
                policy::LINK_COPIES_DIRECTORY,
                &format!("The directory \"{original}\" cannot have a hard link."),
            );
        }
        cx.warn_unset_policy(
            policy::LINK_COPIES_DIRECTORY,
            &format!("A copy of \"{original}\" would be left empty."),
        );
    }
    let result = clear_the_way(cx, original, link, is_symbolic).and_then(|()| {
        let linked = if is_symbolic {
            cx.files.symlink(original, link)
        } else {
            cx.files.hard_link(original, link)
        };
        linked.or_else(|error| {
            if may_copy {
                copy_instead(cx, original, link, state)
            } else {
                Err(error)
            }
        })
    });
    report(cx, &parsed, result, "create the link", link)
}

fn clear_the_way(
    cx: &Interpreter,
    original: &str,
    link: &str,
    is_symbolic: bool,
) -> io::Result<()> {
    if original == link {
        return Err(io::Error::other("the link would replace its own target"));
    }
    if !is_symbolic && !cx.files.exists(original) {
        return Err(io::ErrorKind::NotFound.into());
    }
    if cx.files.is_file(link) || cx.files.is_link(link) {
        cx.files.remove(link)
    } else {
        Ok(())
    }
}

fn copy_instead(
    cx: &Interpreter,
    original: &str,
    copy: &str,
    state: PolicyState,
) -> io::Result<()> {
    let Some(listing) = cx.files.list(original) else {
        return write::duplicate(cx, original, copy, permissions::of(cx, original));
    };
    if cx.paths().is_within(copy, original) {
        return Err(io::Error::other("a directory cannot be copied into itself"));
    }
    cx.files.create_dir_all(copy)?;
    for entry in listing
        .entries()
        .iter()
        .filter(|_| state == PolicyState::New)
    {
        copy_instead(
            cx,
            &path::join(original, &entry.name),
            &path::join(copy, &entry.name),
            state,
        )?;
    }
    Ok(())
}
