use super::*;
use crate::corpus::Selection;
use crate::platform::Platform;
use crate::releases::every_pinned;
use rstest::rstest;

fn fault(text: &str) -> Fault {
    let document = Document::from_bytes(Path::new("fault.yaml"), text.as_bytes()).unwrap();
    document.read(Fault::read).unwrap()
}

/// Where the golden of the fault's case does not bear out its dates.
fn contradictions(fault: &Fault) -> Vec<String> {
    let path = format!(
        "{}/../cases/{}.yaml",
        env!("CARGO_MANIFEST_DIR"),
        fault.case
    );
    let file = Selection::of(&[path.into()]).unwrap().files.remove(0);
    let (rows, golden) = (file.load().unwrap().rows, file.golden().unwrap().unwrap());
    let answers = |release: &Version| {
        let applying = rows
            .iter()
            .filter(|case| case.exclusion(Platform::Linux, release).is_none());
        let recorded =
            applying.flat_map(|case| golden.row(case).unwrap().answers(Platform::Linux, release));
        Vec::from_iter(recorded.map(|answer| answer.observation.clone()))
    };
    let mut releases = every_pinned();
    releases.retain(|release| !answers(release).is_empty());
    if !releases.iter().any(|release| fault.is_in(release)) {
        return vec!["no recorded release has it".to_owned()];
    }
    let mut found = Vec::new();
    let mut turns = releases
        .windows(2)
        .filter(|pair| fault.is_in(&pair[0]) != fault.is_in(&pair[1]))
        .peekable();
    // With no release to contrast it with, only a crash is plainly a fault.
    let crashes = |release: &Version| answers(release).iter().any(|answer| answer.is_crash());
    if turns.peek().is_none() && !releases.iter().all(crashes) {
        found.push("no recorded release is free of it".to_owned());
    }
    for pair in turns.filter(|pair| answers(&pair[0]) == answers(&pair[1])) {
        found.push(format!("{} and {} answer alike", pair[0], pair[1]));
    }
    found
}

#[test]
fn the_goldens_change_where_each_fault_comes_and_goes() {
    let of_fault = |fault: &Fault| {
        Vec::from_iter(
            contradictions(fault)
                .iter()
                .map(|it| format!("{}: {it}", fault.case)),
        )
    };
    assert_eq!(Vec::from_iter(FAULTS.iter().flat_map(of_fault)), [""; 0]);
}

#[rstest]
#[case("since: 3.24.0, fixed: 3.24.1", "3.24.0 and 3.24.1 answer alike")]
#[case("since: 3.24.0", "no recorded release is free of it")]
#[case("since: 3.22.0, fixed: 3.22.1", "no recorded release has it")]
fn a_wrong_date_is_noticed(#[case] dates: &str, #[case] expected: &str) {
    let fault = fault(&format!(
        "{{what: W, case: regressions/fetched-package-exact-version, {dates}}}"
    ));
    assert_eq!(contradictions(&fault), [expected]);
}

#[test]
fn every_regression_case_is_in_the_ledger() {
    let folder = format!("{}/../cases/regressions", env!("CARGO_MANIFEST_DIR"));
    let mut files = Selection::of(&[folder.into()]).unwrap().files;
    files.retain(|file| !FAULTS.iter().any(|fault| fault.case == file.id));
    assert_eq!(Vec::from_iter(files.iter().map(|file| &file.id)), [""; 0]);
}

#[rstest]
#[case("3.31.10", false)]
#[case("4.0.0-rc1", true)]
#[case("4.0.4", true)]
#[case("4.0.5", false)]
#[case("4.1.2-msvc1", true)]
#[case("4.1.3", false)]
#[case("4.2.0", false)]
fn a_backported_fix_holds_in_its_own_series(#[case] release: Version, #[case] expected: bool) {
    let fault = fault("{what: W, case: c, since: 4.0.0, fixed: [4.0.5, 4.1.3]}");
    assert_eq!(fault.is_in(&release), expected);
}

#[rstest]
#[case(&["4.0.3"], "fixed in 4.0.5 and 4.1.3")]
#[case(&["4.1.0"], "fixed in 4.1.3")]
#[case(&["4.0.0", "4.0.3", "4.0.5", "4.1.2"], "in 4.0.0-4.0.3 4.1.2; fixed in 4.0.5 and 4.1.3")]
fn a_listing_names_the_cures_that_lie_ahead(#[case] releases: &[&str], #[case] expected: &str) {
    let releases = Vec::from_iter(releases.iter().map(|it| it.parse::<Version>().unwrap()));
    let line = format!("\n    {expected}; case regressions/relative-root-keeps-version\n");
    assert!(listing(&releases).contains(&line), "{}", listing(&releases));
}

#[rstest]
#[case(("find_package", "ZLIB"), "3.26.4", Some("CMake 3.26.4 has a known fault, fixed in 3.27.4: FindZLIB misreads"))]
#[case(("pkg_check_modules", "GLIB"), "3.16.3", Some("takes a directory that comes with -isystem"))]
#[case(("find_package", "ZLIB"), "3.31.10", None)]
#[case(("find_library", "ZLIB"), "3.26.4", None)]
#[case(("find_package", "fmt"), "4.1.2", None)]
fn only_the_faults_of_a_projects_own_lookups_concern_it(
    #[case] lookup: (&str, &str),
    #[case] release: Version,
    #[case] expected: Option<&str>,
) {
    let lines = Vec::from_iter(
        concerning([lookup], [&release])
            .iter()
            .map(Entry::to_string),
    );
    assert_eq!(lines.len(), expected.iter().count(), "{lines:?}");
    assert!(
        lines
            .iter()
            .zip(expected)
            .all(|(line, part)| line.contains(part)),
        "{lines:?}"
    );
}
