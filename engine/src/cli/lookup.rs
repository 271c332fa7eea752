//! `cmfind package`, `library`, `file`, `path` and `program`.

use std::borrow::Cow;
use std::ffi::OsString;
use std::io::{self, Write};

use super::arguments::{LanguageName, Lookup};
use super::explanation::Detail;
use super::packages::{self, Starts};
use super::{Console, EXIT_ERROR, json};
use crate::explain::{Focus, Search};
use crate::lookup::{Answer, Error, ErrorKind, Finder, Language, Query, Usage};
use crate::session::Session;
use crate::session::query::Kind;

const EXIT_NOT_FOUND: u8 = 1;
/// Qt has hundreds; `--json` lists them all.
const TARGETS_SHOWN: usize = 12;

pub(super) fn run(
    kind: Kind,
    mut session: Session,
    options: &Lookup,
    detail: Option<Detail>,
    console: &mut Console,
) -> io::Result<u8> {
    if options.json {
        // JSON lists every search, whichever name was given.
        session.explains = session.explains.and(Some(Focus::All));
    }
    let finder = finder(session, options);
    let wants_flags = options.cflags || options.libs || options.cargo;
    let calls = match kind {
        Kind::Package if wants_flags => packages::split(&options.words, Starts::AtAnyName),
        Kind::Package => packages::split(&options.words, Starts::AfterSeparator),
        _ => vec![&*options.words],
    };
    let Some(query) = query(kind, &calls, options) else {
        writeln!(console.stderr, "error: + must stand between two packages")?;
        return Ok(EXIT_ERROR);
    };
    let outcome = finder.find(&query);
    let searches = outcome
        .as_ref()
        .map_or_else(Error::searches, Answer::searches);
    let explained = detail.is_some().then_some(searches);
    let usable = outcome.as_ref().map_err(Error::clone).and_then(|answer| {
        if answer.is_found() && (wants_flags || !options.targets.is_empty()) {
            answer.usage()?;
        }
        Ok(answer)
    });
    let code = match usable {
        Ok(answer) => tell(kind, &calls, answer, explained, options, console)?,
        Err(error) => fail(&error, explained, options, console)?,
    };
    if let Some(detail) = detail.filter(|_| !options.json) {
        // Flags are read by a shell, so an explanation must not get among them.
        let stream = if wants_flags {
            &mut console.stderr as &mut dyn Write
        } else {
            &mut console.stdout
        };
        write!(stream, "{}", detail.explain(searches))?;
    }
    Ok(code)
}

fn tell(
    kind: Kind,
    calls: &[&[OsString]],
    answer: &Answer,
    explained: Option<&[Search]>,
    options: &Lookup,
    console: &mut Console,
) -> io::Result<u8> {
    let (wants_flags, explains) = (options.cflags || options.libs, explained.is_some());
    if options.verbose {
        write!(console.stderr, "{}", answer.output())?;
    }
    if options.json {
        writeln!(console.stdout, "{:#}", json::answer(answer, explained))?;
    } else {
        answer
            .diagnostics()
            .iter()
            .try_for_each(|diagnostic| writeln!(console.stderr, "{diagnostic}"))?;
        flaws(answer, options.verbose, console.stderr)?;
        match answer.usage() {
            _ if !answer.is_found() => {
                for (words, _) in
                    (calls.iter().zip(&answer.parts)).filter(|(_, part)| !part.is_found)
                {
                    not_found(
                        &words.join(" ".as_ref()).to_string_lossy(),
                        explains,
                        console.stderr,
                    )?;
                }
            }
            _ if options.cargo => match answer.cargo_directives() {
                Ok(lines) => writeln!(console.stdout, "{}", lines.join("\n"))?,
                Err(error) => return fail(&error, None, options, console),
            },
            Ok(usage) if wants_flags => flags(usage, options, console.stdout)?,
            _ if kind == Kind::Package => package(answer, console.stdout)?,
            _ => answer
                .path()
                .iter()
                .try_for_each(|path| writeln!(console.stdout, "{}", path.display()))?,
        }
    }
    Ok(if answer.is_found() { 0 } else { EXIT_NOT_FOUND })
}

/// `None` if a call has no words.
fn query(kind: Kind, calls: &[&[OsString]], options: &Lookup) -> Option<Query> {
    let one = |words: &&[OsString]| Some(Query::new(kind, words.first()?).arguments(&words[1..]));
    let all = calls.iter().map(one).collect::<Option<Vec<_>>>()?;
    let query = all.into_iter().reduce(Query::and)?;
    Some((options.targets.iter()).fold(query, |query, target| query.target(target)))
}

fn finder(session: Session, options: &Lookup) -> Finder {
    let mut finder = Finder::with_session(session);
    if options.cargo {
        finder = finder.following_cargo();
    }
    if let Some(version) = &options.minimum {
        finder = finder.minimum(version);
    }
    if let Some(configuration) = &options.config {
        finder = finder.configuration(configuration);
    }
    if let Some(names) = &options.languages {
        finder = finder.languages(names.iter().filter_map(|name| match name {
            LanguageName::C => Some(Language::C),
            LanguageName::Cxx => Some(Language::Cxx),
            LanguageName::None => None,
        }));
    }
    if options.read_only {
        finder.read_only()
    } else {
        finder
    }
}

fn fail(
    error: &Error,
    explained: Option<&[Search]>,
    options: &Lookup,
    console: &mut Console,
) -> io::Result<u8> {
    if options.json {
        writeln!(console.stdout, "{:#}", json::error(error, explained))?;
    }
    match error.kind() {
        ErrorKind::Failed => error
            .diagnostics()
            .iter()
            .try_for_each(|diagnostic| writeln!(console.stderr, "{diagnostic}"))?,
        ErrorKind::Target => writeln!(
            console.stderr,
            "error: {error}\nhelp: --target NAME chooses a package's target"
        )?,
        _ => writeln!(console.stderr, "error: {error}")?,
    }
    Ok(EXIT_ERROR)
}

fn not_found(question: &str, is_explained: bool, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "{question}: not found{}",
        if is_explained {
            ""
        } else {
            " (--explain says why)"
        }
    )
}

fn flaws(answer: &Answer, is_verbose: bool, out: &mut dyn Write) -> io::Result<()> {
    let all = answer.flaws().iter();
    let flaws = Vec::from_iter(all.filter(|flaw| flaw.is_used || is_verbose));
    let (shown, rest) = flaws.split_at(flaws.len().min(TARGETS_SHOWN));
    shown
        .iter()
        .try_for_each(|flaw| writeln!(out, "warning: {flaw}"))?;
    match rest.len() {
        0 => Ok(()),
        more => writeln!(out, "warning: and {more} more, which --json lists"),
    }
}

fn flags(usage: &Usage, options: &Lookup, out: &mut dyn Write) -> io::Result<()> {
    let wanted = [(options.cflags, &usage.cflags), (options.libs, &usage.libs)];
    let words = wanted
        .iter()
        .filter(|(is_wanted, _)| *is_wanted)
        .flat_map(|(_, words)| words.iter());
    writeln!(
        out,
        "{}",
        words
            .map(|word| escaped(word))
            .collect::<Vec<_>>()
            .join(" ")
    )
}

/// With backslashes as pkg-config puts them, for a makefile or `eval`.
fn escaped(word: &str) -> Cow<'_, str> {
    let is_special =
        |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && !"-_=+/.,:@%^".contains(c);
    if !word.contains(is_special) {
        return Cow::Borrowed(word);
    }
    word.chars()
        .flat_map(|c| is_special(c).then_some('\\').into_iter().chain([c]))
        .collect()
}

fn package(answer: &Answer, out: &mut dyn Write) -> io::Result<()> {
    for part in &answer.parts {
        let version = part.version.as_deref().unwrap_or("(no version)");
        writeln!(out, "{} {version}", part.name)?;
        if let Some(path) = &part.path {
            writeln!(out, "  config   {}", path.display())?;
        }
    }
    let mut names: Vec<String> = answer
        .targets()
        .iter()
        .map(|target| target.name.clone())
        .collect();
    if names.len() > TARGETS_SHOWN {
        let more = names.drain(TARGETS_SHOWN..).count();
        names.push(format!("and {more} more"));
    }
    let usage = answer.usage().cloned().unwrap_or_default();
    for (label, words) in [
        ("targets", &names),
        ("using", &usage.targets),
        ("cflags", &usage.cflags),
        ("libs", &usage.libs),
    ] {
        if !words.is_empty() {
            writeln!(out, "  {label:<8} {}", words.join(" "))?;
        }
    }
    match answer.usage() {
        Ok(_) => Ok(()),
        Err(error) => writeln!(out, "  no flags {error}"),
    }
}
