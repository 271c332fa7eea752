//! `string(TIMESTAMP)` and `file(TIMESTAMP)`.

use std::time::{Duration, SystemTime};

use tz::{DateTime, TimeZone, TimeZoneSettings};

use super::arguments::{fail, usage, whole_integer};
use crate::lang::{Interpreter, Outcome};
use crate::release::change;

const DAYS: [&str; 7] = [
    "Sunday",
    "Monday",
    "Tuesday",
    "Wednesday",
    "Thursday",
    "Friday",
    "Saturday",
];
#[rustfmt::skip]
const MONTHS: [&str; 12] = [
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
];

/// The optional arguments that both commands end with.
struct Style<'a> {
    format: &'a str,
    is_utc: bool,
}

impl<'a> Style<'a> {
    fn parse(args: &'a [String]) -> Outcome<Self> {
        let (format, is_utc) = match args {
            [] => ("", false),
            [utc] if utc == "UTC" => ("", true),
            [format] => (&format[..], false),
            [format, utc] if utc == "UTC" => (if format == "UTC" { "" } else { &format[..] }, true),
            _ => return usage("TIMESTAMP ... [<format>] [UTC]"),
        };
        let format = match format {
            "" if is_utc => "%Y-%m-%dT%H:%M:%SZ",
            "" => "%Y-%m-%dT%H:%M:%S",
            given => given,
        };
        Ok(Self { format, is_utc })
    }

    /// Empty if the time is beyond the calendar.
    fn apply(&self, cx: &Interpreter, seconds: i64, nanoseconds: u32) -> String {
        let zone = if self.is_utc {
            posix_zone("GMT0")
        } else {
            local_zone(cx)
        };
        let zone = zone.unwrap_or_else(TimeZone::utc);
        let Ok(time) = DateTime::from_timespec(seconds, nanoseconds, zone.as_ref()) else {
            return String::new();
        };
        let mut text = String::new();
        let mut characters = self.format.chars();
        while let Some(character) = characters.next() {
            match (character == '%').then(|| characters.next()).flatten() {
                Some(specifier) => {
                    text += &field(cx, &time, specifier).unwrap_or_else(|| format!("%{specifier}"))
                }
                None => text.push(character),
            }
        }
        text
    }
}

pub(super) fn string_timestamp(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, style @ ..] = args else {
        return usage("TIMESTAMP <out-var> [<format>] [UTC]");
    };
    let style = Style::parse(style)?;
    let fixed = cx
        .environment
        .get("SOURCE_DATE_EPOCH")
        .filter(|epoch| !epoch.is_empty() && cx.has(change::SOURCE_DATE_EPOCH));
    let (seconds, nanoseconds) = match fixed.map(whole_integer) {
        Some(Some(seconds)) => (seconds, 0),
        Some(None) => return fail("The environment's SOURCE_DATE_EPOCH is not an integer."),
        None => since_epoch(SystemTime::now()),
    };
    cx.set(out, style.apply(cx, seconds, nanoseconds));
    Ok(())
}

pub(super) fn file_timestamp(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [file, out, style @ ..] = args else {
        return usage("TIMESTAMP <file> <out-var> [<format>] [UTC]");
    };
    let style = Style::parse(style)?;
    let file = if cx.has(change::TIMESTAMP_FROM_SOURCE_DIR) {
        super::file::in_source_dir(cx, file)
    } else {
        file.clone()
    };
    let modified = cx
        .files
        .metadata(&file)
        .map(|found| since_epoch(found.modified));
    cx.set(
        out,
        modified
            .map(|(seconds, nanoseconds)| style.apply(cx, seconds, nanoseconds))
            .unwrap_or_default(),
    );
    Ok(())
}

fn since_epoch(time: SystemTime) -> (i64, u32) {
    let elapsed = time
        .duration_since(SystemTime::UNIX_EPOCH)
        .unwrap_or(Duration::ZERO);
    (elapsed.as_secs().cast_signed(), elapsed.subsec_nanos())
}

/// The zone that `TZ` or `/etc/localtime` names. A Windows host has neither as a rule.
fn local_zone(cx: &Interpreter) -> Option<TimeZone> {
    let name = cx
        .environment
        .get("TZ")
        .map_or("/etc/localtime", |name| name.trim_start_matches(':'));
    let file = if name.starts_with('/') {
        name.to_owned()
    } else {
        format!("/usr/share/zoneinfo/{name}")
    };
    match cx.files.read(&file) {
        Ok(data) => TimeZone::from_tz_data(&data).ok(),
        Err(_) => posix_zone(name),
    }
}

fn posix_zone(rule: &str) -> Option<TimeZone> {
    TimeZoneSettings::new(&[], |_| Err("files are read through the host".into()))
        .parse_posix_tz(rule)
        .ok()
}

fn field(cx: &Interpreter, time: &DateTime, specifier: char) -> Option<String> {
    let two_digits = |number: i32| format!("{number:02}");
    let day = DAYS.get(usize::from(time.week_day()))?;
    let month = MONTHS.get(usize::from(time.month()) - 1)?;
    Some(match specifier {
        'Y' => time.year().to_string(),
        'y' => two_digits(time.year().rem_euclid(100)),
        'm' => two_digits(time.month().into()),
        'd' => two_digits(time.month_day().into()),
        'H' => two_digits(time.hour().into()),
        'I' => two_digits((i32::from(time.hour()) + 11) % 12 + 1),
        'M' => two_digits(time.minute().into()),
        'S' => two_digits(time.second().into()),
        'j' => format!("{:03}", time.year_day() + 1),
        'w' => time.week_day().to_string(),
        'U' => two_digits((i32::from(time.year_day()) + 7 - i32::from(time.week_day())) / 7),
        's' => time.unix_time().to_string(),
        'a' if cx.has(change::TIMESTAMP_SHORT_NAMES) => day[..3].into(),
        'b' if cx.has(change::TIMESTAMP_SHORT_NAMES) => month[..3].into(),
        '%' if cx.has(change::SOURCE_DATE_EPOCH) => "%".into(),
        'A' if cx.has(change::TIMESTAMP_FULL_NAMES) => (*day).into(),
        'B' if cx.has(change::TIMESTAMP_FULL_NAMES) => (*month).into(),
        'V' if cx.has(change::TIMESTAMP_ISO_WEEK) => two_digits(iso_week(time)?),
        'f' if cx.has(change::TIMESTAMP_MICROSECONDS) => {
            format!("{:06}", time.nanoseconds() / 1000)
        }
        'Z' if cx.has(change::TIMESTAMP_ZONE) => {
            time.local_time_type().time_zone_designation().into()
        }
        'z' if cx.has(change::TIMESTAMP_ZONE) => {
            let minutes = time.local_time_type().ut_offset() / 60;
            format!("{:+05}", minutes / 60 * 100 + minutes % 60)
        }
        _ => return None,
    })
}

/// A week belongs to the year that its Thursday is in.
fn iso_week(time: &DateTime) -> Option<i32> {
    let days_since_monday = (i64::from(time.week_day()) + 6) % 7;
    let thursday = time.unix_time() + (3 - days_since_monday) * 86_400;
    let thursday = DateTime::from_timespec_and_local(thursday, 0, *time.local_time_type()).ok()?;
    Some(i32::from(thursday.year_day()) / 7 + 1)
}
