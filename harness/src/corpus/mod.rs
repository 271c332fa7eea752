//! Finds case files, and the goldens, rules and known differences that belong to them.

mod known;
mod rules;
mod shard;

use crate::case::{Case, ProjectSpec};
use crate::error::{Error, IoContext, Result};
use crate::golden::Golden;
use crate::platform::slashed;
use crate::yaml::Document;
pub(crate) use known::KnownDifferences;
pub(crate) use rules::Rules;
pub(crate) use shard::Shard;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// The case of `cmconform lock`. Its golden is `cmconform.lock`, beside it.
pub(crate) const LOCK_CASE: &str = "cmconform.yaml";
const LISTS: &str = "CMakeLists.txt";
const CASES: &str = "cases";
const GOLDEN: &str = "golden";
/// Beside a case that lies in no `cases` directory.
const LOOSE_GOLDEN: &str = "_golden";
const RULES: &str = "rules";
const KNOWN: &str = "known-differences.yaml";
const ENDINGS: [&str; 2] = ["yaml", "yml"];

/// A directory named `cases`. Its goldens lie in `golden` beside it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Corpus {
    pub cases: PathBuf,
}

impl Corpus {
    /// The corpus that `path` lies in.
    pub fn around(path: &Path) -> Option<Self> {
        let path = absolute(path);
        path.ancestors()
            .find(|directory| directory.ends_with(CASES))
            .map(|cases| Self {
                cases: cases.to_owned(),
            })
    }

    pub fn goldens(&self) -> PathBuf {
        self.cases.with_file_name(GOLDEN)
    }

    pub fn has_rules(&self) -> bool {
        self.cases.join(RULES).is_dir()
    }

    pub fn rules(&self) -> Result<Option<Rules>> {
        let load = || Rules::load(&yaml_files(&self.cases.join(RULES))?);
        self.has_rules().then(load).transpose()
    }

    pub fn known_differences(&self) -> PathBuf {
        self.cases.join(KNOWN)
    }

    fn is_reserved(&self, file: &Path) -> bool {
        file.starts_with(self.cases.join(RULES)) || file == self.known_differences()
    }

    /// The goldens below `directory`'s counterpart that have no case.
    fn orphans(&self, directory: &Path) -> Result<Vec<PathBuf>> {
        let goldens = self.goldens();
        let counterpart =
            goldens.join(directory.strip_prefix(&self.cases).unwrap_or(Path::new("")));
        let has_case = |golden: &PathBuf| {
            golden
                .strip_prefix(&goldens)
                .is_ok_and(|below| with_either_ending(&self.cases.join(below)).is_some())
        };
        let all = if counterpart.is_dir() {
            yaml_files(&counterpart)?
        } else {
            Vec::new()
        };
        Ok(all
            .into_iter()
            .filter(|golden| !has_case(golden))
            .map(|golden| shorten(&golden))
            .collect())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct CaseFile {
    /// Relative to the current directory where it can be.
    pub path: PathBuf,
    /// The path below the corpus, without its ending.
    pub id: String,
    pub corpus: Option<Corpus>,
    /// What to judge in place of the file's own rows: the project of `--project`, or the presets of a lock.
    pub rows: Option<Vec<Case>>,
}

/// A case file that has been read.
pub(crate) struct Loaded {
    pub document: Document,
    pub rows: Vec<Case>,
    /// The rows that the file itself has.
    pub declared: Vec<Case>,
}

impl Loaded {
    pub fn warnings(&self) -> Vec<Error> {
        crate::case::warnings(&self.document, &self.declared)
    }
}

impl CaseFile {
    /// What `--project` is short for.
    pub fn of_project(project: ProjectSpec) -> Self {
        Self {
            path: Path::new(&project.written).join(LISTS),
            id: project.written.trim_end_matches('/').to_owned(),
            corpus: None,
            rows: Some(vec![Case::of_project(project)]),
        }
    }

    pub fn at(path: &Path) -> Self {
        Self::new(&absolute(path))
    }

    fn new(absolute: &Path) -> Self {
        let corpus = Corpus::around(absolute);
        let path = shorten(absolute);
        let below = corpus
            .as_ref()
            .and_then(|corpus| absolute.strip_prefix(&corpus.cases).ok())
            .unwrap_or(&path);
        Self {
            id: slashed(&below.with_extension("")),
            path,
            corpus,
            rows: None,
        }
    }

    pub fn load(&self) -> Result<Loaded> {
        let (document, declared) = match self.rows.as_ref().filter(|_| self.path.ends_with(LISTS)) {
            Some(rows) => (Document::from_bytes(&self.path, b"")?, rows.clone()),
            None => Document::open(&self.path)
                .and_then(|document| Ok((Case::read(&document)?, document)))
                .map(|(rows, it)| (it, rows))?,
        };
        Ok(Loaded {
            rows: self.rows.clone().unwrap_or_else(|| declared.clone()),
            document,
            declared,
        })
    }

    pub fn is_lock(&self) -> bool {
        self.path.ends_with(LOCK_CASE)
    }

    /// The id of one row.
    pub fn id_of(&self, case: &Case) -> String {
        if case.row.is_empty() {
            self.id.clone()
        } else {
            format!("{} [{}]", self.id, case.row)
        }
    }

    /// The directory of goldens that serves it, and its golden's path in there.
    fn golden_place(&self) -> (PathBuf, PathBuf) {
        let path = absolute(&self.path);
        if self.is_lock() {
            return (path.with_file_name(""), path.with_extension("lock"));
        }
        let (cases, goldens) = match &self.corpus {
            Some(corpus) => (corpus.cases.clone(), corpus.goldens()),
            None => (path.with_file_name(""), path.with_file_name(LOOSE_GOLDEN)),
        };
        let golden = goldens.join(path.strip_prefix(cases).unwrap_or(&path));
        (goldens, golden)
    }

    /// Where its golden is, or would be.
    pub fn golden_path(&self) -> PathBuf {
        let (_, path) = self.golden_place();
        shorten(
            &with_either_ending(&path)
                .filter(|_| !self.is_lock())
                .unwrap_or(path),
        )
    }

    /// `None` where no goldens are kept; empty if this case has none yet.
    pub fn golden(&self) -> Result<Option<Golden>> {
        let load = || Golden::load(&self.golden_path()).map(Option::unwrap_or_default);
        self.golden_place().0.is_dir().then(load).transpose()
    }
}

/// The case that a golden outside any corpus belongs to, whether it exists or not.
fn loose_case_of(golden: &Path) -> Option<PathBuf> {
    let is_loose = |directory: &&Path| directory.ends_with(LOOSE_GOLDEN);
    Some(
        golden
            .parent()
            .filter(is_loose)?
            .with_file_name(golden.file_name()?),
    )
}

/// The case files that some paths name, in the order of their paths.
#[derive(Debug, Default)]
pub(crate) struct Selection {
    pub files: Vec<CaseFile>,
    /// Goldens without a case, below the directories that were named.
    pub orphans: Vec<PathBuf>,
}

impl Selection {
    /// Without a path, takes the nearest `cases` directory. It is an error to select nothing.
    pub fn of(paths: &[PathBuf]) -> Result<Self> {
        let paths = if paths.is_empty() {
            vec![default_directory()?]
        } else {
            paths.to_vec()
        };
        let mut found = BTreeSet::new();
        let mut orphans = BTreeSet::new();
        for path in &paths {
            if !path.metadata().cannot("read", path)?.is_dir() {
                found.insert(absolute(path));
                continue;
            }
            let directory = absolute(path);
            let (loose_goldens, files): (Vec<_>, Vec<_>) = (yaml_files(&directory)?.into_iter())
                .partition(|file| loose_case_of(file).is_some());
            let is_orphan = |golden: &&PathBuf| {
                loose_case_of(golden)
                    .and_then(|case| with_either_ending(&case))
                    .is_none()
            };
            orphans.extend(
                loose_goldens
                    .iter()
                    .filter(is_orphan)
                    .map(|golden| shorten(golden)),
            );
            let corpora: BTreeSet<_> = files
                .iter()
                .chain([&directory])
                .filter_map(|file| Corpus::around(file))
                .collect();
            for corpus in &corpora {
                orphans.extend(corpus.orphans(&directory)?);
            }
            found.extend(files.into_iter().filter(|file| {
                !corpora
                    .iter()
                    .any(|corpus| file.starts_with(corpus.goldens()))
            }));
        }
        found.retain(|file| !Corpus::around(file).is_some_and(|corpus| corpus.is_reserved(file)));
        if found.is_empty() {
            let names: Vec<_> = paths
                .iter()
                .map(|path| path.display().to_string())
                .collect();
            return Err(Error::new(format!("no case in {}", names.join(", ")))
                .fix("a case is a .yaml or .yml file; `cmconform new NAME` writes one"));
        }
        let files: Vec<_> = found.iter().map(|file| CaseFile::new(file)).collect();
        refuse_twins(&files)?;
        Ok(Self {
            files,
            orphans: orphans.into_iter().collect(),
        })
    }

    pub fn has_project(&self) -> bool {
        let rows = self
            .files
            .iter()
            .filter_map(|file| Some(file.load().ok()?.rows));
        rows.flatten().any(|case| case.project.is_some())
    }

    pub fn corpora(&self) -> BTreeSet<&Corpus> {
        self.files
            .iter()
            .filter_map(|file| file.corpus.as_ref())
            .collect()
    }
}

/// `x.yaml` and `x.yml` would share an id and a golden.
fn refuse_twins(files: &[CaseFile]) -> Result<()> {
    let mut seen = BTreeMap::new();
    for file in files {
        if let Some(twin) = seen.insert((&file.corpus, &file.id), &file.path) {
            return Err(Error::new(format!("{} has the same name", twin.display()))
                .in_file(&file.path)
                .fix("rename one of them"));
        }
    }
    Ok(())
}

pub(crate) fn default_directory() -> Result<PathBuf> {
    let here = absolute(Path::new("."));
    let nearest = here
        .ancestors()
        .map(|directory| directory.join(CASES))
        .find(|cases| cases.is_dir());
    nearest.map(|cases| shorten(&cases)).ok_or_else(|| {
        Error::new("there is no `cases` directory here").fix(
            "name case files or directories, or write a first case with \
         `cmconform new cases/first`",
        )
    })
}

/// The corpus that a wheel or an archive installs with this program.
pub(crate) fn bundled_directory() -> Option<PathBuf> {
    let program = crate::platform::real_path(&std::env::current_exe().ok()?).ok()?;
    let cases = ["share", "cmconform", CASES]
        .iter()
        .fold(program.parent()?.parent()?.to_owned(), |path, name| {
            path.join(name)
        });
    cases.is_dir().then_some(cases)
}

fn yaml_files(directory: &Path) -> Result<Vec<PathBuf>> {
    let is_visible = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(directory)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_visible)
    {
        match entry {
            Ok(entry) if !entry.file_type().is_dir() && has_yaml_ending(entry.path()) => {
                files.push(entry.into_path())
            }
            Ok(_) => {}
            // A broken link that is named like a case is reported when it is read.
            Err(error) if error.path().is_some_and(Path::is_symlink) => files.extend(
                error
                    .path()
                    .filter(|path| has_yaml_ending(path))
                    .map(Path::to_owned),
            ),
            Err(error) => return Err(error.into()),
        }
    }
    Ok(files)
}

pub(crate) fn has_yaml_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| {
        ENDINGS
            .iter()
            .any(|known| ending.eq_ignore_ascii_case(known))
    })
}

/// `path`, or else the file that differs from it only in its YAML ending.
fn with_either_ending(path: &Path) -> Option<PathBuf> {
    std::iter::once(path.to_owned())
        .chain(ENDINGS.map(|ending| path.with_extension(ending)))
        .find(|path| path.is_file())
}

/// Resolves `.` and `..`, but keeps the names of links, since a case's place decides its corpus.
fn absolute(path: &Path) -> PathBuf {
    let mut out = PathBuf::new();
    for component in std::path::absolute(path)
        .unwrap_or_else(|_| path.to_owned())
        .components()
    {
        if component == std::path::Component::ParentDir && !out.is_symlink() {
            out.pop();
        } else {
            out.push(component);
        }
    }
    out
}

fn shorten(path: &Path) -> PathBuf {
    let below = std::env::current_dir()
        .ok()
        .and_then(|here| Some(path.strip_prefix(here).ok()?.to_owned()));
    below
        .filter(|below| !below.as_os_str().is_empty())
        .unwrap_or_else(|| path.to_owned())
}
