//! `math`.

mod expression;

use super::arguments::{Subcommand, dispatch, fail, usage, whole_integer};
use crate::lang::{Interpreter, Outcome};
use crate::os::Os;
use crate::release::change;
use expression::Dialect;

const SUBCOMMANDS: &[Subcommand] = &[
    ("EXPR", None, expr),
    ("INCREMENT", Some(change::MATH_INCREMENT), |cx, args| {
        step(cx, args, 1)
    }),
    ("DECREMENT", Some(change::MATH_INCREMENT), |cx, args| {
        step(cx, args, -1)
    }),
];

pub(super) fn math(cx: &mut Interpreter, args: &[String]) -> Outcome {
    dispatch(cx, SUBCOMMANDS, args)
}

fn expr(cx: &mut Interpreter, args: &[String]) -> Outcome {
    const SIGNATURE: &str = "EXPR <variable> <expression> [OUTPUT_FORMAT DECIMAL|HEXADECIMAL]";
    let dialect = Dialect {
        has_signs: cx.has(change::MATH_SIGNS),
        has_complement: cx.has(change::MATH_COMPLEMENT),
        is_wide: cx.has(change::MATH_64_BITS),
        is_windows: cx.os() == Os::Windows,
    };
    let (out, text, option, format) = match args {
        [out, text] => (out, text, "OUTPUT_FORMAT", "DECIMAL"),
        [out, text, option, format] if dialect.is_wide => (out, text, &option[..], &format[..]),
        _ => return usage(SIGNATURE),
    };
    if dialect.is_wide {
        cx.set(out, "ERROR");
    }
    if option != "OUTPUT_FORMAT" || !matches!(format, "DECIMAL" | "HEXADECIMAL") {
        return usage(SIGNATURE);
    }
    let result = expression::evaluate(text, dialect)
        .or_else(|error| fail(format!("Cannot evaluate \"{text}\": {error}.")))?;
    if let Some(stray) = result.stray.filter(|_| dialect.is_wide) {
        cx.author_warning(&format!(
            "The character '{stray}' in \"{text}\" means nothing and is skipped."
        ));
    } else if result.overflowed && cx.has(change::MATH_OVERFLOW_WARNING) {
        cx.author_warning(&format!(
            "\"{text}\" overflows 64 bits, or shifts out of range."
        ));
    }
    let value = result.value;
    cx.set(
        out,
        if format == "DECIMAL" {
            value.to_string()
        } else {
            format!("{value:#x}")
        },
    );
    Ok(())
}

fn step(cx: &mut Interpreter, args: &[String], amount: i64) -> Outcome {
    let [name] = args else {
        return usage("INCREMENT|DECREMENT <variable>");
    };
    let Some(value) = cx.get(name).and_then(whole_integer::<i64>) else {
        return fail(format!(
            "The variable {name} does not hold a decimal integer."
        ));
    };
    let (value, overflowed) = value.overflowing_add(amount);
    if overflowed {
        cx.author_warning(&format!("{name} overflows 64 bits."));
    }
    cx.set(name, value.to_string());
    Ok(())
}
