//! Holds a run to an answer of format 1, which was recorded with fewer facts and another idea of what is unspecified.

use crate::observation::{Key, Observation, REMOVED, UNSPECIFIED, Value};

/// The target properties that format 1 recorded. Those that start with `IMPORTED_` may end in a configuration.
const PROPERTIES: &str = "TYPE ALIASED_TARGET INTERFACE_INCLUDE_DIRECTORIES INTERFACE_SYSTEM_INCLUDE_DIRECTORIES \
    INTERFACE_SOURCES INTERFACE_COMPILE_DEFINITIONS INTERFACE_COMPILE_OPTIONS INTERFACE_COMPILE_FEATURES \
    INTERFACE_LINK_LIBRARIES INTERFACE_LINK_LIBRARIES_DIRECT INTERFACE_LINK_OPTIONS INTERFACE_LINK_DIRECTORIES \
    INTERFACE_LINK_DEPENDS INTERFACE_POSITION_INDEPENDENT_CODE IMPORTED_GLOBAL IMPORTED_CONFIGURATIONS \
    IMPORTED_LOCATION IMPORTED_IMPLIB IMPORTED_SONAME IMPORTED_NO_SONAME IMPORTED_LIBNAME IMPORTED_OBJECTS \
    IMPORTED_LINK_INTERFACE_LIBRARIES IMPORTED_LINK_INTERFACE_LANGUAGES IMPORTED_LINK_INTERFACE_MULTIPLICITY \
    IMPORTED_LINK_DEPENDENT_LIBRARIES";

/// The two answers, less what format 1 could not have held.
pub(super) fn common_ground(recorded: &Observation, actual: &Observation) -> [Observation; 2] {
    let was_left_out = |key: &Key, value: &Value| {
        let mut section = recorded.section(key.section);
        let is_considered = |name: &str| name.contains("_CONSIDERED_");
        // Format 1 dropped a step's other facts with the winner, and its considered lists without a mark.
        let hid_winner = matches!(recorded.get(key.section, UNSPECIFIED), Some(Value::Text(_)));
        let hid_lists = is_considered(&key.name)
            && value.items() != [""]
            && !section.any(|(name, _)| is_considered(name));
        !recorded.0.contains_key(key) && (hid_winner || hid_lists || value.items() == [REMOVED])
    };
    let mut sides = [recorded.clone(), actual.clone()];
    for side in &mut sides {
        side.0
            .retain(|key, value| !is_later_property(&key.name) && !was_left_out(key, value));
    }
    drop_echoes(&mut sides);
    Observation::specified_in_both(sides)
}

/// When a repeated search raised an error, format 1 ended the `order` with the last winner once more.
fn drop_echoes([recorded, actual]: &mut [Observation; 2]) {
    let has_failed = (actual.0.iter())
        .filter(|(key, _)| key.name == "diagnostics")
        .flat_map(|(_, lines)| lines.items())
        .any(|line| line.starts_with("error"));
    for (key, value) in &mut recorded.0 {
        if let Value::List(order) = value
            && let [head @ .., echo] = &order[..]
            && head.last() == Some(echo)
            && key.name.ends_with(" (order)")
            && actual.0.get(key).is_some_and(|now| now.items() == head)
            && has_failed
        {
            order.pop();
        }
    }
}

fn is_later_property(fact: &str) -> bool {
    let Some((_, aspect)) = fact
        .strip_suffix(')')
        .and_then(|fact| fact.rsplit_once(" ("))
    else {
        return false;
    };
    let is_it = |known: &str| {
        aspect == known || (known.starts_with("IMPORTED_") && aspect.starts_with(known))
    };
    aspect.starts_with(|c: char| c.is_ascii_uppercase())
        && !PROPERTIES.split_whitespace().any(is_it)
}
