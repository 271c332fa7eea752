//! A case or golden means the same however an editor saved it.

use crate::support::Folder;
use rstest::rstest;

const CASE: &str = "\
title: Größe
tree:
  größe/ZedConfig.cmake: |
    set(Zed_TEXT \"two
    lines\")
cache:
  CMAKE_PREFIX_PATH: [$ROOT/größe]
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/größe}
";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[rstest]
#[case::byte_order_mark(|text: &str| format!("\u{FEFF}{text}").into_bytes())]
#[case::utf16_le(|text: &str| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes))]
#[case::utf16_be(|text: &str| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes))]
#[case::utf16_unmarked(|text: &str| utf16(text, u16::to_le_bytes))]
#[case::crlf(|text: &str| text.replace('\n', "\r\n").into_bytes())]
#[case::cr(|text: &str| text.replace('\n', "\r").into_bytes())]
#[case::trailing_spaces(|text: &str| text.replace('\n', " \t \n").into_bytes())]
#[case::no_last_newline(|text: &str| text.trim_end().into())]
#[case::comments(|text: &str| format!("# mine\n---\n{text}\n# end\n").into_bytes())]
fn a_resaved_case_and_golden_still_agree(#[case] save: fn(&str) -> Vec<u8>) {
    let folder = Folder::with("cases/ünï.yaml", CASE);
    folder.run("bless --cmake latest").exits(0);
    folder.write("golden/ünï.yaml", save(&folder.read("golden/ünï.yaml")));
    std::fs::remove_file(folder.path("cases/ünï.yaml")).unwrap();
    folder.write("cases/ünï.yml", save(CASE));
    folder
        .run("--cmake latest")
        .exits(0)
        .says("1 result: 1 agree");
}
