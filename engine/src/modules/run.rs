//! Running a module that has been found.

use super::Module;
use super::find::original;
use crate::lang::{Builtin, Interpreter, Outcome, PolicyScope, Stop};
use crate::release::Change;

/// What a stand-in does when it is included.
pub(crate) enum Body {
    Native(Box<dyn Fn(&mut Interpreter)>),
    /// It only defines these commands.
    Commands(&'static [(&'static str, Builtin)]),
    /// CMake code, in which `@NAME@` is 1 or 0 as the release has that change.
    Script(&'static str, &'static [(&'static str, Change)]),
}

impl Module {
    pub(crate) fn run(&self, cx: &mut Interpreter, scope: PolicyScope) -> Outcome {
        match &self.stand_in {
            None => return cx.run_file(&self.file, scope),
            Some(Body::Native(step)) => step(cx),
            Some(Body::Commands(commands)) => {
                for (name, command) in *commands {
                    cx.add_command(name, *command);
                }
            }
            Some(Body::Script(template, changes)) => {
                let mut source = (*template).to_owned();
                for (name, change) in *changes {
                    let flag = if cx.has(*change) { "1" } else { "0" };
                    source = source.replace(&format!("@{name}@"), flag);
                }
                cx.add_command("_cmfind_run_original", run_original);
                return cx.run_embedded(&self.file, &source, scope);
            }
        }
        Ok(())
    }
}

/// For a script that lacks what it is asked: CMake's own module does the work in its place.
fn run_original(cx: &mut Interpreter, name: &[String]) -> Outcome {
    cx.run_file(&original(cx, &name.concat())?, PolicyScope::Shared)?;
    Err(Stop::Return(Vec::new()))
}
