use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::read::read;
use super::value::{Dialect, Value};
use super::write::indented;
use crate::text;

fn values() -> impl Strategy<Value = Value> {
    let string = || "[\\x00-\\x7fé😀]{0,6}".prop_map(|string| text::from_bytes(string.as_bytes()));
    let plain = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::Boolean),
        any::<i64>().prop_map(|number| Value::Integer(number.into())),
        prop::num::f64::NORMAL.prop_map(Value::Real),
        (-1e6..1e6).prop_map(Value::Real),
        string().prop_map(Value::String),
    ];
    plain.prop_recursive(3, 20, 4, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Value::Array),
            prop::collection::btree_map(string(), inner, 0..4).prop_map(Value::Object),
        ]
    })
}

#[test]
fn endless_nesting_is_an_error() {
    let error = read(&"[".repeat(100_000), Dialect::Revised).unwrap_err();
    assert!(error.to_string().contains("levels of nesting"), "{error}");
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), ..Config::default() })]

    #[test]
    fn what_is_written_reads_back(value in values()) {
        for dialect in [Dialect::Original, Dialect::Revised] {
            prop_assert_eq!(&read(&indented(&value, dialect), dialect).unwrap(), &value);
        }
    }
}
