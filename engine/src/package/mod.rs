//! `find_package`: who answers a call, and in which mode.

mod candidate;
mod config;
pub(crate) mod cps;
mod interface;
mod layout;
mod locate;
mod module;
mod near_misses;
mod outline;
pub(crate) mod pkg_config;
mod prefixes;
mod provider;
mod redirect;
mod registry;
mod report;
mod request;
mod roots;
mod version;
mod walk;

pub(crate) use provider::set_dependency_provider;
pub(crate) use request::{Component, Modes, Need, Request};
pub(crate) use version::WantedVersion;

use crate::lang::{Interpreter, Outcome, PolicyScope, Stop, value};
use crate::release::change;
use crate::search;

const LEAST_NESTING_LIMIT: usize = 100;

#[derive(Clone, Default)]
pub(crate) struct PackageCalls {
    /// Whether stale entries of the user's package registry are deleted, as CMake does.
    pub(crate) cleans_registry: bool,
    /// The command that is offered each call first.
    provider: Option<String>,
    /// How many package files are running.
    open_files: usize,
    is_unwinding: bool,
    warned_roots: roots::Warned,
    cps: cps::CpsImports,
}

impl PackageCalls {
    /// Whether a call with `UNWIND_INCLUDE` has failed in the package file that is running.
    pub(crate) fn is_unwinding(&self) -> bool {
        self.is_unwinding
    }

    pub(crate) fn is_in_package_file(&self) -> bool {
        self.open_files > 0
    }
}

pub(crate) fn find(cx: &mut Interpreter, mut request: Request) -> Outcome {
    request.is_quiet &= !cx.explain.ignores_quiet();
    let outcome = resolve(cx, &mut request);
    cx.state_mut::<PackageCalls>().is_unwinding =
        request.unwinds && (outcome.is_err() || !request.is_found(cx));
    outcome.map(drop)
}

/// Answers a call. The result is the file or provider that was chosen, even if it then refused.
fn resolve(cx: &mut Interpreter, request: &mut Request) -> Outcome<Option<String>> {
    if !cx.explain.is_on() {
        return resolve_unless_disabled(cx, request);
    }
    cx.begin_search("find_package", &request.name);
    let outcome = resolve_unless_disabled(cx, request);
    let chosen = outcome.as_ref().ok().and_then(Option::as_deref);
    let result = chosen.filter(|_| is_found(cx, &request.name));
    if let Some(version) = result.and_then(|_| found_version(cx, &request.name)) {
        cx.explain.name_version(version);
    }
    cx.explain.end(result);
    outcome
}

/// The first variable that is set, in either spelling of the package's name. No watcher sees it.
fn result<'a>(cx: &'a Interpreter, package: &str, ending: &str) -> Option<&'a str> {
    [package, &package.to_ascii_uppercase()]
        .iter()
        .find_map(|name| {
            cx.peek(&format!("{name}{ending}"))
                .filter(|value| !value.is_empty())
        })
}

/// Whether the package's variables say that it was found.
pub(crate) fn is_found(cx: &Interpreter, package: &str) -> bool {
    result(cx, package, "_FOUND").is_some_and(|found| !value::is_off(found))
}

pub(crate) fn found_version<'a>(cx: &'a Interpreter, package: &str) -> Option<&'a str> {
    result(cx, package, "_VERSION").or_else(|| result(cx, package, "_VERSION_STRING"))
}

fn resolve_unless_disabled(cx: &mut Interpreter, request: &mut Request) -> Outcome<Option<String>> {
    let require = format!("CMAKE_REQUIRE_FIND_PACKAGE_{}", request.name);
    if cx.has(change::REQUIRE_PACKAGE_VARIABLE) && cx.is_on(&require) {
        if request.need == Need::Required {
            cx.warning(&format!(
                "{require} has no effect, since the call is already REQUIRED."
            ));
        }
        request.need = Need::Required;
    }
    let disable = format!("CMAKE_DISABLE_FIND_PACKAGE_{}", request.name);
    if cx.is_on(&disable) {
        if request.need == Need::Required {
            return Err(format!(
                "The package {} is required, so {disable} cannot disable it.",
                request.name
            )
            .into());
        }
        cx.explain
            .near_miss(&format!("{disable} is on, so nothing was searched."));
        return Ok(None);
    }
    // Generated config files keep their own prefix in this variable across their dependencies.
    let prefix_dir = cx.variables.get("PACKAGE_PREFIX_DIR").map(str::to_owned);
    let outcome = provide_or_search(cx, request);
    if cx.has(change::PACKAGE_PREFIX_DIR_RESTORED) {
        cx.variables.assign("PACKAGE_PREFIX_DIR", prefix_dir);
    }
    outcome
}

fn provide_or_search(cx: &mut Interpreter, request: &mut Request) -> Outcome<Option<String>> {
    if provider::provides(cx, request)? {
        interface::record_in_summary(cx, request);
        return Ok(cx.state::<PackageCalls>().provider.clone());
    }
    let limit = (cx.recursion_limit() / 2).max(LEAST_NESTING_LIMIT);
    if cx.has(change::PACKAGE_NESTING_LIMIT) && cx.state::<search::PackageRoots>().0.len() >= limit
    {
        return Err(format!("Calls of find_package nest more than {limit} deep.").into());
    }
    let roots = roots::read(cx, &request.name);
    cx.state_mut::<search::PackageRoots>().0.push(roots);
    interface::lend_variables(cx, request);
    let outcome = cx.tell_watchers().and_then(|()| search(cx, request));
    interface::record_in_summary(cx, request);
    request.lent.restore(cx);
    cx.state_mut::<search::PackageRoots>().0.pop();
    outcome
}

/// Module mode and Config mode, in the order that the call and the project ask for.
fn search(cx: &mut Interpreter, request: &mut Request) -> Outcome<Option<String>> {
    if redirect::apply(cx, request)? {
        return config::attempt(cx, request).conclude(cx, request);
    }
    let prefers_config =
        cx.has(change::PREFER_CONFIG) && cx.is_on("CMAKE_FIND_PACKAGE_PREFER_CONFIG");
    if prefers_config && request.modes != Modes::Module {
        let attempt = config::attempt(cx, request);
        if attempt.is_final(request) {
            return attempt.conclude(cx, request);
        }
        attempt.store_results(cx, request);
    }
    if (prefers_config || request.modes != Modes::Config)
        && let Some(module) = module::load(cx, request)?
    {
        return Ok(Some(module));
    }
    if request.modes == Modes::Both
        && !prefers_config
        && cx.is_on("CMAKE_FIND_PACKAGE_WARN_NO_MODULE")
    {
        cx.author_warning(&format!(
            "There is no Find{}.cmake in CMAKE_MODULE_PATH, and the call does not say CONFIG.",
            request.name
        ));
    }
    config::attempt(cx, request).conclude(cx, request)
}

/// Runs a config or version file, which sees its own path with dots folded.
fn run_script(cx: &mut Interpreter, request: &Request, file: &str, scope: PolicyScope) -> bool {
    let file = crate::search::collapse(cx, file, &cx.directory().source);
    run_package_file(cx, request, |cx| cx.run_file(&file, scope))
}

/// Runs a find module, config file or version file. False if it cannot be read or parsed.
///
/// After a fatal error in it the call still finishes and caches its result, but runs no more
/// files; see `find_package/interface/fatal-error-in-file`.
fn run_package_file(
    cx: &mut Interpreter,
    request: &Request,
    run: impl FnOnce(&mut Interpreter) -> Outcome,
) -> bool {
    if cx.is_halted() {
        return true;
    }
    let was_global = cx.targets.imports_are_global;
    cx.targets.imports_are_global |= request.is_global;
    cx.state_mut::<PackageCalls>().open_files += 1;
    let outcome = run(cx);
    cx.state_mut::<PackageCalls>().open_files -= 1;
    cx.targets.imports_are_global = was_global;
    cx.state_mut::<PackageCalls>().is_unwinding = false;
    match outcome {
        Err(Stop::Failed(_)) => false,
        Err(Stop::Reported) => !cx.is_halted(),
        _ => true,
    }
}
