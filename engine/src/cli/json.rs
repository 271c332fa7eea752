//! `--json`. The manual describes it; keys may be added, but none changed or taken away.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::diagnostic::{Diagnostic, Location, Severity};
use crate::explain::{Search, Verdict};
use crate::lookup::{Answer, Error, Flaw, LinkItem, Target, Usage};

const FORMAT: u32 = 1;

pub(super) fn answer(answer: &Answer, explained: Option<&[Search]>) -> Value {
    let target = |target: &Target| {
        json!({
            "name": target.name,
            "type": target.kind,
            "properties": target.properties,
        })
    };
    let parts = answer.parts.iter().map(|part| {
        json!({
            "name": part.name,
            "found": part.is_found,
            "path": part.path.as_ref().map(|path| path.to_string_lossy()),
            "version": part.version,
        })
    });
    json!({
        "format": FORMAT,
        "found": answer.is_found(),
        "error": null,
        "path": answer.path().map(|path| path.to_string_lossy()),
        "version": answer.version(),
        "parts": parts.collect::<Value>(),
        "variables": answer.variables(),
        "targets": answer.targets().iter().map(target).collect::<Value>(),
        "flaws": answer.flaws().iter().map(flaw).collect::<Value>(),
        "usage": answer.usage().ok().map(usage),
        "usage_error": answer.usage().err().filter(|_| answer.is_found()).map(|error| error.to_string()),
        "diagnostics": answer.diagnostics().iter().map(diagnostic).collect::<Value>(),
        "searches": explained.map(searches),
    })
}

pub(super) fn error(error: &Error, explained: Option<&[Search]>) -> Value {
    json!({
        "format": FORMAT,
        "found": false,
        "error": error.to_string(),
        "diagnostics": error.diagnostics().iter().map(diagnostic).collect::<Value>(),
        "searches": explained.map(searches),
    })
}

fn flaw(flaw: &Flaw) -> Value {
    json!({
        "target": flaw.target,
        "property": flaw.property,
        "missing": flaw.missing.to_string(),
        "name": flaw.name,
        "message": flaw.to_string(),
        "used": flaw.is_used,
    })
}

fn paths(paths: &[PathBuf]) -> Value {
    paths.iter().map(|path| path.to_string_lossy()).collect()
}

fn usage(usage: &Usage) -> Value {
    let item = |item: &LinkItem| match item {
        LinkItem::File(path) => json!({"file": path.to_string_lossy()}),
        LinkItem::Name(name) => json!({"name": name}),
        LinkItem::Flag(flag) => json!({"flag": flag}),
        LinkItem::Framework { name, directory } => {
            json!({"framework": name, "directory": directory.as_ref().map(|path| path.to_string_lossy())})
        }
    };
    json!({
        "targets": usage.targets,
        "include_directories": paths(&usage.include_directories),
        "definitions": usage.definitions,
        "compile_options": usage.compile_options,
        "standard": usage.standard,
        "link_directories": paths(&usage.link_directories),
        "link_options": usage.link_options,
        "link_items": usage.link_items.iter().map(item).collect::<Value>(),
        "cflags": usage.cflags,
        "libs": usage.libs,
    })
}

fn diagnostic(diagnostic: &Diagnostic) -> Value {
    let severity = match diagnostic.severity() {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::AuthorWarning => "author-warning",
        Severity::Deprecation => "deprecation",
    };
    let stack = diagnostic.stack().iter().map(location);
    json!({"severity": severity, "message": diagnostic.message(), "stack": stack.collect::<Value>()})
}

fn location(at: &Location) -> Value {
    json!({"file": at.file().to_string_lossy(), "line": at.line(), "command": at.command()})
}

fn searches(all: &[Search]) -> Value {
    all.iter().map(search).collect()
}

fn search(search: &Search) -> Value {
    let attempts = search.attempts.iter().map(|attempt| {
        let (verdict, reason) = match &attempt.verdict {
            Verdict::Found => ("found", None),
            Verdict::Absent => ("absent", None),
            Verdict::Rejected(reason) => ("rejected", Some(reason)),
        };
        json!({
            "path": attempt.path,
            "step": attempt.step,
            "source": attempt.source,
            "verdict": verdict,
            "reason": reason,
        })
    });
    let alternatives = (search.alternatives.iter())
        .map(|other| json!({"change": other.change, "outcome": other.outcome}));
    json!({
        "command": search.command,
        "subject": search.subject,
        "depth": search.depth,
        "result": search.result,
        "attempts": attempts.collect::<Value>(),
        "near_misses": search.near_misses,
        "version": search.version,
        "variable": search.variable,
        "place": search.place.as_ref().map(location),
        "ended_in_error": search.ended_in_error,
        "refusal": search.refusal,
        "runners_up": search.runners_up,
        "alternatives": alternatives.collect::<Value>(),
        "unset_settings": search.unset_settings,
    })
}
