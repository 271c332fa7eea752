//! From the arguments of `find_package` to a [`Request`].

use crate::lang::{Interpreter, Outcome, PolicyScope, list};
use crate::package;
use crate::package::{Component, Modes, Need, Request, WantedVersion, cps};
use crate::release::change;
use crate::search::Step;
use crate::search::registry::View;

/// The list that a word which is no keyword goes to.
#[derive(Clone, Copy)]
enum List {
    Components,
    OptionalComponents,
    Names,
    Configs,
    Hints,
    Paths,
    Suffixes,
}

struct Parser<'a> {
    request: Request,
    list: Option<List>,
    version: Option<&'a str>,
    has_module_keyword: bool,
    /// The first keyword that only Config mode has.
    config_keyword: Option<&'a str>,
}

pub(super) fn parse(cx: &mut Interpreter, arguments: &[String]) -> Outcome<Request> {
    let (name, words) = arguments
        .split_first()
        .ok_or("find_package needs a package name.")?;
    let mut request = Request::new(cx, name);
    request.provider_arguments = Some(arguments.to_vec());
    let mut parser = Parser {
        request,
        list: None,
        version: None,
        has_module_keyword: false,
        config_keyword: None,
    };
    let mut words = words.iter();
    while let Some(word) = words.next() {
        if word == "REGISTRY_VIEW" && cx.has(change::REGISTRY_VIEW) {
            parser.take_registry_view(words.next())?;
        } else if parser.take_config_keyword(cx, word) {
            parser.config_keyword.get_or_insert(word);
        } else if !parser.take_basic_keyword(cx, word)? {
            parser.take_value(cx, word)?;
        }
    }
    parser.finish(cx)
}

impl<'a> Parser<'a> {
    fn take_registry_view(&mut self, value: Option<&String>) -> Outcome {
        let view = value.and_then(|value| View::parse(value));
        self.request.options.registry_view =
            view.ok_or("REGISTRY_VIEW needs one of 64, 32, 64_32, 32_64, HOST, TARGET and BOTH.")?;
        self.request.registry_view = value.cloned();
        Ok(())
    }

    fn take_basic_keyword(&mut self, cx: &Interpreter, word: &str) -> Outcome<bool> {
        let request = &mut self.request;
        let mut list = None;
        match word {
            "EXACT" => request.is_exact = true,
            "QUIET" => request.is_quiet = true,
            "MODULE" => self.has_module_keyword = true,
            "NO_POLICY_SCOPE" => request.policy_scope = PolicyScope::Shared,
            "GLOBAL" if cx.has(change::PACKAGE_GLOBAL) => request.is_global = true,
            "BYPASS_PROVIDER" if cx.has(change::BYPASS_PROVIDER) => {
                request.provider_arguments = None
            }
            "UNWIND_INCLUDE" if cx.has(change::UNWIND_INCLUDE) => {
                if !cx.state::<package::PackageCalls>().is_in_package_file() {
                    return Err(
                        "UNWIND_INCLUDE is allowed only inside a file that find_package loads."
                            .into(),
                    );
                }
                request.unwinds = true;
            }
            "COMPONENTS" => list = Some(List::Components),
            "OPTIONAL_COMPONENTS" => list = Some(List::OptionalComponents),
            "REQUIRED" => return self.take_need(Need::Required),
            "OPTIONAL" if cx.has(change::FIND_REQUIRED) => return self.take_need(Need::Optional),
            _ => return Ok(false),
        }
        self.list = list;
        Ok(true)
    }

    fn take_need(&mut self, need: Need) -> Outcome<bool> {
        if ![Need::Unstated, need].contains(&self.request.need) {
            return Err("find_package cannot be both REQUIRED and OPTIONAL.".into());
        }
        self.request.need = need;
        self.list = Some(List::Components);
        Ok(true)
    }

    fn take_config_keyword(&mut self, cx: &Interpreter, word: &str) -> bool {
        let mut list = None;
        match word {
            "CONFIG" | "NO_MODULE" | "NO_CMAKE_BUILDS_PATH" => {}
            "NAMES" => list = Some(List::Names),
            "CONFIGS" => list = Some(List::Configs),
            "HINTS" => list = Some(List::Hints),
            "PATHS" => list = Some(List::Paths),
            "PATH_SUFFIXES" => list = Some(List::Suffixes),
            "NO_CMAKE_PACKAGE_REGISTRY" => {
                self.request.options.skipped_steps.push(Step::UserRegistry)
            }
            "NO_CMAKE_SYSTEM_PACKAGE_REGISTRY" => self
                .request
                .options
                .skipped_steps
                .push(Step::SystemRegistry),
            _ if self.request.options.accept(cx, word) => {}
            _ => return false,
        }
        self.list = list;
        true
    }

    fn take_value(&mut self, cx: &mut Interpreter, word: &'a str) -> Outcome {
        let request = &mut self.request;
        match self.list {
            Some(List::Components) => request.add_component(cx, Component::required(word)),
            Some(List::OptionalComponents) => request.add_component(cx, Component::optional(word)),
            Some(List::Names) => request.names.push(word.into()),
            Some(List::Configs) if word.ends_with(".cmake") && !word.contains([':', '/', '\\']) => {
                request.configs.push(word.into());
            }
            Some(List::Configs) => {
                return Err(format!(
                    "CONFIGS takes file names that end in .cmake and \
                    have no directory, not \"{word}\"."
                )
                .into());
            }
            Some(List::Hints) => request.options.hints.push(word.into()),
            Some(List::Paths) => request.options.paths.push(word.into()),
            Some(List::Suffixes) => request.options.add_suffix(word),
            None if self.version.is_none() && WantedVersion::parse(cx, word).is_some() => {
                self.version = Some(word)
            }
            None => return Err(format!("find_package does not take \"{word}\" here.").into()),
        }
        Ok(())
    }

    fn finish(self, cx: &mut Interpreter) -> Outcome<Request> {
        let mut request = self.request;
        if request.need == Need::Unstated
            && cx.has(change::FIND_REQUIRED)
            && cx.is_on("CMAKE_FIND_REQUIRED")
        {
            request.need = Need::Required;
        }
        request.is_global |=
            cx.has(change::PACKAGE_GLOBAL) && cx.is_on("CMAKE_FIND_PACKAGE_TARGETS_GLOBAL");
        check_components(&request.components)?;
        request.modes = match (self.has_module_keyword, self.config_keyword) {
            (false, None) => Modes::Both,
            (false, Some(_)) => Modes::Config,
            (true, None) => Modes::Module,
            (true, Some(keyword)) => {
                return Err(format!(
                    "MODULE cannot be combined with {keyword}, an option of Config mode."
                )
                .into());
            }
        };
        request.reads_cps =
            request.modes != Modes::Module && cps::is_enabled(cx) && request.configs.is_empty();
        if request.is_exact && self.version.is_none() {
            cx.author_warning("EXACT has no effect without a version.");
            request.is_exact = false;
        }
        let mut version = self.version.unwrap_or_default();
        if cx.is_on(&request.variable("_FIND_MODULE")) {
            forward_components(cx, &mut request);
            if version.is_empty() {
                let suffix = if cx.has(change::VERSION_RANGES) {
                    "_FIND_VERSION_COMPLETE"
                } else {
                    "_FIND_VERSION"
                };
                version = cx.value(&request.variable(suffix));
                request.is_exact = cx.is_on(&request.variable("_FIND_VERSION_EXACT"));
            }
        }
        request.version = checked_version(cx, version, request.is_exact)?;
        Ok(request)
    }
}

fn check_components(components: &[Component]) -> Outcome {
    let is_also_optional = |name: &str| components.contains(&Component::optional(name));
    match components
        .iter()
        .find(|component| component.is_required && is_also_optional(&component.name))
    {
        Some(Component { name, .. }) => {
            Err(format!("The component \"{name}\" is both required and optional.").into())
        }
        None => Ok(()),
    }
}

/// Inside the package's own find module, a call without components has those of the outer call.
fn forward_components(cx: &Interpreter, request: &mut Request) {
    if !request.component_list.is_empty() {
        return;
    }
    request.component_list = cx.value(&request.variable("_FIND_COMPONENTS")).into();
    if cx.has(change::COMPONENT_VARIABLES_SET_ONCE) {
        for name in list::split(&request.component_list) {
            let is_required = cx.has(change::FORWARDED_COMPONENTS_REQUIRED)
                || cx.is_on(&request.variable(&format!("_FIND_REQUIRED_{name}")));
            request.components.push(Component {
                name: name.into(),
                is_required,
            });
        }
    }
}

fn checked_version(cx: &Interpreter, text: &str, is_exact: bool) -> Outcome<Option<WantedVersion>> {
    if text.is_empty() {
        return Ok(None);
    }
    let version = match WantedVersion::parse(cx, text) {
        Some(version) => version,
        None if cx.has(change::VERSION_RANGES) => {
            return Err(format!("\"{text}\" is neither a version nor a range.").into());
        }
        None => WantedVersion::single(text),
    };
    if !version.admits_upper(cx, &version.minimum) {
        return Err(format!("The version range {text} is empty.").into());
    }
    if is_exact && version.is_range() {
        return Err(format!("EXACT cannot be combined with the version range {text}.").into());
    }
    Ok(Some(version))
}
