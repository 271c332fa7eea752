//! What real CMake answered, for every row, platform and release of one case file.

mod point;
mod read;
#[cfg(test)]
mod tests;
mod write;

use crate::case::Case;
use crate::error::{IoContext, Result};
use crate::observation::Observation;
use crate::platform::{Platform, Route};
use crate::project::Setting;
use crate::releases::Version;
use crate::yaml::Document;
use indexmap::IndexMap;
use point::Point;
use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;
use std::sync::Arc;

const FORMAT: &str = "1";

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Golden {
    /// By the label of the matrix row.
    rows: IndexMap<String, Row>,
}

type Row = BTreeMap<(Platform, Point), Answer>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Answer {
    pub route: Route,
    /// Shared, since most releases answer alike.
    pub observation: Arc<Observation>,
}

/// What recording an answer did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Recorded {
    Added,
    Changed,
    Confirmed,
    /// An emulated answer never replaces a native one.
    KeptNative,
}

impl Golden {
    /// `None` if there is no such file.
    pub fn load(path: &Path) -> Result<Option<Self>> {
        path.exists()
            .then(|| Document::open(path)?.read(read::golden))
            .transpose()
    }

    /// The answer for a release, with the release that gave it if that is another one.
    ///
    /// A release that is not pinned, such as next year's, gets the answer of the last one before it.
    pub fn answer(
        &self,
        row: &str,
        platform: Platform,
        release: &Version,
    ) -> Option<(&Answer, Option<String>)> {
        let row = self.rows.get(row)?;
        let series = Point::series(release);
        if let Some(answer) = [Point::patch(release), series]
            .iter()
            .find_map(|point| row.get(&(platform, *point)))
        {
            return Some((answer, None));
        }
        let mut earlier = row
            .range((platform, Point::default())..(platform, series))
            .filter(|((_, point), _)| point.is_series());
        earlier
            .next_back()
            .filter(|_| !series.is_pinned())
            .map(|((_, point), answer)| (answer, Some(point.to_string())))
    }

    pub fn covers(&self, row: &str, platform: Platform) -> bool {
        self.rows
            .get(row)
            .is_some_and(|row| row.keys().any(|(other, _)| *other == platform))
    }

    pub fn record(&mut self, row: &str, setting: &Setting, observation: Observation) -> Recorded {
        let Setting { target, release } = setting;
        let row = self.rows.entry(row.to_owned()).or_default();
        let (series, patch) = (
            (target.platform, Point::series(release)),
            (target.platform, Point::patch(release)),
        );
        // The pinned patch release speaks for its series. Another is listed only where it differs.
        let differs_from_series = row
            .get(&series)
            .is_some_and(|answer| *answer.observation != observation);
        let is_exception = differs_from_series
            && series.1.is_pinned()
            && !crate::releases::pinned().contains(release);
        let key = if is_exception { patch } else { series };
        let old = row.get(&patch).or_else(|| row.get(&series));
        let is_same = old.is_some_and(|old| *old.observation == observation);
        let recorded = match old {
            Some(old) if old.route == Route::Native && target.route != Route::Native => {
                return if is_same {
                    Recorded::Confirmed
                } else {
                    Recorded::KeptNative
                };
            }
            Some(_) if is_same => Recorded::Confirmed,
            Some(_) => Recorded::Changed,
            None => Recorded::Added,
        };
        row.remove(&patch);
        row.insert(
            key,
            Answer {
                route: target.route,
                observation: Arc::new(observation),
            },
        );
        recorded
    }

    /// Drops the answers that no row of the case file asks for any more, and puts the rows in its order.
    pub fn prune(&mut self, cases: &[Case]) {
        let mut old = std::mem::take(&mut self.rows);
        for case in cases {
            let mut row = old.swap_remove(&case.row).unwrap_or_default();
            row.retain(|(platform, point), _| {
                case.exclusion(*platform, &point.release()).is_none()
            });
            self.rows
                .extend((!row.is_empty()).then(|| (case.row.clone(), row)));
        }
    }

    /// The rows that are recorded here but are not in the case file.
    pub fn orphaned_rows<'a>(&'a self, cases: &'a [Case]) -> impl Iterator<Item = &'a str> {
        self.rows
            .keys()
            .map(String::as_str)
            .filter(|row| !cases.iter().any(|case| case.row == *row))
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Replaces the file in one step, so that a failure leaves the old one.
    pub fn save(&self, path: &Path) -> Result<()> {
        let directory = path.parent().unwrap_or(Path::new("."));
        std::fs::create_dir_all(directory).cannot("create the directory", directory)?;
        // Made by `File::create`, so that it gets the permissions of any new file.
        let create = |path: &Path| std::fs::File::create_new(path);
        let mut file = tempfile::Builder::new()
            .prefix(".bless-")
            .make_in(directory, create)
            .cannot("write", path)?;
        file.write_all(write::text(self).as_bytes())
            .and_then(|()| file.as_file().sync_data())
            .cannot("write", path)?;
        file.persist(path)
            .map(drop)
            .map_err(|error| error.error)
            .cannot("write", path)
    }
}
