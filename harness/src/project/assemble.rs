//! Decides on whose behalf each call was made, and makes lookups of those that are the project's.

use super::calls::{Call, Record, calls};
use super::log::{Frame, Log};
use super::scan::Scan;
use super::{Answer, Clues, Kind, Lookup, Place, Places, Status, cache_file, source};
use crate::error::Result;
use crate::yaml::Word;
use std::collections::{HashMap, HashSet};

/// The commands that start another file. A call in that file is no wrapper's.
const FILE_STARTERS: [&str; 4] = ["include", "add_subdirectory", "find_package", "project"];

enum Owner {
    /// It is written in this frame, or a helper such as `find_dependency` is.
    Caller {
        frame: usize,
        is_helped: bool,
    },
    BundledModule,
    /// It belongs to the detection of compilers, or to a module such as CTest.
    Cmake,
}

/// The calls of each file as they are written, by their lines.
struct Texts<'a> {
    places: &'a Places,
    files: HashMap<String, HashMap<usize, String>>,
}

impl Texts<'_> {
    fn call(&mut self, place: &Place) -> Option<String> {
        let read = || {
            let text = source::read(&self.places.locate(&place.file));
            let calls = source::calls(&text)
                .filter(|call| !matches!(&*call.name, "project" | "cmake_minimum_required"));
            calls
                .map(|call| (call.line, format!("{}({})", call.name, call.arguments)))
                .collect()
        };
        let calls = self.files.entry(place.file.clone()).or_insert_with(read);
        calls.get(&place.line).cloned()
    }

    /// The innermost call of the project that spells the name out, or else the outermost call of a wrapper.
    fn origin(&mut self, name: &str, frames: &[Frame]) -> Option<Place> {
        let frames = &frames[frames.iter().position(|it| it.place.is_in_project())?..];
        let is_wrapper = |frame: &&Frame| {
            frame.place.is_in_project() && !FILE_STARTERS.contains(&&*frame.command)
        };
        let is_overridden = frames[0].command.starts_with('_');
        let callers = frames[1..].iter().enumerate();
        let callers =
            callers.take_while(|(at, frame)| is_wrapper(frame) || (*at == 0 && is_overridden));
        let chain = Vec::from_iter(
            frames
                .iter()
                .take(1)
                .chain(callers.map(|it| it.1))
                .map(|it| &it.place),
        );
        let is_in_word = |c: char| c.is_alphanumeric() || "_+-".contains(c);
        let spells_name = |call: String| call.split(|c| !is_in_word(c)).any(|word| word == name);
        let spelt = chain
            .iter()
            .find(|place| self.call(place).is_some_and(spells_name));
        let outside = chain.iter().find(|place| place.file != chain[0].file);
        Some(Place::clone(spelt.or(outside).unwrap_or(&chain[0])))
    }
}

pub(super) fn lookups(records: &[Record<'_>], log: &Log, places: &Places) -> Result<Vec<Lookup>> {
    let calls = calls(records, log, &places.locate("$SOURCE"))?;
    let mut texts = Texts {
        places,
        files: HashMap::new(),
    };
    let (mut lookups, mut versions) = (Vec::<Lookup>::new(), HashSet::new());
    // For each call, the lookup that it is or is part of.
    let mut homes: Vec<Option<usize>> = Vec::new();
    for call in &calls {
        let (home, outer) = (
            call.within.and_then(|at| homes[at]),
            call.within.map(|at| &calls[at]),
        );
        let answer = call.answer(&mut versions);
        if let Some(parent) = home.map(|at| &mut lookups[at])
            && call.kind == Kind::Package
            && parent.name.eq_ignore_ascii_case(call.name)
            && parent.answer.status == Status::Found
        {
            parent.answer.config = answer.config.clone().or(parent.answer.config.take());
        }
        homes.push(match call.owner(outer.map_or(0, |it| it.frames.len())) {
            Owner::Cmake => None,
            Owner::BundledModule => {
                home.inspect(|&at| absorb(&mut lookups[at].answer, call, outer, answer))
            }
            Owner::Caller { frame, is_helped } => {
                let frames = call.frames.get(frame..).unwrap_or_default();
                let site = frames
                    .first()
                    .map_or_else(Place::top, |it| it.place.clone());
                // A helper of CMake's may try several ways, of which the last one counts.
                let is_attempt = |last: &mut Lookup| {
                    call.kind.is_search()
                        && call
                            .frames
                            .first()
                            .is_some_and(|frame| frame.place.is_bundled())
                        && (last.name.as_str(), &last.site, last.answer.status)
                            == (call.name, &site, Status::Missing)
                };
                lookups.pop_if(is_attempt);
                let is_below_module = |at: usize| {
                    lookups[at].is_indirect || lookups[at].answer.is_from_bundled_module()
                };
                let mut lookup = Lookup::new(call.kind, call.name, &site, answer, &mut texts);
                let nearest = frames
                    .iter()
                    .map(|it| &it.place)
                    .find(|it| it.is_in_project());
                lookup.place = nearest.unwrap_or(&site).clone();
                if let Some(origin) = texts.origin(call.name, frames).filter(|_| home.is_none()) {
                    let text = texts.call(&origin).unwrap_or_else(|| lookup.label());
                    lookup.origin = (origin, text);
                }
                lookup.is_indirect = is_helped || home.is_some_and(is_below_module);
                (lookup.parent, lookup.clues, lookup.events) =
                    (home, call.clues(), call.events.clone());
                lookups.push(lookup);
                Some(lookups.len() - 1)
            }
        });
    }
    for warning in &log.unset_policies {
        let is_warned_of = |it: &&mut Lookup| {
            it.parent.is_none() && warning.frames.iter().any(|frame| frame.place == it.site)
        };
        if let Some(lookup) = lookups.iter_mut().find(is_warned_of) {
            (lookup.clues.unset_policies).insert(warning.policy.clone(), warning.title.clone());
        }
    }
    Ok(lookups)
}

/// Takes in a call of CMake's own module. What pkg-config tells that module is only a hint.
fn absorb(answer: &mut Answer, call: &Call<'_>, outer: Option<&Call<'_>>, inner: Answer) {
    let is_hint = |call: &Call<'_>| call.kind.is_pkg_config() || call.name == "PkgConfig";
    if is_hint(call)
        || outer.is_some_and(|it| is_hint(it) && (it.within.is_some() || it.kind.is_pkg_config()))
    {
        return answer.targets.extend(inner.targets);
    }
    if call.kind.is_search() || inner.module.is_none() {
        answer.searches.push(call.as_search(&inner));
    }
    answer.inner_modules.extend(inner.module);
    if answer.status == Status::Found {
        answer.targets.extend(inner.targets);
    }
}

/// Adds the lookups that only the cache tells of: what FetchContent fetched, and the results of unwrapped commands.
pub(super) fn add_cached(lookups: &mut Vec<Lookup>, cache: &str, scan: &Scan, places: &Places) {
    let mut texts = Texts {
        places,
        files: HashMap::new(),
    };
    for entry in cache_file::entries(cache) {
        for command in &scan.guarded {
            let site = scan.named.get(&(command.clone(), entry.name.to_owned()));
            if let (Some(site), Some(kind)) = (site, Kind::from_word(command)) {
                let answer = Answer::of_search(entry.name, entry.value);
                lookups.push(Lookup::new(kind, entry.name, site, answer, &mut texts));
            }
        }
        let Some(name) = entry.name.strip_prefix("FETCHCONTENT_SOURCE_DIR_") else {
            continue;
        };
        let answer = Answer {
            status: Status::Found,
            config: (!entry.value.is_empty()).then(|| entry.value.to_owned()),
            ..Answer::default()
        };
        let was_tried = |it: &&mut Lookup| {
            it.is_indirect && it.kind == Kind::Package && it.name.eq_ignore_ascii_case(name)
        };
        let is_declared = |((command, other), _): &(&(String, String), _)| {
            command.starts_with("fetch") && other.eq_ignore_ascii_case(name)
        };
        match (
            lookups.iter_mut().find(was_tried),
            scan.named.iter().find(is_declared),
        ) {
            (Some(tried), _) if tried.answer.status == Status::Found => {}
            (Some(tried), _) => (tried.kind, tried.answer) = (Kind::Fetch, answer),
            (None, Some(((_, name), site))) => {
                lookups.push(Lookup::new(Kind::Fetch, name, site, answer, &mut texts))
            }
            (None, None) => lookups.push(Lookup::new(
                Kind::Fetch,
                name,
                &Place::top(),
                answer,
                &mut texts,
            )),
        }
    }
}

impl Lookup {
    fn new(kind: Kind, name: &str, site: &Place, answer: Answer, texts: &mut Texts<'_>) -> Self {
        let call = texts
            .call(site)
            .unwrap_or_else(|| format!("{kind}({name})"));
        Self {
            kind,
            command: kind.command(),
            name: name.to_owned(),
            site: site.clone(),
            place: site.clone(),
            origin: (site.clone(), call.clone()),
            call,
            parent: None,
            is_indirect: false,
            answer,
            clues: Clues::default(),
            events: usize::MAX..usize::MAX,
        }
    }
}

impl Call<'_> {
    /// `outer` is how many of its frames are those of the call that it is within.
    fn owner(&self, outer: usize) -> Owner {
        let word = self.kind.command().word();
        // A wrapper calls the command by a name with underscores in front.
        let is_wrapped = self
            .frames
            .first()
            .is_some_and(|frame| frame.command.starts_with('_'));
        let is_written = |frame: &Frame| frame.command == word;
        let mut own = self.frames[..self.frames.len().saturating_sub(outer)].iter();
        let start = match self.kind {
            // A dependency provider calls the command again, from within a call that has not begun its search.
            Kind::Package | Kind::Provider => own.rposition(is_written),
            _ => own.position(is_written).filter(|_| is_wrapped),
        };
        let start = start.unwrap_or(0);
        let frames = &self.frames[start..];
        let bundled = frames
            .iter()
            .take_while(|frame| frame.place.is_bundled())
            .count();
        let runs_module = |frame: &Frame| frame.command.trim_start_matches('_') == "find_package";
        let is_find_module =
            |frame: &Frame| frame.place.file.starts_with("$CMAKE_ROOT/Modules/Find");
        if frames.iter().skip(1).take(bundled).any(runs_module) {
            Owner::BundledModule
        } else if let Some(caller) = frames.get(bundled)
            && (bundled == 0
                || self.is_dependency(caller)
                || frames[..bundled].iter().any(is_find_module))
        {
            Owner::Caller {
                frame: start + bundled,
                // What pkg-config names is the project's own question.
                is_helped: caller.command != word && !caller.command.contains("pkg_"),
            }
        } else {
            Owner::Cmake
        }
    }

    /// Whether a helper passes on a package that `caller` asked for.
    fn is_dependency(&self, caller: &Frame) -> bool {
        let helpers = ["find_dependency", "fetchcontent_makeavailable"];
        !self.kind.is_search() && self.name != "Git" && helpers.contains(&caller.command.as_str())
    }
}
