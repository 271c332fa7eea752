//! Which answers a golden must hold.

use crate::case::{Case, Need};
use crate::golden::{Golden, Row};
use crate::plan::Setting;
use crate::platform::{Platform, Route, Target, Volume};
use crate::subject::route_obstacle;
use crate::yaml::Word;

pub(super) fn needs_real_machine(case: &Case) -> bool {
    [Need::Machine, Need::RealMac, Need::RealWindows]
        .iter()
        .any(|need| case.needs(*need))
}

/// Why a live run on `target` is not held to an answer that was obtained in another way, if it is not.
///
/// CMake that is built for a Mac spells paths as the disk does, and Linux CMake on the same kind of volume does not.
pub(super) fn no_stand_in(case: &Case, answered: Target, target: Target) -> Option<&'static str> {
    let stands_in = answered.route == Route::DarwinTarget && target.route == Route::Native;
    (stands_in && (case.needs(Need::OwnHost) || answered.volume == Volume::IgnoresCase))
        .then_some("only a real Mac can give its golden, and none has")
}

/// Why a golden may lack an answer for this platform, if it may.
pub(super) fn excuse(case: &Case, row: Option<&Row>, platform: Platform) -> Option<&'static str> {
    // Windows runs are slow, so their goldens may leave releases out.
    let is_left_out = platform == Platform::Windows && row.is_some_and(|row| row.covers(platform));
    route_obstacle(case, Target::from_linux(platform))
        .or(is_left_out.then_some("no Windows golden for this release"))
}

/// What a replay of every series and platform would find missing.
pub(crate) fn unblessed(rows: &[Case], golden: &Golden) -> Vec<Setting> {
    let lacks = |case: &Case, setting: &Setting| {
        let (row, platform) = (golden.row(case), setting.target.platform);
        !needs_real_machine(case)
            && case.project.is_none()
            && case.exclusion(platform, &setting.release).is_none()
            && row.and_then(|row| row.answer(setting)).is_none()
            && excuse(case, row, platform).is_none()
    };
    let settings = Platform::ALL.iter().flat_map(|platform| {
        let target = Target::from_linux(*platform);
        crate::releases::pinned()
            .into_iter()
            .map(move |release| Setting { target, release })
    });
    settings
        .filter(|setting| rows.iter().any(|case| lacks(case, setting)))
        .collect()
}
