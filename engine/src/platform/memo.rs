//! The compiler's answers, kept on disk between runs.
//!
//! An entry is named by a hash of the question, and is a pack of two packs. The first holds the
//! files and directories that the answer rests on, each followed by its stamp; the second, the
//! parts of the answer. An entry that is damaged or out of date is a miss.

use std::collections::BTreeSet;
use std::io;
use std::time::{Duration, SystemTime};

use sha2::Sha256;

use crate::hash::{digest, hex};
use crate::lang::Interpreter;
use crate::os::Os;
use crate::{path, text};

const DIRECTORY_VARIABLE: &str = "CMFIND_CACHE_DIR";
const TURNED_OFF: &str = "none";
const FORMAT: &str = "answers-2";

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
pub(crate) type Witnesses = BTreeSet<String>;

/// How a witness looked at some moment.
#[derive(Default)]
struct Stamp {
    /// Its size and time, or nothing if it is absent.
    summary: String,
    modified: Option<SystemTime>,
}

pub(crate) struct Question {
    /// `None` if nothing is kept.
    file: Option<String>,
    asked_at: SystemTime,
}

impl Question {
    pub(crate) fn new<'a>(cx: &Interpreter, parts: impl Iterator<Item = &'a str>) -> Self {
        let mut environment = cx.environment.for_process();
        environment.retain(|name, _| {
            let name = name.to_ascii_uppercase();
            HEEDED.iter().any(|part| name.contains(part)) && !name.starts_with("CMAKE_")
        });
        let whole = format!("{:?}{environment:?}", parts.collect::<Vec<_>>());
        let name = hex(&digest::<Sha256>(whole.as_bytes()));
        Self {
            file: directory(cx).map(|directory| format!("{directory}/{FORMAT}/{name}")),
            asked_at: SystemTime::now(),
        }
    }

    pub(crate) fn is_kept(&self) -> bool {
        self.file.is_some()
    }

    pub(crate) fn recall(&self, cx: &Interpreter) -> Option<Vec<Vec<u8>>> {
        let entry = cx.files.read_own(self.file.as_ref()?).ok()?;
        let [stamps, parts] = unpack(&entry)?.try_into().ok()?;
        let is_current = unpack(stamps)?.chunks(2).all(|pair| match pair {
            [witness, known] => stamp(cx, &text::from_bytes(witness)).summary.as_bytes() == *known,
            _ => false,
        });
        let parts = unpack(parts).filter(|_| is_current)?;
        Some(parts.into_iter().map(<[u8]>::to_vec).collect())
    }

    /// Keeps an answer if it can. A cache that cannot be written only costs time.
    pub(crate) fn keep(&self, cx: &Interpreter, witnesses: Witnesses, parts: &[&[u8]]) {
        let size: usize = parts.iter().map(|part| part.len()).sum();
        let Some(file) = self.file.as_ref().filter(|_| size <= LARGEST_ANSWER) else {
            return;
        };
        let mut stamps = Vec::new();
        for witness in witnesses {
            let Stamp { summary, modified } = stamp(cx, &witness);
            if modified.is_some_and(|modified| self.may_have_raced(modified)) {
                return;
            }
            stamps.extend([text::to_bytes(&witness).into_owned(), summary.into_bytes()]);
        }
        let _ = store(cx, file, &pack(&[pack(&stamps), pack(parts)]));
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

fn stamp(cx: &Interpreter, witness: &str) -> Stamp {
    cx.files.metadata(witness).map_or_else(
        |_| Stamp::default(),
        |found| Stamp {
            summary: format!("{} {}", found.size, since_epoch(found.modified).as_nanos()),
            modified: Some(found.modified),
        },
    )
}

/// A line with the sizes of the parts, then the parts.
fn pack(parts: &[impl AsRef<[u8]>]) -> Vec<u8> {
    let sizes: Vec<String> = parts
        .iter()
        .map(|part| part.as_ref().len().to_string())
        .collect();
    let mut packed = (sizes.join(" ") + "\n").into_bytes();
    for part in parts {
        packed.extend_from_slice(part.as_ref());
    }
    packed
}

fn unpack(packed: &[u8]) -> Option<Vec<&[u8]>> {
    let end = packed.iter().position(|byte| *byte == b'\n')?;
    let (mut parts, mut rest) = (Vec::new(), &packed[end + 1..]);
    for size in text::from_bytes(&packed[..end]).split_ascii_whitespace() {
        let (part, after) = rest.split_at_checked(size.parse().ok()?)?;
        parts.push(part);
        rest = after;
    }
    rest.is_empty().then_some(parts)
}

fn directory(cx: &Interpreter) -> Option<String> {
    let named = |name: &str| cx.environment.get(name).filter(|value| !value.is_empty());
    let chosen = match (named(DIRECTORY_VARIABLE), cx.os()) {
        (Some(TURNED_OFF), _) => return None,
        (Some(directory), _) => directory.to_owned(),
        (None, Os::Windows) => format!("{}/cmfind", named("LOCALAPPDATA")?),
        (None, Os::MacOs) => format!("{}/Library/Caches/cmfind", named("HOME")?),
        (None, Os::Linux) => match named("XDG_CACHE_HOME") {
            Some(base) => format!("{base}/cmfind"),
            None => format!("{}/.cache/cmfind", named("HOME")?),
        },
    };
    Some(cx.paths().collapse(&chosen, &cx.files.current_dir))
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
    files.sort_by_cached_key(|file| stamp(cx, file).modified);
    (files.iter().take(MOST_ENTRIES / 2)).try_for_each(|file| cx.files.remove(file))
}
