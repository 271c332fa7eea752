//! `cmake_host_system_information` and `site_name`.

use std::collections::BTreeMap;

use crate::lang::{CacheType, Interpreter, Outcome, Replace, value};
use crate::os::Os;
use crate::platform::{self, launch};
use crate::release::{change, policy};
use crate::search::registry;
use crate::words::unix_words;

/// The flags of `/proc/cpuinfo` behind each `HAS_` key.
#[rustfmt::skip]
const PROCESSOR_FLAGS: [(&str, &str); 9] = [
    ("FPU", "fpu"), ("MMX", "mmx"), ("MMX_PLUS", "mmxext"), ("SSE", "sse"), ("SSE2", "sse2"),
    ("SSE_FP", "sse_fp"), ("SSE_MMX", "sse_mmx"), ("AMD_3DNOW", "3dnow"), ("AMD_3DNOW_PLUS", "3dnowext"),
];

pub(super) fn query(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (variable, keys) = match arguments {
        [result, variable, query, keys @ ..] if result == "RESULT" && query == "QUERY" => {
            (variable, keys)
        }
        _ => {
            return Err(
                "cmake_host_system_information takes RESULT <variable> QUERY <key>...".into(),
            );
        }
    };
    if let [first, rest @ ..] = keys
        && first == "WINDOWS_REGISTRY"
        && cx.has(change::REGISTRY_VIEW)
    {
        return registry::host_query(cx, variable, rest);
    }
    let (from_sysroot, keys) = match keys {
        [option, choice, rest @ ..]
            if option == "FROM_SYSROOT" && cx.release.knows(policy::DISTRIBUTION_OF_HOST) =>
        {
            (value::is_on(choice), rest)
        }
        _ => (!cx.is_new(policy::DISTRIBUTION_OF_HOST), keys),
    };
    let root = if from_sysroot {
        cx.value("CMAKE_SYSROOT")
    } else {
        ""
    }
    .to_owned();
    let mut answers = Vec::new();
    for key in keys {
        let answer = match key.strip_prefix("DISTRIB_") {
            Some(name) if cx.has(change::DISTRIBUTION_QUERIES) => {
                Some(distribution(cx, &root, variable, name))
            }
            _ => basic(cx, key)
                .or_else(|| detailed(cx, key).filter(|_| cx.has(change::DETAILED_HOST_QUERIES))),
        };
        answers
            .push(answer.ok_or_else(|| {
                format!("cmfind cannot answer the query \"{key}\" on this host.")
            })?);
    }
    cx.set(variable, answers.join(";"));
    Ok(())
}

/// The values of the lines `<name>: <value>` of a file in `/proc`.
fn kernel_values(cx: &Interpreter, file: &str, name: &str) -> Vec<String> {
    let contents = cx
        .files
        .read_text(&format!("/proc/{file}"))
        .unwrap_or_default();
    (contents.lines().filter_map(|line| line.split_once(':')))
        .filter(|(label, _)| label.trim_ascii() == name)
        .map(|(_, value)| value.trim_ascii().to_owned())
        .collect()
}

fn memory(cx: &Interpreter, name: &str) -> Option<String> {
    let amount = kernel_values(cx, "meminfo", name).pop()?;
    let kilobytes: u64 = amount.trim_end_matches(" kB").parse().ok()?;
    Some((kilobytes / 1024).to_string())
}

fn system_control(cx: &Interpreter, name: &str) -> Option<String> {
    (cx.os() != Os::Windows).then(|| launch::answer(cx, &["sysctl", "-n", name]))?
}

fn logical_cores(cx: &Interpreter) -> String {
    let listed = Some(kernel_values(cx, "cpuinfo", "processor").len()).filter(|count| *count > 0);
    (listed.map(|count| count.to_string()))
        .or_else(|| {
            cx.environment
                .get("NUMBER_OF_PROCESSORS")
                .map(str::to_owned)
        })
        .or_else(|| system_control(cx, "hw.ncpu"))
        .unwrap_or_else(|| "1".to_owned())
}

fn physical_cores(cx: &Interpreter) -> String {
    let [sockets, cores] =
        ["physical id", "core id"].map(|name| kernel_values(cx, "cpuinfo", name));
    let distinct: std::collections::BTreeSet<_> = sockets.iter().zip(&cores).collect();
    match distinct.len() {
        0 => system_control(cx, "hw.physicalcpu").unwrap_or_else(|| logical_cores(cx)),
        count => count.to_string(),
    }
}

fn basic(cx: &Interpreter, key: &str) -> Option<String> {
    match key {
        "NUMBER_OF_LOGICAL_CORES" => Some(logical_cores(cx)),
        "NUMBER_OF_PHYSICAL_CORES" => Some(physical_cores(cx)),
        "HOSTNAME" | "FQDN" => Some(cx.files.machine().hostname),
        "TOTAL_VIRTUAL_MEMORY" => memory(cx, "SwapTotal"),
        "AVAILABLE_VIRTUAL_MEMORY" => memory(cx, "SwapFree"),
        "AVAILABLE_PHYSICAL_MEMORY" => memory(cx, "MemAvailable"),
        "TOTAL_PHYSICAL_MEMORY" => memory(cx, "MemTotal").or_else(|| {
            Some((system_control(cx, "hw.memsize")?.parse::<u64>().ok()? >> 20).to_string())
        }),
        _ => None,
    }
}

fn detailed(cx: &Interpreter, key: &str) -> Option<String> {
    let machine = cx.files.machine();
    let digit = |is_so: bool| u8::from(is_so).to_string();
    Some(match key {
        "IS_64BIT" => digit(machine.processor.contains("64") || machine.processor == "s390x"),
        "HAS_IA64" => digit(machine.processor == "ia64"),
        "HAS_SERIAL_NUMBER" => digit(false),
        "PROCESSOR_SERIAL_NUMBER" => String::new(),
        "PROCESSOR_NAME" | "PROCESSOR_DESCRIPTION" => kernel_values(cx, "cpuinfo", "model name")
            .pop()
            .unwrap_or(machine.processor),
        "OS_NAME" if cx.os() == Os::MacOs => "macOS".to_owned(),
        "OS_NAME" => machine.system,
        "OS_RELEASE" if cx.os() == Os::MacOs => {
            launch::answer(cx, &["sw_vers", "-productVersion"])?
        }
        "OS_RELEASE" => machine.version,
        "OS_VERSION" => cx
            .files
            .read_text("/proc/sys/kernel/version")
            .map_or(machine.version, |text| text.trim_ascii().to_owned()),
        "OS_PLATFORM" => machine.processor,
        "MSYSTEM_PREFIX" if cx.os() == Os::Windows && cx.has(change::MSYS_PREFIX) => {
            platform::msys_prefix(cx).unwrap_or_default()
        }
        // Visual Studio is looked for only on behalf of its own generators.
        _ if cx.os() == Os::Windows && key.starts_with("VS_") && key.ends_with("_DIR") => {
            String::new()
        }
        _ => {
            let (_, flag) = PROCESSOR_FLAGS
                .iter()
                .find(|(name, _)| key.strip_prefix("HAS_") == Some(name))?;
            let flags = kernel_values(cx, "cpuinfo", "flags").pop();
            let is_usual = matches!(*flag, "fpu" | "mmx" | "sse" | "sse2")
                && matches!(machine.processor.as_str(), "x86_64" | "AMD64");
            digit(flags.map_or(is_usual, |flags| {
                flags.split(' ').any(|listed| listed == *flag)
            }))
        }
    })
}

/// One entry of `os-release`, or for `INFO` the names of variables that now hold them all.
fn distribution(cx: &mut Interpreter, root: &str, variable: &str, name: &str) -> String {
    let contents = ["/etc/os-release", "/usr/lib/os-release"]
        .iter()
        .find_map(|file| cx.files.read_text(&format!("{root}{file}")).ok())
        .unwrap_or_default();
    let mut entries: BTreeMap<&str, String> = (contents.lines())
        .filter_map(|line| line.trim_ascii().split_once('='))
        .filter(|(name, _)| name.starts_with(|first: char| first.is_ascii_alphabetic()))
        .map(|(name, value)| {
            (
                name,
                unix_words(value).into_iter().next().unwrap_or_default(),
            )
        })
        .collect();
    if name != "INFO" {
        return entries.remove(name).unwrap_or_default();
    }
    let mut names = Vec::new();
    for (name, value) in entries {
        let holder = format!("{variable}_{name}");
        cx.set(&holder, value);
        names.push(holder);
    }
    names.join(";")
}

pub(super) fn site_name(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable] = arguments else {
        return Err("site_name takes one variable.".into());
    };
    if cx.get(variable).is_none() {
        let help = "This machine's name";
        let name = cx.files.machine().hostname;
        cx.define_in_cache(variable, name, CacheType::String, help, Replace::Any);
    }
    Ok(())
}
