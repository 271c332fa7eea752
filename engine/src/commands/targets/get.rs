use super::scope;
use crate::lang::{Interpreter, Outcome};
use crate::targets::{self, properties};

fn target_property(cx: &Interpreter, name: &str, property: &str) -> Outcome<Option<String>> {
    let id = targets::find(cx, name).ok_or_else(|| format!("There is no target \"{name}\"."))?;
    Ok(match property {
        "ALIASED_TARGET" => targets::is_alias(cx, name).then(|| cx.targets[id].name.clone()),
        _ => properties::get(cx, id, property),
    })
}

pub(super) fn get_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let (variable, scope, name, property, option) = match words[..] {
        [variable, scope, "PROPERTY", property, ref option @ ..] => {
            (variable, scope, "", property, option)
        }
        [variable, scope, name, "PROPERTY", property, ref option @ ..] => {
            (variable, scope, name, property, option)
        }
        _ => return Err("get_property takes a variable, a scope and PROPERTY with a name.".into()),
    };
    let value = match scope {
        "GLOBAL" => scope::global_property(cx, property),
        "DIRECTORY" => scope::directory_property(
            cx,
            cx.find_directory(name).ok_or("No such directory.")?,
            property,
        ),
        "TARGET" => target_property(cx, name, property)?,
        "CACHE" => scope::cache_property(cx, name, property),
        "VARIABLE" => cx.get(property).map(str::to_owned),
        _ => return Err(format!("cmfind does not implement {scope} properties.").into()),
    };
    let value = match option {
        ["SET"] => Some(u8::from(value.is_some()).to_string()),
        _ => value,
    };
    cx.variables.assign(variable, value);
    Ok(())
}

pub(super) fn get_cmake_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, property, ..] = arguments else {
        return Err("get_cmake_property needs a variable and a property.".into());
    };
    let value = match property.as_str() {
        "VARIABLES" | "MACROS" => scope::directory_property(cx, cx.current_directory, property),
        _ => scope::global_property(cx, property),
    };
    cx.set(variable, value.unwrap_or_else(|| "NOTFOUND".to_owned()));
    Ok(())
}

pub(super) fn get_directory_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, property] = arguments else {
        return Err("get_directory_property needs a variable and a property.".into());
    };
    let value = scope::directory_property(cx, cx.current_directory, property);
    cx.set(variable, value.unwrap_or_default());
    Ok(())
}

pub(super) fn get_target_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, name, property] = arguments else {
        return Err("get_target_property takes a variable, a target and a property.".into());
    };
    let value = target_property(cx, name, property)?;
    cx.set(
        variable,
        value.unwrap_or_else(|| format!("{variable}-NOTFOUND")),
    );
    Ok(())
}
