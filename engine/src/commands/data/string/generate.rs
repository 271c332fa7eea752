//! The subcommands of `string` that make text from numbers: `ASCII`, `RANDOM` and `UUID`.

use crate::commands::data::arguments::{check_length, fail, leading_integer, unexpected, usage};
use crate::hash;
use crate::lang::{Interpreter, Outcome};
use crate::release::change;
use crate::text;

#[derive(Clone, Default)]
struct RandomGenerator(Option<fastrand::Rng>);

pub(super) fn ascii(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [codes @ .., out] = args else {
        return usage("ASCII <number>... <out-var>");
    };
    if codes.is_empty() {
        return usage("ASCII <number>... <out-var>");
    }
    let characters = codes
        .iter()
        .map(|code| match u8::try_from(leading_integer(code)) {
            Ok(byte @ 1..) => Ok(char::from(byte)),
            _ => fail(format!("\"{code}\" is not a character code from 1 to 255.")),
        });
    cx.set(out, characters.collect::<Result<String, _>>()?);
    Ok(())
}

/// A seed repeats a sequence, but not CMake's, which depends on its C library.
pub(super) fn random(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let Some((out, options)) = args.split_last().filter(|_| !matches!(args.len(), 2 | 4)) else {
        return usage(
            "RANDOM [LENGTH <length>] [ALPHABET <alphabet>] [RANDOM_SEED <seed>] <out-var>",
        );
    };
    let mut length = 5;
    let mut seed = None;
    let mut alphabet = Vec::new();
    let mut options = options.iter();
    while let Some(option) = options.next() {
        let mut value = || options.next().map_or("", String::as_str);
        match option.as_str() {
            "LENGTH" => length = leading_integer(value()),
            "ALPHABET" => alphabet = value().chars().collect(),
            "RANDOM_SEED" => seed = Some(leading_integer(value()).cast_unsigned()),
            _ => {}
        }
    }
    let Ok(length @ 1..) = usize::try_from(length) else {
        return fail("The LENGTH must be 1 or more.");
    };
    check_length(length)?;
    if cx.state::<RandomGenerator>().0.is_none()
        || (seed.is_some() && !cx.has(change::RANDOM_SEEDED_ONCE))
    {
        cx.state_mut::<RandomGenerator>().0 = seed.map(fastrand::Rng::with_seed);
    }
    let random = cx.state_mut::<RandomGenerator>().0.get_or_insert_default();
    let pick = |_| {
        random
            .choice(&alphabet)
            .copied()
            .unwrap_or_else(|| random.alphanumeric())
    };
    let text: String = (0..length).map(pick).collect();
    cx.set(out, text);
    Ok(())
}

pub(super) fn uuid(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, options @ ..] = args else {
        return usage("UUID <out-var> NAMESPACE <uuid> NAME <name> TYPE MD5|SHA1 [UPPER]");
    };
    let (mut namespace, mut name, mut kind, mut is_upper) = ("", "", "", false);
    let mut options = options.iter();
    while let Some(option) = options.next() {
        let setting = match option.as_str() {
            "NAMESPACE" => &mut namespace,
            "NAME" => &mut name,
            "TYPE" => &mut kind,
            "UPPER" => {
                is_upper = true;
                continue;
            }
            _ => return unexpected(option),
        };
        *setting = options
            .next()
            .map_or_else(|| fail(format!("{option} needs a value.")), Ok)?;
    }
    let Some(namespace) = parse_uuid(namespace) else {
        return fail(format!("The NAMESPACE \"{namespace}\" is not a UUID."));
    };
    let input = [&namespace.to_be_bytes(), &text::to_bytes(name)[..]].concat();
    let (mut bytes, version) = match kind {
        "MD5" => (hash::digest::<md5::Md5>(&input), 3),
        "SHA1" => (hash::digest::<sha1::Sha1>(&input), 5),
        _ => return fail(format!("The TYPE \"{kind}\" is neither MD5 nor SHA1.")),
    };
    bytes[6] = bytes[6] & 0x0f | version << 4;
    bytes[8] = bytes[8] & 0x3f | 0x80;
    let uuid = [0..4, 4..6, 6..8, 8..10, 10..16]
        .map(|group| hash::hex(&bytes[group]))
        .join("-");
    cx.set(
        out,
        if is_upper {
            uuid.to_ascii_uppercase()
        } else {
            uuid
        },
    );
    Ok(())
}

fn parse_uuid(text: &str) -> Option<u128> {
    let digits = text.replace('-', "");
    let is_valid = text.split('-').map(str::len).eq([8, 4, 4, 4, 12]) && !digits.starts_with('+');
    u128::from_str_radix(&digits, 16).ok().filter(|_| is_valid)
}
