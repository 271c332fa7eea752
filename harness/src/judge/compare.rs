//! Two sides of one case: two releases, or a project with something varied. `compare`, `bisect` and `fuzz` judge here.

use super::{Column, Reply, TimeLimit, Verdict};
use crate::case::{Case, Variation};
use crate::experiment::{Contrast, Side, View};
use crate::observation::{Key, Observation, Section, UNSPECIFIED, Value};
use crate::plan::{Setting, guessed_targets};
use crate::report::Outcome;
use std::collections::BTreeSet;

/// What sets the two sides of a project apart, besides their releases.
#[derive(Clone, Debug, Default)]
pub(crate) struct Variations(pub [Variation; 2]);

/// What one side replied.
pub(crate) struct Answered {
    pub column: Column,
    pub case: Case,
    pub reply: Reply,
}

impl Answered {
    pub fn ask(case: Case, column: &Column, time_limit: TimeLimit) -> Result<Self, Box<Verdict>> {
        Ok(Self {
            reply: Reply::of(&case, column, time_limit)?,
            column: column.clone(),
            case,
        })
    }

    pub fn name(&self) -> String {
        format!("CMake {}", self.column.setting.release)
    }
}

/// Both sides' replies. A project's two configures run at the same time.
pub(crate) fn ask_both(
    case: &Case,
    columns: [&Column; 2],
    variations: &Variations,
    time_limit: TimeLimit,
) -> Result<[Answered; 2], Box<Verdict>> {
    let case = Column::with_common_generator(case, &columns);
    let ask = |side: usize| {
        let case = case.with_project(|project| project.variation = variations.0[side].clone());
        Answered::ask(case, columns[side], time_limit)
    };
    let (old, new) = match case.project {
        Some(_) => rayon::join(|| ask(0), || ask(1)),
        None => (Ok(ask(0)?), ask(1)),
    };
    Ok([old?, new?])
}

pub(crate) fn compare(
    case: &Case,
    columns: [&Column; 2],
    variations: &Variations,
    time_limit: TimeLimit,
) -> Verdict {
    if let Some(reason) = columns[0].exclusion(case) {
        let mut verdict = Verdict::new(columns[1].setting.target.route);
        verdict.skip(reason);
        return verdict;
    }
    match ask_both(case, columns, variations, time_limit) {
        Ok([old, new]) => between([&old, &new], time_limit),
        Err(obstacle) => *obstacle,
    }
}

pub(crate) fn between(sides: [&Answered; 2], time_limit: TimeLimit) -> Verdict {
    let [old, new] = sides;
    let mut verdict = Verdict::new(new.column.setting.target.route);
    let [first, second] = labels(sides);
    match (old.reply.breakdown(), new.reply.breakdown()) {
        (None, None) => {
            let [before, after] = comparable(
                &new.case,
                sides.map(|it| (&it.column.setting, &it.reply.observation)),
            );
            verdict.compare(
                Outcome::Differ,
                (&old.name(), &before),
                (&new.name(), &after),
            );
        }
        (Some(how), None) => verdict.add(
            Outcome::Differ,
            format!("{first} {how}, and {second} does not"),
            "",
        ),
        (None, Some(how)) => verdict.add(
            Outcome::Differ,
            format!("{second} {how}, and {first} does not"),
            "",
        ),
        _ if old.reply.is_own_crash() && new.reply.is_own_crash() => {
            verdict.add(Outcome::Agree, "both crash", "")
        }
        (Some(one), Some(other)) => verdict.add(
            Outcome::Error,
            format!("{first} {one}, and {second} {other}"),
            "",
        ),
    }
    match contrast(sides, time_limit) {
        Some(contrast) => drop(verdict.contrast(Outcome::Differ, contrast)),
        None => sides
            .iter()
            .for_each(|side| verdict.quote(side.name(), &side.reply.stderr)),
    }
    verdict.unspecified = old.reply.unspecified.max(new.reply.unspecified);
    verdict.baseline = Some((
        old.column.setting.release.clone(),
        old.reply.observation.clone(),
    ));
    verdict.answer = Some(new.reply.observation.clone().into());
    verdict
}

/// `None` for a case without a project.
pub(crate) fn contrast(sides: [&Answered; 2], time_limit: TimeLimit) -> Option<Contrast> {
    let side = |answered: &Answered, label| {
        Some(Side {
            label,
            recording: answered.reply.recording.clone()?,
            runner: answered.column.runner(&answered.case, time_limit),
        })
    };
    let [first, second] = labels(sides);
    let has_other_sources = sides[0].case.project.as_ref()?.variation.revision.is_some();
    let view = if has_other_sources {
        View::Outside
    } else {
        View::Whole
    };
    Some(Contrast::new(
        sides[1].case.project.as_ref()?,
        [side(sides[0], first)?, side(sides[1], second)?],
        view,
    ))
}

fn labels(sides: [&Answered; 2]) -> [String; 2] {
    let variation = |side: &Answered| {
        side.case
            .project
            .as_ref()
            .map(|it| it.variation.clone())
            .unwrap_or_default()
    };
    Variations(sides.map(variation)).labels(sides.map(|side| &side.column))
}

impl Variations {
    /// What sets each side apart from the other.
    pub fn labels(&self, columns: [&Column; 2]) -> [String; 2] {
        let [first, second] = &self.0;
        let releases = columns.map(|column| format!("CMake {}", column.setting.release));
        let variables = second.environment.iter().map(|(name, value)| match value {
            Some(value) if value.len() <= 100 => format!("{name}={value}"),
            _ => format!("another {name}"),
        });
        let minimum = second
            .minimum
            .iter()
            .map(|version| format!("minimum {version}"));
        let given = Vec::from_iter(
            minimum
                .chain(second.arguments.iter().cloned())
                .chain(variables),
        )
        .join(" ");
        let given = (!given.is_empty()).then(|| format!("with {given}"));
        let label = |side: usize, own: Option<String>, otherwise: &str| match (
            releases[0] == releases[1],
            own,
        ) {
            (true, own) => [otherwise.to_owned()]
                .into_iter()
                .chain(own)
                .collect::<Vec<_>>()
                .join(" "),
            (false, own) => [releases[side].clone()]
                .into_iter()
                .chain(own)
                .collect::<Vec<_>>()
                .join(" "),
        };
        match (&first.revision, given) {
            (None, None) if releases[0] == releases[1] => [
                format!("the first {}", releases[0]),
                format!("the second {}", releases[1]),
            ],
            (None, given) => [
                label(0, None, "the project as it is"),
                label(1, given, "the project"),
            ],
            (Some(revision), given) => [
                label(0, Some(format!("at {revision}")), "the project"),
                label(1, given, "the work tree"),
            ],
        }
    }
}

/// What two releases can be compared in: what both were asked, what both can tell, and what both specify.
pub(crate) fn comparable(case: &Case, sides: [(&Setting, &Observation); 2]) -> [Observation; 2] {
    let settings = sides.map(|(setting, _)| setting);
    let is_asked_of_both = |section| match section {
        Section::Step(number) => case.steps.get(number.wrapping_sub(1)).is_none_or(|step| {
            settings
                .iter()
                .all(|it| step.scope.contains(it.target.platform, &it.release))
        }),
        _ => true,
    };
    let mut observations = sides.map(|(_, observation)| observation.of_steps().into_owned());
    let mut unlisted = BTreeSet::new();
    if settings.iter().any(|setting| !setting.lists_targets()) {
        let guessed = guessed_targets(case);
        let targets = observations
            .iter()
            .flat_map(|it| it.0.keys())
            .filter_map(|key| key.name.strip_suffix(" (TYPE)"));
        unlisted.extend(
            targets
                .filter(|target| !guessed.contains(*target))
                .map(str::to_owned),
        );
    }
    let is_unlisted = |name: &str| {
        let (target, aspect) = name.rsplit_once(" (").unwrap_or_default();
        unlisted.contains(target) && aspect.starts_with(char::is_uppercase)
    };
    for observation in &mut observations {
        observation
            .0
            .retain(|key, _| is_asked_of_both(key.section) && !is_unlisted(&key.name));
    }
    let settled = settled_by_one(&observations);
    let mut specified = Observation::specified_in_both(observations.clone());
    for (side, whole) in specified.iter_mut().zip(observations) {
        side.0
            .extend(whole.0.into_iter().filter(|(key, _)| settled.contains(key)));
    }
    specified
}

/// The config files that one release chooses and the other leaves to the file system. Whichever the file system
/// would list first, that rule is a change.
fn settled_by_one([a, b]: &[Observation; 2]) -> Vec<Key> {
    let is_open = |value: &Value| value.items() == [UNSPECIFIED];
    let configs = a.0.iter().filter(|(key, _)| key.name.ends_with("_CONFIG"));
    configs
        .filter(|(key, value)| {
            b.0.get(*key)
                .is_some_and(|other| is_open(value) != is_open(other))
        })
        .map(|(key, _)| key.clone())
        .collect()
}
