//! The compiler's answers, kept on disk between runs.
//!
//! An entry is named by a hash of the question. Its first line is JSON: the files and directories
//! that the answer rests on, each with its size and time or with their absence, and the sizes of
//! the answer's parts, which follow. An entry that is damaged or out of date is a miss.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::time::{Duration, SystemTime};

use sha2::Sha256;

use crate::commands::data::hash::{digest, hex};
use crate::host::Os;
use crate::lang::Interpreter;
use crate::{path, text};

const DIRECTORY_VARIABLE: &str = "CMFIND_CACHE_DIR";
const TURNED_OFF: &str = "none";
const FORMAT: &str = "answers-1";

/// Past this many entries the older half goes.
const MOST_ENTRIES: usize = 2000;
const LARGEST_ANSWER: usize = 1 << 20;

/// Compilers and their wrappers heed environment variables with these in their names.
#[rustfmt::skip]
const HEEDED: [&str; 16] = [
    "PATH", "INCLUDE", "LIB", "FLAGS", "SDK", "SYSROOT", "CC", "CXX", "CL", "LINK", "NIX_", "EM_",
    "CONDA", "DEVELOPER_DIR", "DEPLOYMENT_TARGET", "TOOLCHAIN",
];

/// Paths whose change, appearance or removal may change an answer.
pub(super) type Witnesses = BTreeSet<String>;

type Stamps = BTreeMap<String, String>;

pub(super) struct Question {
    /// `None` if nothing is kept.
    file: Option<String>,
    asked_at: SystemTime,
}

impl Question {
    pub(super) fn new<'a>(cx: &Interpreter, parts: impl Iterator<Item = &'a str>) -> Self {
        let mut environment = cx.environment.for_process();
        environment.retain(|(name, _)| {
            let name = name.to_string_lossy().to_ascii_uppercase();
            HEEDED.iter().any(|part| name.contains(part)) && !name.starts_with("CMAKE_")
        });
        environment.sort();
        let whole = format!("{:?}{environment:?}", parts.collect::<Vec<_>>());
        let name = hex(&digest::<Sha256>(whole.as_bytes()));
        Self {
            file: directory(cx).map(|directory| format!("{directory}/{FORMAT}/{name}")),
            asked_at: SystemTime::now(),
        }
    }

    pub(super) fn is_kept(&self) -> bool {
        self.file.is_some()
    }

    pub(super) fn recall(&self, cx: &Interpreter) -> Option<Vec<Vec<u8>>> {
        let entry = cx.files.read(self.file.as_ref()?).ok()?;
        let (header, rest) = entry.split_at(entry.iter().position(|byte| *byte == b'\n')?);
        let (stamps, sizes): (Stamps, Vec<usize>) = serde_json::from_slice(header).ok()?;
        if stamps
            .iter()
            .any(|(witness, known)| stamp(cx, witness).0 != *known)
        {
            return None;
        }
        let (mut parts, mut rest) = (Vec::new(), rest.get(1..)?);
        for size in sizes {
            let (part, after) = rest.split_at_checked(size)?;
            parts.push(part.to_vec());
            rest = after;
        }
        rest.is_empty().then_some(parts)
    }

    /// Keeps an answer if it can. A cache that cannot be written only costs time.
    pub(super) fn keep(&self, cx: &Interpreter, witnesses: Witnesses, parts: &[&[u8]]) {
        let sizes: Vec<usize> = parts.iter().map(|part| part.len()).collect();
        let Some(file) = self
            .file
            .as_ref()
            .filter(|_| sizes.iter().sum::<usize>() <= LARGEST_ANSWER)
        else {
            return;
        };
        let mut stamps = Stamps::new();
        for witness in witnesses {
            let (stamp, modified) = stamp(cx, &witness);
            if modified.is_some_and(|modified| self.may_have_raced(modified)) {
                return;
            }
            stamps.insert(witness, stamp);
        }
        let header = serde_json::json!([stamps, sizes]).to_string() + "\n";
        let _ = store(cx, file, &[header.as_bytes(), &parts.concat()].concat());
    }

    /// Whether a file may have changed while the compiler read it, or may change again without
    /// getting a new time.
    fn may_have_raced(&self, modified: SystemTime) -> bool {
        let is_coarse = since_epoch(modified).subsec_nanos() == 0;
        let tick = Duration::from_millis(if is_coarse { 2000 } else { 20 });
        modified
            .checked_add(tick)
            .is_none_or(|settled| settled > self.asked_at)
    }
}

fn since_epoch(time: SystemTime) -> Duration {
    time.duration_since(SystemTime::UNIX_EPOCH)
        .unwrap_or_default()
}

fn stamp(cx: &Interpreter, witness: &str) -> (String, Option<SystemTime>) {
    match cx.files.metadata(witness) {
        Ok(found) => {
            let time = since_epoch(found.modified).as_nanos();
            (format!("{} {time}", found.size), Some(found.modified))
        }
        Err(_) => (String::new(), None),
    }
}

fn directory(cx: &Interpreter) -> Option<String> {
    let named = |name: &str| cx.environment.get(name).filter(|value| !value.is_empty());
    let chosen = match (named(DIRECTORY_VARIABLE), cx.paths().0) {
        (Some(TURNED_OFF), _) => return None,
        (Some(directory), _) => directory.to_owned(),
        (None, Os::Windows) => format!("{}/cmfind", named("LOCALAPPDATA")?),
        (None, Os::MacOs) => format!("{}/Library/Caches/cmfind", named("HOME")?),
        (None, Os::Linux) => match named("XDG_CACHE_HOME") {
            Some(base) => format!("{base}/cmfind"),
            None => format!("{}/.cache/cmfind", named("HOME")?),
        },
    };
    let start = text::from_os(cx.files.host().current_dir().ok()?);
    Some(cx.paths().collapse(&chosen, &start))
}

/// Through a rename, so that a run which shares the cache never reads half an entry.
fn store(cx: &Interpreter, file: &str, entry: &[u8]) -> io::Result<()> {
    let draft = format!("{file}.{:x}", fastrand::u64(..));
    let stored = (cx.files.write(&draft, entry)).and_then(|()| cx.files.rename(&draft, file));
    if stored.is_err() {
        return cx.files.remove(&draft);
    }
    prune(cx, path::parent(file))
}

fn prune(cx: &Interpreter, directory: &str) -> io::Result<()> {
    let Some(listing) = (cx.files.list(directory)).filter(|all| all.entries().len() > MOST_ENTRIES)
    else {
        return Ok(());
    };
    let mut files: Vec<String> = (listing.entries().iter())
        .map(|entry| path::join(directory, &entry.name))
        .collect();
    files.sort_by_cached_key(|file| stamp(cx, file).1);
    (files.iter().take(MOST_ENTRIES / 2)).try_for_each(|file| cx.files.remove(file))
}
