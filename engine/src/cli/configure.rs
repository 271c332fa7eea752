//! `cmfind configure`.

use std::ffi::OsString;
use std::iter;

use clap::ArgMatches;

use super::Console;
use super::arguments::Configure;
use super::explanation::Detail;
use crate::diagnostic::Event;
use crate::session::project::{CacheEdit, Project};
use crate::session::{Definition, Session};
use crate::text::Text;

pub(super) fn run(
    mut session: Session,
    options: Configure,
    matches: &ArgMatches,
    detail: Option<Detail>,
    console: &mut Console,
) -> Result<u8, String> {
    let definitions = std::mem::take(&mut session.definitions);
    let cache_edits = cache_edits(definitions, &options, matches);
    let project = Project {
        source: options.source.map(Text::from_os),
        binary: options.binary.map(Text::from_os),
        unnamed: options.directory.map(Text::from_os),
        preset: options.preset.map(Text::from_os),
        generator: options.generator.map(Text::from_os),
        is_fresh: options.fresh,
        cache_edits,
        warnings: options.warnings.iter().map(Text::from_os).collect(),
        log_level: options.log_level.map(Text::from_os),
    };
    let configured = session
        .configure(&project, |event| console.show(event))
        .map_err(|error| format!("cannot start: {error}"))?;
    if let Some(detail) = detail {
        console.show(Event::Stdout(
            detail.explain(&configured.searches).into_bytes(),
        ));
    }
    Ok(u8::from(!configured.has_succeeded))
}

/// `-D`, `-C` and `-U` in the order that they were typed, then the entries that other flags stand for.
fn cache_edits(
    definitions: Vec<Definition>,
    options: &Configure,
    matches: &ArgMatches,
) -> Vec<CacheEdit> {
    let places = |id| matches.indices_of(id).into_iter().flatten();
    let placed = |id, values: &[OsString], edit: fn(Text) -> CacheEdit| {
        let edits = values.iter().map(Text::from_os).map(edit);
        places(id).zip(edits).collect::<Vec<_>>()
    };
    let mut edits = placed(
        "cache_scripts",
        &options.cache_scripts,
        CacheEdit::RunScript,
    );
    edits.extend(placed("removals", &options.removals, CacheEdit::Remove));
    let typed_or_last = places("definitions").chain(iter::repeat(usize::MAX));
    edits.extend(typed_or_last.zip(definitions.into_iter().map(CacheEdit::Define)));
    edits.sort_by_key(|(place, _)| *place);
    edits.into_iter().map(|(_, edit)| edit).collect()
}
