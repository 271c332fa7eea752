use crate::lang::{Interpreter, Outcome};
use crate::targets::{self, Kind, Origin};

pub(super) fn add_library(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    add(cx, arguments, Kind::Static)
}

pub(super) fn add_executable(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    add(cx, arguments, Kind::Executable)
}

fn add(cx: &mut Interpreter, arguments: &[String], mut kind: Kind) -> Outcome {
    let (name, rest) = arguments.split_first().ok_or("A target needs a name.")?;
    if let [alias, other] = rest
        && alias == "ALIAS"
    {
        let id =
            targets::find(cx, other).ok_or_else(|| format!("There is no target \"{other}\"."))?;
        cx.targets.add_name(name.clone(), id, cx.current_directory);
        return Ok(());
    }
    for word in rest {
        kind = match word.as_str() {
            "SHARED" => Kind::Shared,
            "MODULE" => Kind::Module,
            "OBJECT" => Kind::Object,
            "INTERFACE" => Kind::Interface,
            "UNKNOWN" => Kind::Unknown,
            _ => kind,
        };
    }
    let has = |word: &str| rest.iter().any(|argument| argument == word);
    if has("IMPORTED") {
        targets::import(cx, name, kind, has("GLOBAL"))?;
    } else {
        targets::create(cx, name, kind, Origin::Built)?;
    }
    Ok(())
}
