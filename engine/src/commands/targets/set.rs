use super::scope;
use crate::lang::{Interpreter, Outcome};
use crate::targets::{self, Edit, properties};

pub(super) fn set_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let at = arguments
        .iter()
        .position(|word| word == "PROPERTY")
        .ok_or("set_property needs PROPERTY.")?;
    let ([scope, names @ ..], [_, property, values @ ..]) = arguments.split_at(at) else {
        return Err("set_property needs a scope and the name of a property.".into());
    };
    let text = values.join(";");
    let (names, edit) = match names {
        [names @ .., last] if last == "APPEND" => (names, Edit::Append(&text)),
        [names @ .., last] if last == "APPEND_STRING" => (names, Edit::AppendText(&text)),
        _ if values.is_empty() => (names, Edit::Unset),
        _ => (names, Edit::Set(&text)),
    };
    match scope.as_str() {
        "GLOBAL" => edit.apply(&mut cx.global_properties, property),
        "DIRECTORY" => {
            let id = cx
                .find_directory(names.first().map_or("", String::as_str))
                .ok_or("No such directory.")?;
            edit.apply(&mut cx.directories[id].properties, property);
        }
        "CACHE" => scope::edit_cache(cx, names, property, edit)?,
        "TARGET" => {
            for name in names {
                let id = targets::find(cx, name)
                    .ok_or_else(|| format!("There is no target \"{name}\"."))?;
                properties::edit(cx, id, property, edit)?;
            }
        }
        _ => return Err(format!("cmfind does not implement {scope} properties.").into()),
    }
    Ok(())
}

pub(super) fn set_directory_properties(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    for pair in arguments.get(1..).unwrap_or_default().chunks_exact(2) {
        Edit::Set(&pair[1]).apply(&mut cx.directory_mut().properties, &pair[0]);
    }
    Ok(())
}

pub(super) fn set_target_properties(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let at = arguments
        .iter()
        .position(|word| word == "PROPERTIES")
        .ok_or("PROPERTIES is missing.")?;
    for name in &arguments[..at] {
        let id =
            targets::find(cx, name).ok_or_else(|| format!("There is no target \"{name}\"."))?;
        for pair in arguments[at + 1..].chunks_exact(2) {
            properties::edit(cx, id, &pair[0], Edit::Set(&pair[1]))?;
        }
    }
    Ok(())
}
