//! A project's manifest as the facts of a golden, and back again.

use super::{Difference, Key, Observation, Run, Section, Value};
use crate::error::{Error, Result};
use crate::project::{Aspect, Dependency, Items, Kind, Manifest, Status, Topic};
use crate::yaml::Word;
use std::collections::{BTreeMap, HashMap};

/// The fact that stands in the place of a build that is not known, or not pinned.
const NO_BUILD: (&str, &str) = ("compared", "no");

pub(crate) fn facts(manifest: &Manifest) -> Observation {
    let mut observation = Observation::default();
    let mut set = |section, name: String, items: &[String]| match items {
        [item] => observation.set(section, name, Value::Text(item.clone())),
        _ => observation.set(section, name, Value::List(items.to_vec())),
    };
    let mut namesakes: HashMap<&str, usize> = HashMap::new();
    for dependency in &manifest.dependencies {
        let count = namesakes.entry(&dependency.name).or_default();
        *count += 1;
        let id = match count {
            1 => dependency.name.clone(),
            _ => format!("{} #{count}", dependency.name),
        };
        // This line is for people. All that it says is among the details.
        set(Section::Dependencies, id.clone(), &[dependency.summary()]);
        let result = dependency
            .location
            .clone()
            .unwrap_or(dependency.status.to_string());
        set(
            Section::Details,
            format!("{id} ({})", dependency.kind),
            &[result],
        );
        for (topic, items) in &dependency.facts {
            set(Section::Details, format!("{id} ({topic})"), items);
        }
    }
    match &manifest.unexplained {
        Some(lists) => lists
            .iter()
            .for_each(|(aspect, items)| set(Section::Build, aspect.to_string(), items)),
        None => set(
            Section::Build,
            NO_BUILD.0.to_owned(),
            &[NO_BUILD.1.to_owned()],
        ),
    }
    observation
}

/// Undoes [`facts`]. The dependencies come in the order of their names.
pub(crate) fn manifest(observation: &Observation) -> Result<Manifest> {
    let damage = |what: String| {
        Error::new(format!("the lock is damaged: {what}"))
            .fix("restore it from version control, or lock again")
    };
    let mut dependencies: BTreeMap<(&str, usize), Dependency> = BTreeMap::new();
    for (key, value) in observation.section(Section::Details) {
        let parts = key.strip_suffix(')').and_then(|key| key.rsplit_once(" ("));
        let (id, topic) = parts.ok_or_else(|| damage(format!("`{key}` is not `NAME (FACT)`")))?;
        let numbered = id
            .rsplit_once(" #")
            .and_then(|(name, number)| Some((name, number.parse().ok()?)));
        let (name, number) = numbered.unwrap_or((id, 1));
        let dependency = dependencies.entry((name, number)).or_default();
        name.clone_into(&mut dependency.name);
        if let Some(kind) = Kind::from_word(topic) {
            let result = value.items().concat();
            let status = Status::from_word(&result);
            dependency.kind = kind;
            dependency.status = status.unwrap_or(Status::Found);
            dependency.location = status.is_none().then_some(result);
        } else {
            let topic = Topic::try_from(topic.to_owned()).map_err(damage)?;
            dependency.facts.insert(topic, value.items().to_vec());
        }
    }
    let list = |(name, value): (&str, &Value)| {
        let aspect = Aspect::from_word(name)
            .ok_or_else(|| damage(format!("`{name}` is no part of a build")))?;
        Ok((aspect, value.items().to_vec()))
    };
    let has_build = observation.get(Section::Build, NO_BUILD.0).is_none();
    let lists = || {
        observation
            .section(Section::Build)
            .map(list)
            .collect::<Result<Items>>()
    };
    Ok(Manifest {
        dependencies: dependencies.into_values().collect(),
        unexplained: has_build.then(lists).transpose()?,
    })
}

/// Every case expects its project to configure.
pub(super) fn unmet(run: &Run) -> Option<Difference> {
    run.recording.as_ref()?.stop.as_ref().map(|_| Difference {
        key: Key {
            section: Section::Project,
            name: "result".to_owned(),
        },
        expected: Some(Value::Text("configures".to_owned())),
        actual: Some(Value::Text("stops".to_owned())),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::collection::{btree_map, vec};
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::{Config, RngSeed};

    fn dependency() -> impl Strategy<Value = Dependency> {
        let topic = prop_oneof![
            Just(Topic::Version),
            "[A-Z_:]{1,4}".prop_map(Topic::Variable),
            "[a-z.]{1,4}".prop_map(Topic::Needs),
            select(Aspect::ALL).prop_map(Topic::Brings),
        ];
        let facts = btree_map(topic, vec("[a/;= (#]{0,4}", 0..3), 0..4);
        (
            "[AB]",
            select(Kind::ALL),
            prop::option::of("/[a (]{1,3}"),
            facts,
        )
            .prop_map(|(name, kind, location, facts)| Dependency {
                status: if location.is_some() {
                    Status::Found
                } else {
                    Status::Missing
                },
                name,
                kind,
                location,
                facts,
                ..Dependency::default()
            })
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]
        #[test]
        fn a_manifest_is_stored_without_loss(
            mut dependencies in vec(dependency(), 0..14),
            unexplained in prop::option::of(btree_map(select(Aspect::ALL), vec("[a/]{0,3}", 0..3), 0..3)),
        ) {
            dependencies.sort_by(|a, b| a.name.cmp(&b.name));
            let original = Manifest { dependencies, unexplained };
            prop_assert_eq!(manifest(&facts(&original)).unwrap(), original);
        }
    }
}
