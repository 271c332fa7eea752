//! Joins the recorder's record and its call stacks into lookups.

use super::answer::{RESULT_ENDINGS, is_true};
use super::log::{self, Frame};
use super::recorder::SEPARATOR;
use super::{Answer, Aspect, Clues, Lookup, Place, Status, expression, source};
use crate::case::Command;
use crate::error::{Error, Result};
use crate::yaml::Word;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};

/// A kind, a name and a value.
type Record<'a> = [&'a str; 3];

/// One call as it was made, be it by the project or by CMake's own modules.
struct Call<'a> {
    command: Command,
    name: &'a str,
    /// Innermost first.
    frames: Vec<Frame>,
    /// The number of the `find_package` call that was running.
    within: Option<usize>,
    records: Vec<Record<'a>>,
    has_ended: bool,
}

/// On whose behalf a call is made.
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

/// The lookups, and the compilers' own include directories. Both texts have placeholders.
///
/// `locate` gives the file that a place names.
pub(super) fn lookups(
    record: &str,
    stderr: &str,
    source: &Path,
    locate: &dyn Fn(&str) -> PathBuf,
) -> Result<(Vec<Lookup>, BTreeSet<String>)> {
    let fields: Vec<_> = record.split(SEPARATOR).collect();
    let records: &[Record<'_>] = fields.as_chunks().0;
    let implicit = records.iter().filter(|[kind, ..]| *kind == "implicit");
    let implicit = implicit
        .flat_map(|[_, _, value]| expression::items(value))
        .collect();
    let mut lookups = attribute(&calls(records, stderr, source)?);
    let mut files = HashMap::new();
    for lookup in &mut lookups {
        let read = || source::calls(&source::read(&locate(&lookup.site.file))).collect::<Vec<_>>();
        let written = files.entry(lookup.site.file.clone()).or_insert_with(read);
        let call = written
            .iter()
            .find(|call| call.line == lookup.site.line && call.name != "project");
        lookup.call = call.map_or_else(
            || lookup.label(),
            |call| format!("{}({})", call.name, call.arguments),
        );
    }
    Ok((lookups, implicit))
}

fn calls<'a>(records: &[Record<'a>], stderr: &str, source: &Path) -> Result<Vec<Call<'a>>> {
    let stacks = log::stacks(stderr);
    let stack = |number: &str| {
        let lost = || {
            Error::new(
                "the subject did not print the call stack of a lookup, so it cannot be recorded",
            )
        };
        stacks.get(number).ok_or_else(lost)
    };
    let early = Early::of(source);
    let mut calls: Vec<Call<'a>> = Vec::new();
    let (mut open, mut searches) = (Vec::<usize>::new(), HashMap::new());
    // The call that the next records are about.
    let mut current = None;
    for &record in records {
        let [kind, key, value] = record;
        match (kind, Command::from_word(kind)) {
            (_, Some(command)) => {
                let frames = stack(key)?;
                // A script may set the variable that is watched, and an error may end a call unannounced.
                let is_real = frames
                    .first()
                    .is_some_and(|frame| frame.command.ends_with(command.word()))
                    && !open
                        .iter()
                        .any(|&at| calls[at].frames == *frames && calls[at].name != value);
                current = is_real.then_some(calls.len());
                if is_real {
                    open.retain(|&at| {
                        frames.len() > calls[at].frames.len() && frames.ends_with(&calls[at].frames)
                    });
                    calls.push(Call::new(
                        command,
                        value,
                        frames.clone(),
                        open.last().copied(),
                    ));
                    searches.insert(key, current);
                    open.extend(current.filter(|_| command == Command::Package));
                }
            }
            ("end", _) => {
                let frames = stack(key)?;
                let depth = open.iter().rposition(|&at| calls[at].frames == *frames);
                current = depth.map(|depth| open[depth]);
                open.truncate(depth.unwrap_or(open.len()));
            }
            ("result", _) => current = searches.get(key).copied().flatten(),
            ("module", _) => current = open.last().copied().or(current),
            ("early" | "early-package", _) => {
                current = Some(calls.len());
                calls.push(if kind == "early" {
                    early.search(key)
                } else {
                    early.package(value)
                });
            }
            _ => {}
        }
        if let Some(call) = current.map(|at| &mut calls[at]) {
            call.has_ended |= matches!(kind, "end" | "result" | "early" | "early-package");
            call.records.push(record);
        }
    }
    Ok(calls)
}

/// The calls before `project()`, whose places only the text can tell.
struct Early {
    written: Vec<(String, Frame)>,
    project: Place,
}

impl Early {
    fn of(source: &Path) -> Self {
        let place = |file: &Path, line| Place {
            file: file
                .strip_prefix(source)
                .unwrap_or(file)
                .to_string_lossy()
                .replace('\\', "/"),
            line,
        };
        let frame = |(file, call): (PathBuf, source::Call)| {
            let (name, place) = (call.literal_name()?.to_owned(), place(&file, call.line));
            Some((
                name,
                Frame {
                    place,
                    command: call.name,
                },
            ))
        };
        let top = source.join("CMakeLists.txt");
        let project = source::calls(&source::read(&top)).find(|call| call.name == "project");
        Self {
            written: source::early_lookups(source)
                .into_iter()
                .filter_map(frame)
                .collect(),
            project: place(&top, project.map_or(1, |call| call.line)),
        }
    }

    fn frame(&self, name: &str, is_package: bool) -> Option<Frame> {
        let is_it = |(other, frame): &&(String, Frame)| {
            other == name && (frame.command == "find_package") == is_package
        };
        self.written
            .iter()
            .find(is_it)
            .map(|(_, frame)| frame.clone())
    }

    fn call<'a>(&self, command: Command, name: &'a str, frame: Option<Frame>) -> Call<'a> {
        let unknown = || Frame {
            place: self.project.clone(),
            command: "include".to_owned(),
        };
        Call::new(command, name, vec![frame.unwrap_or_else(unknown)], None)
    }

    fn search<'a>(&self, name: &'a str) -> Call<'a> {
        let frame = self.frame(name, false);
        let command = frame
            .as_ref()
            .and_then(|frame| Command::from_word(&frame.command));
        self.call(command.unwrap_or(Command::File), name, frame)
    }

    fn package<'a>(&self, name: &'a str) -> Call<'a> {
        self.call(Command::Package, name, self.frame(name, true))
    }
}

/// Makes lookups of the calls that are the project's, and adds to them what CMake's modules did on their behalf.
fn attribute(calls: &[Call<'_>]) -> Vec<Lookup> {
    let mut lookups: Vec<Lookup> = Vec::new();
    // For each call, the lookup that it is or is part of.
    let mut homes: Vec<Option<usize>> = Vec::new();
    for call in calls {
        let home = call.within.and_then(|at| homes[at]);
        let answer = call.answer();
        if let Some(parent) = home.map(|at| &mut lookups[at])
            && call.command == Command::Package
            && parent.name.eq_ignore_ascii_case(call.name)
            && parent.answer.status == Status::Found
        {
            parent.answer.config = answer.config.clone().or(parent.answer.config.take());
        }
        homes.push(
            match call.owner(call.within.map_or(0, |at| calls[at].frames.len())) {
                Owner::Cmake => None,
                Owner::BundledModule => home.inspect(|&at| absorb(&mut lookups[at], call, answer)),
                Owner::Caller { frame, is_helped } => {
                    let is_below_module = |at: usize| {
                        lookups[at].is_indirect || lookups[at].answer.is_from_bundled_module()
                    };
                    let is_indirect = is_helped || home.is_some_and(is_below_module);
                    let places = call.frames.iter().skip(frame).map(|frame| &frame.place);
                    let site = places.clone().next().cloned().unwrap_or_else(Place::top);
                    // A helper of CMake's may try several ways, of which the last one counts.
                    let is_attempt = |last: &mut Lookup| {
                        call.command != Command::Package
                            && call
                                .frames
                                .first()
                                .is_some_and(|frame| frame.place.is_bundled())
                            && (last.name.as_str(), &last.site, last.answer.status)
                                == (call.name, &site, Status::Missing)
                    };
                    lookups.pop_if(is_attempt);
                    lookups.push(Lookup {
                        command: call.command,
                        name: call.name.to_owned(),
                        place: places
                            .clone()
                            .find(|place| place.is_in_project())
                            .unwrap_or(&site)
                            .clone(),
                        site,
                        call: String::new(),
                        parent: home,
                        is_indirect,
                        answer,
                        clues: call.clues(),
                    });
                    Some(lookups.len() - 1)
                }
            },
        );
    }
    lookups
}

/// Takes in a call of CMake's own module. Only a variable that is named for the package is part of its answer.
fn absorb(lookup: &mut Lookup, call: &Call<'_>, inner: Answer) {
    let answer = &mut lookup.answer;
    if answer.status != Status::Found {
        return;
    }
    answer.targets.extend(inner.targets);
    if call.command != Command::Package && is_named_for(call.name, &lookup.name) {
        let is_conventional = RESULT_ENDINGS.iter().any(|ending| {
            call.name
                .eq_ignore_ascii_case(&format!("{}_{ending}", lookup.name))
        });
        match inner.status {
            // Its value at the end of the module is known already.
            _ if is_conventional => {}
            Status::Found => {
                answer.misses.remove(call.name);
                answer.variables.extend(inner.variables);
            }
            _ if answer.variables.contains_key(call.name) => {}
            _ => drop(answer.misses.insert(call.name.to_owned())),
        }
    }
}

/// As `OPENGL_gl_LIBRARY` is for OpenGL, and `PYTHON_EXECUTABLE` for PythonInterp.
fn is_named_for(variable: &str, package: &str) -> bool {
    let (variable, package) = (variable.to_lowercase(), package.to_lowercase());
    let stem = variable.split('_').next().unwrap_or_default();
    variable.starts_with(&package) || (!stem.is_empty() && package.starts_with(stem))
}

impl<'a> Call<'a> {
    fn new(command: Command, name: &'a str, frames: Vec<Frame>, within: Option<usize>) -> Self {
        Self {
            command,
            name,
            frames,
            within,
            records: Vec::new(),
            has_ended: false,
        }
    }

    /// `outer` is how many of its frames are those of the call that it is within.
    fn owner(&self, outer: usize) -> Owner {
        // A wrapper calls the command by a name with underscores in front.
        let is_wrapped = self
            .frames
            .first()
            .is_some_and(|frame| frame.command.starts_with('_'));
        let is_written = |frame: &Frame| frame.command == self.command.word();
        let mut own = self.frames[..self.frames.len().saturating_sub(outer)].iter();
        let start = match self.command {
            // A dependency provider calls the command again, from within a call that has not begun its search.
            Command::Package => own.rposition(is_written),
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
                is_helped: caller.command != self.command.word()
                    && !caller.command.starts_with("pkg_"),
            }
        } else {
            Owner::Cmake
        }
    }

    /// Whether a helper passes on a package that `caller` asked for.
    fn is_dependency(&self, caller: &Frame) -> bool {
        let helpers = ["find_dependency", "fetchcontent_makeavailable"];
        self.command == Command::Package
            && self.name != "Git"
            && helpers.contains(&caller.command.as_str())
    }

    fn records(&self, kind: &str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let records = self.records.iter().filter(move |record| record[0] == kind);
        records.map(|&[_, name, value]| (name, value))
    }

    fn variable(&self, ending: &str) -> Option<&'a str> {
        let name = format!("{}_{ending}", self.name);
        self.records("variable")
            .find(|(other, _)| *other == name)
            .map(|(_, value)| value)
    }

    fn answer(&self) -> Answer {
        let module = self
            .records("module")
            .map(|(_, file)| file)
            .find(|file| !file.is_empty());
        let mut answer = Answer {
            module: module.map(str::to_owned),
            ..Answer::default()
        };
        if !self.has_ended {
            return answer;
        }
        if let Some((_, value)) = self.records("result").chain(self.records("early")).next() {
            return Answer::of_search(self.name, value);
        }
        let variables: BTreeMap<_, _> = self.records("variable").collect();
        let is_set = |name: String| {
            variables
                .get(name.as_str())
                .is_some_and(|value| is_true(value))
        };
        let is_found = is_set(format!("{}_FOUND", self.name))
            || (module.is_some() && is_set(format!("{}_FOUND", self.name.to_uppercase())));
        answer.status = if is_found {
            Status::Found
        } else {
            Status::Missing
        };
        if is_found {
            // After a module, the variable may be left from an earlier call.
            let config = self
                .variable("CONFIG")
                .filter(|file| module.is_none() && !file.is_empty());
            answer.config = config.map(str::to_owned);
            variables
                .iter()
                .for_each(|(name, value)| self.add_variable(name, value, &mut answer));
            self.add_targets(&mut answer);
        }
        answer
    }

    fn add_variable(&self, name: &str, value: &str, answer: &mut Answer) {
        let mut items = expression::items(value);
        items.retain(|item| !matches!(item.as_str(), "optimized" | "debug" | "general"));
        match name.get(self.name.len() + 1..).unwrap_or_default() {
            "FOUND" | "CONFIG" | "CONSIDERED_CONFIGS" | "CONSIDERED_VERSIONS" => {}
            "VERSION" | "VERSION_STRING"
                if value.is_empty() || answer.versions.iter().any(|it| it == value) => {}
            "VERSION" | "VERSION_STRING" => answer.versions.push(value.to_owned()),
            component if component.ends_with("_FOUND") => {
                let name = format!("{}_{component}", self.name);
                if is_true(value) {
                    answer.variables.insert(name, vec!["TRUE".to_owned()]);
                } else {
                    answer.misses.insert(name);
                }
            }
            _ if items.is_empty() => {}
            _ => drop(answer.variables.insert(name.to_owned(), items)),
        }
    }

    fn add_targets(&self, answer: &mut Answer) {
        let mut usage = None;
        for &[kind, name, value] in &self.records {
            match (kind, &mut usage) {
                ("target", _) => usage = Some(answer.targets.entry(name.to_owned()).or_default()),
                ("property", Some(usage)) => {
                    for item in expression::items(value) {
                        let items: &mut Vec<_> =
                            usage.entry(Aspect::of_property(name)).or_default();
                        items.extend((!items.contains(&item)).then_some(item));
                    }
                }
                _ => {}
            }
        }
    }

    fn clues(&self) -> Clues {
        let owned = |(name, value): (&str, &str)| (name.to_owned(), value.to_owned());
        let list = |ending| self.variable(ending).unwrap_or_default().split(';');
        let considered = list("CONSIDERED_CONFIGS").zip(list("CONSIDERED_VERSIONS"));
        let policies = self
            .records("policy")
            .filter(|(_, status)| *status == "NEW");
        let roots = self
            .records("root")
            .map(|(name, value)| (name.to_owned(), expression::items(value)));
        let environment = self
            .records("environment")
            .flat_map(|(_, text)| text.lines());
        Clues {
            arguments: self.records("arguments").map(|(_, text)| text).collect(),
            policies: policies.map(|(name, _)| name.to_owned()).collect(),
            roots: roots.collect(),
            considered: considered
                .filter(|(file, _)| !file.is_empty())
                .map(owned)
                .collect(),
            sight: super::Sight {
                variables: self.records("sees").map(owned).collect(),
                environment: environment
                    .filter_map(|line| line.split_once('='))
                    .map(owned)
                    .collect(),
                languages: self
                    .records("languages")
                    .flat_map(|(_, text)| expression::items(text))
                    .collect(),
            },
        }
    }
}
