use std::ops::Range;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rstest::rstest;

use super::syntax::{self, Alternatives, Node, Repeat};
use super::{Regex, VISIBLE_GROUPS};

#[rstest]
#[case::nested_repeats("(a+)+b")]
#[case::overlapping_branches("^(a|aa)*b")]
#[case::adjacent_runs("a*a*a*a*a*a*b")]
fn exploding_patterns_finish(#[case] pattern: &str) {
    let text = "a".repeat(50_000);
    assert_eq!(Regex::new(pattern).unwrap().find(&text), Ok(None));
}

#[test]
fn a_long_loop_needs_no_call_stack() {
    let text = "ab".repeat(100_000);
    let found = Regex::new("(a|b)*").unwrap().find(&text).unwrap().unwrap();
    assert_eq!(found.get(1), Some(text.len() - 1..text.len()));
}

type Groups = [Option<Range<usize>>; VISIBLE_GROUPS];
type Then<'a> = &'a dyn Fn(usize, Groups) -> Option<Groups>;

/// The definition of a match: plain backtracking over the tree.
struct Reference<'a>(&'a str);

impl Reference<'_> {
    fn any(
        &self,
        branches: &Alternatives,
        at: usize,
        groups: Groups,
        then: Then,
    ) -> Option<Groups> {
        (branches.iter()).find_map(|branch| self.all(branch, at, groups.clone(), then))
    }

    fn all(&self, nodes: &[Node], at: usize, groups: Groups, then: Then) -> Option<Groups> {
        match nodes {
            [] => then(at, groups),
            [first, rest @ ..] => self.one(first, at, groups, &|at, g| self.all(rest, at, g, then)),
        }
    }

    fn many(&self, node: &Node, at: usize, groups: Groups, then: Then) -> Option<Groups> {
        self.one(node, at, groups.clone(), &|at, g| {
            self.many(node, at, g, then)
        })
        .or_else(|| then(at, groups))
    }

    fn one(&self, node: &Node, at: usize, groups: Groups, then: Then) -> Option<Groups> {
        match node {
            Node::TextStart => (at == 0).then(|| then(at, groups))?,
            Node::TextEnd => (at == self.0.len()).then(|| then(at, groups))?,
            Node::OneOf(set) => {
                let next = self.0[at..].chars().next().filter(|&c| set.contains(c))?;
                then(at + next.len_utf8(), groups)
            }
            Node::Group(number, branches) => self.any(branches, at, groups, &|end, mut groups| {
                if let Some(group) = groups.get_mut(*number) {
                    *group = Some(at..end);
                }
                then(end, groups)
            }),
            Node::Repeat(Repeat::AtMostOnce, body) => self
                .one(body, at, groups.clone(), then)
                .or_else(|| then(at, groups)),
            Node::Repeat(Repeat::AnyNumber, body) => self.many(body, at, groups, then),
            Node::Repeat(Repeat::AtLeastOnce, body) => {
                self.one(body, at, groups, &|at, g| self.many(body, at, g, then))
            }
        }
    }

    fn find(&self, tree: &Alternatives) -> Option<Groups> {
        let mut starts = (0..=self.0.len()).filter(|&at| self.0.is_char_boundary(at));
        starts.find_map(|start| {
            self.any(tree, start, Groups::default(), &|end, mut groups| {
                groups[0] = Some(start..end);
                Some(groups)
            })
        })
    }
}

fn patterns() -> impl Strategy<Value = String> {
    "[abé.^$][*+?]?|\\[\\^?a\\][*+]?".prop_recursive(3, 12, 3, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(|parts| parts.concat()),
            (inner.clone(), inner, "\\|?", "[*+?]?")
                .prop_map(|(a, b, bar, repeat)| format!("({a}{bar}{b}){repeat}")),
        ]
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), cases: 1000, ..Config::default() })]

    #[test]
    fn remembering_visits_changes_no_result(pattern in patterns(), text in "[abé]{0,8}") {
        if let Ok((tree, _)) = syntax::parse(&pattern) {
            let found = Regex::new(&pattern).unwrap().find(&text).unwrap();
            let groups = found.map(|found| std::array::from_fn(|group| found.get(group)));
            prop_assert_eq!(groups, Reference(&text).find(&tree));
        }
    }

    #[test]
    fn escaped_text_matches_just_itself(text in "[\\x01-\\xff]{0,20}") {
        let escaped: String = text.chars().flat_map(|c| ['\\', c]).collect();
        let found = Regex::new(&escaped).unwrap().find(&text).unwrap();
        prop_assert_eq!(found.map(|found| found.whole()), Some(0..text.len()));
    }
}
