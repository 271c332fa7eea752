//! Questions about the configuration, the platform and the compiler.

use super::{Evaluated, Evaluator, Request, bit};
use crate::lang::{PolicyState, list, value};
use crate::release::{Policy, change, policy};
use crate::targets::configuration;
use crate::targets::features::Standard;

pub(super) fn answer(evaluator: &mut Evaluator, request: Request) -> Evaluated<Option<String>> {
    let build = evaluator.build;
    Ok(Some(match (request.name, request.arguments) {
        ("CONFIG" | "CONFIGURATION", []) => build.configuration.to_owned(),
        ("CONFIG", _) => {
            let names = evaluator.all(request)?;
            bit(names.iter().any(|name| is_configuration(evaluator, name)))
        }
        ("PLATFORM_ID", _) => fact(evaluator, request, build.cx.value("CMAKE_SYSTEM_NAME"))?,
        ("COMPILE_LANGUAGE" | "LINK_LANGUAGE", _) => fact(evaluator, request, build.language)?,
        ("COMPILE_LANG_AND_ID" | "LINK_LANG_AND_ID", [_, _, ..]) => {
            let words = evaluator.all(request)?;
            let id = build
                .cx
                .value(&format!("CMAKE_{}_COMPILER_ID", build.language));
            bit(words[0] == build.language && words[1..].iter().any(|word| word == id))
        }
        ("COMPILE_FEATURES", [_, ..]) => {
            let features = evaluator.all(request)?;
            bit(features.iter().try_fold(true, |all, feature| {
                has_feature(evaluator, feature).map(|has| all && has)
            })?)
        }
        ("TARGET_POLICY", _) => {
            let [name] = evaluator.exactly(request)?;
            let policy = Policy::parse(&name).ok_or_else(|| request.needs("a policy"))?;
            bit(build.cx.state_in(&build.consumer.policies, policy) == PolicyState::New)
        }
        (name, _) => match name.split_once("_COMPILER_").map(|(_, question)| question) {
            Some("VERSION") if !request.arguments.is_empty() => {
                let ([wanted], version) = (
                    evaluator.exactly(request)?,
                    build.cx.value(&format!("CMAKE_{name}")),
                );
                bit(wanted.is_empty() == version.is_empty()
                    && value::compare_versions(build.cx.release, &wanted, version).is_eq())
            }
            Some(
                "ID" | "VERSION" | "FRONTEND_VARIANT" | "LINKER_ID" | "LINKER_FRONTEND_VARIANT",
            ) => fact(evaluator, request, build.cx.value(&format!("CMAKE_{name}")))?,
            _ => return Ok(None),
        },
    }))
}

/// The value itself, or with arguments whether it is one of them.
fn fact(evaluator: &mut Evaluator, request: Request, value: &str) -> Evaluated {
    Ok(match &evaluator.all(request)?[..] {
        [] => value.to_owned(),
        choices => bit(choices.iter().any(|choice| choice == value)),
    })
}

/// In an imported target's property, the configuration that it supplies counts too.
fn is_configuration(evaluator: &Evaluator, name: &str) -> bool {
    let (cx, wanted, owner) = (
        evaluator.build.cx,
        evaluator.build.configuration,
        evaluator.owner,
    );
    let is_wanted = name.eq_ignore_ascii_case(wanted);
    let Some(selected) = configuration::select(cx, owner, wanted).filter(|_| owner.is_imported())
    else {
        return is_wanted;
    };
    let is_selected = !name.is_empty() && name.eq_ignore_ascii_case(&selected.name);
    if owner.is_from_cps && cx.has(change::CPS_CONFIGURATION_EXPRESSIONS) {
        return is_selected;
    }
    if cx.state_in(
        &evaluator.build.consumer.policies,
        policy::CONFIG_IGNORES_UNSELECTED,
    ) == PolicyState::New
    {
        return is_wanted || is_selected;
    }
    is_wanted
        || match &configuration::mapped(owner, wanted)[..] {
            [] => is_selected && cx.has(change::CONFIG_MATCHES_SELECTED),
            mapped => mapped.iter().any(|each| each.eq_ignore_ascii_case(name)),
        }
}

fn has_feature(evaluator: &Evaluator, feature: &str) -> Evaluated<bool> {
    let (cx, consumer) = (evaluator.build.cx, evaluator.build.consumer);
    let needed = Standard::needed_for(cx.release, feature)
        .ok_or_else(|| format!("\"{feature}\" is not a compile feature."))?;
    let language = needed.language;
    let current = (consumer.get(&format!("{language}_STANDARD")))
        .unwrap_or(cx.value(&format!("CMAKE_{language}_STANDARD_DEFAULT")));
    let is_known = list::split(cx.value(&format!("CMAKE_{language}_COMPILE_FEATURES")))
        .any(|known| known == feature);
    Ok(is_known && Standard::parse(language, current).is_none_or(|current| current >= needed))
}
