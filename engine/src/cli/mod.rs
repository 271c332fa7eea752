//! The `cmfind` command, callable in-process.

mod arguments;
mod configure;
mod explanation;
mod json;
mod lookup;
mod packages;

use std::ffi::OsString;
use std::io::Write;
use std::sync::Arc;
use std::time::Duration;

use clap::{ArgMatches, CommandFactory, FromArgMatches};

use crate::diagnostic::Event;
use crate::host::{Host, NativeHost};
use crate::session::query::Kind;
use crate::session::{Definition, Session};
use crate::text::Text;
use arguments::{Command, CommandLine, Common};
use explanation::Detail;

const EXIT_ERROR: u8 = 2;

/// One run of the `cmfind` command.
pub struct Invocation {
    arguments: Vec<OsString>,
    host: Arc<dyn Host>,
    time_limit: Option<Duration>,
}

impl Invocation {
    /// The command with these arguments, which leave out the program's name.
    pub fn new(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        let arguments = arguments.into_iter().map(Into::into).collect();
        Self {
            arguments,
            host: Arc::new(NativeHost),
            time_limit: None,
        }
    }

    /// Runs it on `host` instead of this machine.
    #[must_use]
    pub fn host(self, host: Arc<dyn Host>) -> Self {
        Self { host, ..self }
    }

    /// Ends the run with an error once it has taken this long.
    #[must_use]
    pub fn time_limit(self, limit: Duration) -> Self {
        Self {
            time_limit: Some(limit),
            ..self
        }
    }

    /// Runs the command on the standard streams, and ends the process with its exit code.
    pub fn run_and_exit(self) -> ! {
        let code = self.run(&mut std::io::stdout().lock(), &mut std::io::stderr().lock());
        std::process::exit(code.into())
    }

    /// Runs the command and returns its exit code.
    pub fn run(self, stdout: &mut dyn Write, stderr: &mut dyn Write) -> u8 {
        let mut console = Console { stdout, stderr };
        let arguments = std::iter::once("cmfind".into()).chain(self.arguments.iter().cloned());
        let parsed = (CommandLine::command().try_get_matches_from(arguments))
            .and_then(|matches| Ok((CommandLine::from_arg_matches(&matches)?, matches)));
        let outcome = match parsed {
            Ok((line, matches)) => self.dispatch(line, &matches, &mut console),
            Err(usage) => {
                let (stream, code) = if usage.use_stderr() {
                    (console.stderr, EXIT_ERROR)
                } else {
                    (console.stdout, 0)
                };
                let _ = write!(stream, "{usage}");
                return code;
            }
        };
        outcome.unwrap_or_else(|message| {
            let _ = writeln!(console.stderr, "error: {message}");
            EXIT_ERROR
        })
    }

    fn dispatch(
        self,
        line: CommandLine,
        matches: &ArgMatches,
        console: &mut Console,
    ) -> Result<u8, String> {
        let detail = line.common.explain.clone();
        let session = self.session(line.common)?;
        let (kind, options) = match line.command {
            Command::Package(options) => (Kind::Package, options),
            Command::Library(options) => (Kind::Library, options),
            Command::File(options) => (Kind::File, options),
            Command::Path(options) => (Kind::Path, options),
            Command::Program(options) => (Kind::Program, options),
            Command::Configure(options) => {
                let own = matches.subcommand().map_or(matches, |(_, own)| own);
                return configure::run(session, options, own, detail, console);
            }
            Command::Completions { shell } => {
                // The generator panics if it cannot write.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut CommandLine::command(), "cmfind", &mut script);
                console.show(Event::Stdout(script));
                return Ok(0);
            }
        };
        lookup::run(kind, session, &options, detail, console).or_else(|error| match error.kind() {
            std::io::ErrorKind::BrokenPipe => Ok(EXIT_ERROR),
            _ => Err(format!("cannot print the answer: {error}")),
        })
    }

    fn session(self, common: Common) -> Result<Session, String> {
        let mut definitions = Vec::new();
        for given in &common.definitions {
            definitions.push(Definition::parse(&Text::from_os(given)).ok_or_else(|| {
                format!(
                    "-D takes VAR=VALUE or VAR:TYPE=VALUE, not \"{}\"",
                    given.display()
                )
            })?);
        }
        definitions.extend(
            common
                .toolchain
                .map(Text::from_os)
                .map(Definition::toolchain),
        );
        Ok(Session {
            host: self.host,
            release: common.release.unwrap_or_default(),
            definitions,
            cmake_root: common.cmake_root.map(Text::from_os),
            time_limit: common.timeout.map(Duration::from_secs).or(self.time_limit),
            explains: common.explain.as_ref().map(Detail::focus),
        })
    }
}

struct Console<'a> {
    stdout: &'a mut dyn Write,
    stderr: &'a mut dyn Write,
}

impl Console<'_> {
    /// A closed pipe must not stop a run that still has a cache to write.
    fn show(&mut self, event: Event) {
        let _ = match event {
            Event::Stdout(bytes) => self.stdout.write_all(&bytes),
            Event::Stderr(bytes) => self.stderr.write_all(&bytes),
            Event::Diagnostic(diagnostic) => {
                self.stderr.write_all(format!("{diagnostic}\n").as_bytes())
            }
        };
    }
}
