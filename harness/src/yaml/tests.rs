use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rstest::rstest;

fn read<T>(text: impl AsRef<[u8]>, read: impl FnOnce(&Node) -> Checked<T>) -> Result<T> {
    Document::from_bytes(Path::new("f.yaml"), text.as_ref())?.read(read)
}

fn first_value(text: &str) -> Result<Vec<String>> {
    read(text, |root| root.entries()?[0].1.texts())
}

#[rstest]
fn a_scalar_is_the_text_that_was_typed(
    #[values(
        "1.10",
        "010",
        "0x1F",
        "1e3",
        "ON",
        "no",
        "True",
        "~",
        "null",
        ".inf",
        "+1",
        "99999999999999999999999"
    )]
    typed: &str,
) {
    assert_eq!(first_value(&format!("key: {typed}")).unwrap(), [typed]);
    assert_eq!(
        first_value(&format!("key: [{typed}, x]")).unwrap(),
        [typed, "x"]
    );
}

#[test]
fn anchors_and_merge_keys_expand() {
    let text = "a: &a {x: 1.10, y: old}\nb: {<<: *a, y: new}\n";
    let merged = read(text, |root| {
        let fields = root.entries()?[1].1.fields(&["x", "y"])?;
        Ok([fields.text("x")?, fields.text("y")?])
    });
    assert_eq!(merged.unwrap().map(Option::unwrap), ["1.10", "new"]);
}

fn laughs() -> String {
    (1..30).fold("a0: &a0 [x, x]\n".to_owned(), |text, n| {
        format!(
            "{text}a{n}: &a{n} [{}]\n",
            format!("*a{}, ", n - 1).repeat(9)
        )
    })
}

#[rstest]
#[case::code_page(b"a: b\nc: gr\xF6\n".to_vec(), "f.yaml:2:6: the byte 0xF6", "save the file as UTF-8")]
#[case::half_a_character(b"\xFF\xFEa\0:".to_vec(), "f.yaml:1:2: the file starts as UTF-16", "save the file as UTF-8")]
#[case::control(b"a: b\nc: \x07\n".to_vec(), "f.yaml:2:4", "U+0007")]
#[case::tab("a:\n\tb: c\n".into(), "f.yaml:2:1: this line is indented with a tab", "spaces")]
#[case::no_break_space("a:\u{A0}b\nc: d\n".into(), "f.yaml:1:3: a no-break space", "type the space again")]
#[case::fence("```yaml\na: b\n```\n".into(), "f.yaml:1:1", "Markdown fence")]
#[case::repeated("a: 1\nb:\n  c: 1\n  c: 2\n".into(), "f.yaml:4:3: the key `c` is repeated", "remove one")]
#[case::bare_range("releases: >=3.12\n".into(), "f.yaml:1:12", "quote a value that starts with `>`")]
#[case::two_documents("a: 1\n---\nb: 2\n".into(), "f.yaml:2:1", "more than one")]
#[case::tag("a: !b c\n".into(), "f.yaml:1:4", "quote it")]
#[case::size("#".repeat(5 << 20).into(), "f.yaml", "limit of 4 MiB")]
#[case::brackets("[".repeat(1 << 20).into(), "f.yaml:1:501", "limit")]
#[case::depth("- ".repeat(100_000).into(), "f.yaml:1:", "limit of 32 levels")]
#[case::aliases(laughs().into(), "f.yaml:", "limit")]
#[case::large_aliases(
    format!("a: &a {}\nb: [{}]", "x".repeat(1 << 20), "*a, ".repeat(1000)).into(),
    "f.yaml:",
    "limit"
)]
#[case::alias_cycle("a: &a [*a]\n".into(), "f.yaml:1:", "limit")]
fn a_refusal_names_the_place_and_the_cause(
    #[case] text: Vec<u8>,
    #[case] start: &str,
    #[case] part: &str,
) {
    let message = read(text, |_| Ok(())).unwrap_err().to_string();
    assert!(
        message.starts_with(start) && message.contains(part),
        "{message}"
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_survives_writing_and_reading(
        text in "[-a1 :#,'\"\\\\\\[\\]{}\n\t\r~&*!|>?%@.<é\u{85}\u{a0}\u{2028}\u{1}]{0,8}"
    ) {
        let inline = Out::Inline(vec![(text.clone(), Out::texts([&text]))]);
        let entries = vec![(text.clone(), Out::text(&text)), ("other".to_owned(), Out::List(vec![inline]))];
        let written = Out::Map(entries).document();
        let found = read(&written, |root| {
            let [(key, value), (_, list)] = root.entries()? else { panic!("{written}") };
            let (inner_key, inner) = &list.items()[0].entries()?[0];
            Ok([key.text()?, value.text()?, inner_key.text()?, inner.items()[0].text()?].map(str::to_owned))
        });
        prop_assert_eq!(found, Ok([(); 4].map(|()| text.clone())), "{}", written);
    }

    #[test]
    fn no_bytes_make_the_reader_panic(
        bytes in prop::collection::vec(prop::sample::select(&b"a:- \n\t[]{}&*!|>'\"#\0\xFF\xFE\xC3"[..]), 0..24)
    ) {
        if let Err(error) = read(bytes, |_| Ok(())) {
            prop_assert!(error.file.is_some());
        }
    }
}
