//! Libraries that use a symbol which nothing in their link interface defines.

use super::diagnosis::{self, Words};
use super::headers::Catalog;
use super::inspector::Inspector;
use super::lists::{Program, Stage};
use super::targets::Working;
use super::witness::Witness;
use super::{Check, Defect};
use crate::error::Result;

const UNDEFINED: &str = "undefined reference to";
/// How many of the functions that use such a symbol are looked for in the headers.
const MOST_CALLERS: usize = 20;

pub(super) fn check(
    inspector: &mut Inspector<'_>,
    all: &[Working<'_>],
    headers: &Catalog,
) -> Result<()> {
    let package = inspector.package;
    for working in all {
        for (program, output) in &working.incomplete {
            let words = Words::of(output);
            let (Some(symbol), target) = (words.undefined_symbol(), program.label()) else {
                continue;
            };
            let message = format!("{target} uses {symbol}, which nothing that it links defines");
            let whole = Program {
                whole_library: Some(format!("$<TARGET_FILE:{target}>")),
                ..program.clone()
            };
            // The consumer must define what the headers declare and the library lacks, and Python's own symbols.
            let is_left_to_consumer = headers.declaring(symbol).is_some()
                || symbol.trim_start_matches('_').starts_with("Py")
                || symbol.contains("main");
            let failing = if diagnosis::of_files(output, package).is_some() {
                Some(whole)
            } else if is_left_to_consumer || diagnosis::missing_runtime(output).is_some() {
                None
            } else if output.contains("in function `") {
                calling(program, output, headers)
            } else {
                // It is a shared library, so any use of it fails.
                Some(whole)
            };
            let witness = failing
                .map(|it| Witness::new(&working.loaded.consumer(), Some(&it)).printing(UNDEFINED));
            let mut defect =
                Defect::new(Check::UndefinedSymbol, message).diagnosed(output, package);
            defect.why.take_if(|why| why.ends_with(symbol));
            inspector.report(defect.shown_by(witness))?;
        }
    }
    Ok(())
}

/// A program that refers to a public function of a static library, of those that the linker complains of.
fn calling(program: &Program, output: &str, headers: &Catalog) -> Option<Program> {
    let functions = output.split("in function `").skip(1).take(MOST_CALLERS);
    let mut names = functions.filter_map(|rest| rest.split(['\'', '(', '[']).next());
    names.find_map(|name| {
        let header = headers.declaring(name)?;
        Some(Program {
            source: format!(
                "#include <{header}>\nauto volatile used = &{name};\nint main() {{ return 0; }}\n"
            ),
            stage: Stage::Link,
            ..program.clone()
        })
    })
}
