//! Warns of two installs of one library in one build.

use super::{Aspect, Kind, Places, Recording, paths};
use indexmap::{IndexMap, IndexSet};
use std::collections::BTreeMap;

/// A search that found something: its variable, its arguments and its result.
type Hit<'a> = (&'a str, &'a str, &'a str);

pub(super) fn warnings(recording: &Recording, places: &Places) -> IndexSet<String> {
    let mut warnings = IndexSet::new();
    // The headers and the libraries of one thing have variables that start alike.
    let mut groups: IndexMap<_, [Vec<Hit<'_>>; 2]> = IndexMap::new();
    for lookup in &recording.lookups {
        let own = lookup
            .answer
            .location()
            .map(|it| (lookup.kind, &lookup.name, &lookup.clues.arguments, it));
        let inner = lookup
            .answer
            .searches
            .iter()
            .filter_map(|it| Some((it.kind, &it.name, &it.arguments, it.result.as_ref()?)));
        for (kind, name, arguments, result) in own.into_iter().chain(inner) {
            let upper = name.trim_start_matches('_').to_uppercase();
            let stem = ["_INC", "_HEADER", "_LIB"]
                .iter()
                .filter_map(|it| upper.find(it))
                .min();
            if let (Kind::Path | Kind::File | Kind::Library, Some(end)) = (kind, stem) {
                let group = groups.entry(upper[..end].to_owned()).or_default();
                group[usize::from(kind == Kind::Library)].push((name, arguments, result));
            }
        }
    }
    for [headers, libraries] in groups.values() {
        let pairs = headers
            .last()
            .into_iter()
            .flat_map(|header| libraries.iter().map(move |it| (header, it)));
        warnings.extend(
            pairs
                .filter_map(|(header, library)| two_installs(header, library, places))
                .take(1),
        );
    }
    let mut copies: BTreeMap<Vec<&String>, Vec<String>> = BTreeMap::new();
    for (unit, items) in recording.build.iter().flat_map(|build| &build.units) {
        let mut by_name: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for item in items
            .get(&Aspect::Links)
            .into_iter()
            .flatten()
            .filter(|it| !it.starts_with("$BUILD"))
        {
            by_name.entry(paths::library(item)).or_default().push(item);
        }
        for (_, files) in by_name
            .into_iter()
            .filter(|(name, files)| name.is_some() && files.len() > 1)
        {
            copies.entry(files).or_default().push(unit.to_string());
        }
    }
    warnings.extend(copies.into_iter().map(|(files, targets)| {
        let more = if targets.len() > 1 {
            format!(" and {} more targets", targets.len() - 1)
        } else {
            String::new()
        };
        format!(
            "two copies of one library are linked into {}{more}: {} and {}",
            targets[0], files[0], files[1]
        )
    }));
    warnings
}

/// Packages may be split over prefixes, so it takes a witness: one prefix has its own copy of the other's part.
fn two_installs(
    &(header, arguments, found): &Hit<'_>,
    &(library, _, file): &Hit<'_>,
    places: &Places,
) -> Option<String> {
    let [directory, real] = [found, paths::directory(file)].map(|path| places.identity(path));
    if paths::share_prefix(&format!("{found}/"), file)
        || paths::share_prefix(&format!("{directory}/"), &format!("{real}/"))
    {
        return None;
    }
    let names = Vec::from_iter(
        arguments
            .split(';')
            .skip(1)
            .filter(|it| it.contains('.') && !super::is_path(it)),
    );
    let name = names
        .iter()
        .find(|name| places.locate(found).join(name).is_file());
    let header_file = name.map_or(found.to_owned(), |name| format!("{found}/{name}"));
    let header_prefix = paths::prefix(&header_file);
    let has_header = places
        .locate(&header_file.replacen(header_prefix, paths::prefix(file), 1))
        .is_file();
    let stem = |file: &str| paths::library(file).map(|it| paths::unversioned(it).to_owned());
    let has_library = ["lib", "lib64"].iter().any(|name| {
        let files = walkdir::WalkDir::new(places.locate(header_prefix).join(name))
            .max_depth(2)
            .into_iter()
            .flatten();
        files.into_iter().any(|it| {
            stem(&it.file_name().to_string_lossy()).is_some_and(|it| Some(it) == stem(file))
        })
    });
    (has_header || has_library).then(|| {
        format!(
            "a header and a library come from two installs: \
                 {header} leads to {header_file}, and {library} is {file}"
        )
    })
}
