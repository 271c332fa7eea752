//! What a real project found, as part of an observation.

use super::{Difference, Key, Observation, Section, Value};
use crate::case::ProjectPath;
use crate::project::lock::{RESULT, SUCCESS};
use crate::project::{Comparison, Recording};
use crate::releases::Version;

pub(crate) fn of(survey: &Recording) -> Observation {
    let mut observation = Observation::default();
    for (name, lines) in survey.facts() {
        let value =
            <[String; 1]>::try_from(lines).map_or_else(Value::List, |[line]| Value::Text(line));
        observation.set(Section::Project, name, value);
    }
    observation
}

/// Whether two releases find the same for the project, if perhaps by other variables, targets or spellings.
pub(crate) fn is_alike(project: &ProjectPath, sides: [(&Version, &Observation); 2]) -> bool {
    let [before, after] = sides.map(|(release, observation)| {
        let facts = observation
            .section(Section::Project)
            .map(|(name, value)| (name, value.items()));
        Recording::from_facts(release, &project.directory, facts)
    });
    let has_facts = sides
        .iter()
        .all(|(_, observation)| observation.get(Section::Project, RESULT).is_some());
    // One release has no reason to spell anything otherwise.
    let is_one_release = sides[0].0 == sides[1].0;
    has_facts && !is_one_release && !Comparison::of(&before, &after).differs()
}

/// Every case expects its project to configure.
pub(super) fn unmet(observation: &Observation) -> Option<Difference> {
    let actual = observation
        .get(Section::Project, RESULT)
        .filter(|result| result.items() != [SUCCESS])?;
    Some(Difference {
        key: Key {
            section: Section::Project,
            name: RESULT.to_owned(),
        },
        expected: Some(Value::Text(SUCCESS.to_owned())),
        actual: Some(actual.clone()),
    })
}
