//! Whether a described package has a suitable version.

use super::json::Attributes;
use crate::json::Value;
use crate::lang::Interpreter;
use crate::lang::value::{compare_versions, leading_integer};
use crate::package::Request;
use crate::package::candidate::Judgement;
use crate::package::version::Version;

pub(super) fn judge(cx: &Interpreter, request: &Request, data: &Value) -> Judgement {
    let schema = data.at("version_schema");
    let is_simple = *schema == Value::Null
        || schema
            .text()
            .is_some_and(|schema| schema.eq_ignore_ascii_case("simple"));
    let numbers_of = |text: &str| simple_numbers(text).filter(|_| is_simple);
    let version = data.at("version").text().map(|text| Version {
        text: text.into(),
        numbers: numbers_of(text).unwrap_or_default(),
        is_blank: false,
    });
    let objection = request.version.as_ref().and_then(|wanted| {
        let Some(Version { text, numbers, .. }) = &version else {
            return Some("it has no version".into());
        };
        let oldest = data
            .at("compat_version")
            .text()
            .filter(|oldest| !request.is_exact && numbers_of(oldest).is_some());
        let order = compare_versions(cx.release, text, &wanted.minimum);
        let suits = match oldest {
            _ if numbers.is_empty() => *text == wanted.minimum,
            None => order.is_eq(),
            Some(oldest) => {
                order.is_ge()
                    && compare_versions(cx.release, oldest, &wanted.minimum).is_le()
                    && wanted.admits_upper(cx, text)
            }
        };
        (!suits).then(|| {
            format!(
                "version {text}, compatible back to {}, does not suit {}",
                oldest.unwrap_or(text),
                wanted.text
            )
        })
    });
    Judgement { version, objection }
}

/// The numbers of `1.2.3`, `1.2-rc1` or `1.2+local`.
fn simple_numbers(text: &str) -> Option<Vec<u32>> {
    let numbers = text.split(['-', '+']).next()?.split('.');
    numbers
        .map(|number| {
            leading_integer(number)
                .filter(|(_, rest)| rest.is_empty())?
                .0
                .try_into()
                .ok()
        })
        .collect()
}
