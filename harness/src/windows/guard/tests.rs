//! The guard against a registry in memory, and on Windows against the real one.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::thread;

use rstest::{fixture, rstest};
use tempfile::TempDir;

use super::*;
use crate::windows::registry::{Key, Raw, Root};
use crate::windows::store::{Contents, Entry};

const ZED: &str = "HKCU/Software/Kitware/CMake/Packages/Zed";
const SANDBOX: &str = r"C:\Temp\run";

type Keys = BTreeMap<Key, BTreeMap<String, Raw>>;

/// The registry of a user without administrator rights.
#[derive(Default)]
struct Memory(Mutex<Keys>);

impl Store for Memory {
    fn read(&self, key: &Key) -> io::Result<Option<Contents>> {
        let keys = self.0.lock().unwrap();
        let children = keys
            .keys()
            .filter(|it| it.is_within(key) && it.path.len() == key.path.len() + 1);
        let subkeys = children
            .map(|child| child.path.last().unwrap().clone())
            .collect();
        let entry = |(name, raw): (&String, &Raw)| Entry {
            key: key.clone(),
            name: name.clone(),
            raw: raw.clone(),
        };
        Ok(keys.get(key).map(|values| Contents {
            subkeys,
            entries: values.iter().map(entry).collect(),
        }))
    }

    fn create(&self, key: &Key) -> io::Result<()> {
        if key.root != Root::User {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        for key in key.lineage() {
            self.0.lock().unwrap().entry(key).or_default();
        }
        Ok(())
    }

    fn set(&self, entry: &Entry) -> io::Result<()> {
        self.0
            .lock()
            .unwrap()
            .get_mut(&entry.key)
            .unwrap()
            .insert(entry.name.clone(), entry.raw.clone());
        Ok(())
    }

    fn remove_value(&self, entry: &Entry) -> io::Result<()> {
        self.0
            .lock()
            .unwrap()
            .get_mut(&entry.key)
            .unwrap()
            .remove(&entry.name)
            .unwrap();
        Ok(())
    }

    fn remove_empty_key(&self, key: &Key) -> io::Result<()> {
        self.0.lock().unwrap().remove(key).unwrap();
        Ok(())
    }
}

fn text(text: &str) -> Value {
    Value::String(text.to_owned())
}

fn package_entry(package: &str, name: &str, path: &str) -> Entry {
    Entry {
        key: Key::packages(Root::User).child(package),
        name: name.to_owned(),
        raw: Raw::from(&text(path)),
    }
}

fn registry(key: &str, name: &str, value: &str) -> Registry {
    let mut registry = Registry::default();
    registry.insert(key, name, text(value)).unwrap();
    registry
}

struct Machine {
    store: Arc<Memory>,
    cache: TempDir,
    original: Keys,
}

/// A machine whose user has registered the package Mine.
#[fixture]
fn machine() -> Machine {
    let mut machine = Machine {
        store: Arc::default(),
        cache: tempfile::tempdir().unwrap(),
        original: Keys::new(),
    };
    machine.add(&package_entry("Mine", "a", "C:/mine"));
    machine.original = machine.keys();
    machine
}

impl Machine {
    fn install(&self, registry: &Registry) -> Result<Guard, Error> {
        Guard::install_in(
            self.store.clone(),
            self.cache.path(),
            Path::new(SANDBOX),
            registry,
        )
    }

    fn add(&self, entry: &Entry) {
        self.store
            .create(&entry.key)
            .and_then(|()| self.store.set(entry))
            .unwrap();
    }

    fn keys(&self) -> Keys {
        self.store.0.lock().unwrap().clone()
    }
}

#[rstest]
fn a_run_reports_only_its_own_entries_and_leaves_nothing(machine: Machine) {
    let mut given = registry(ZED, "kept", "C:/Temp/run/a");
    given
        .insert(ZED, "stale", text("C:/Temp/run/gone"))
        .unwrap();
    given
        .insert("HKCU/Software/Acme/Deep", "", Value::Dword(5))
        .unwrap();
    let guard = machine.install(&given).unwrap();
    machine
        .store
        .remove_value(&package_entry("Zed", "stale", ""))
        .unwrap();
    machine.add(&package_entry("Exported", "e", "c:/temp/run/build"));

    let mut expected = registry(ZED, "kept", "C:/Temp/run/a");
    expected
        .insert(
            "HKCU/Software/Kitware/CMake/Packages/Exported",
            "e",
            text("c:/temp/run/build"),
        )
        .unwrap();
    assert_eq!(guard.finish().unwrap(), expected);
    assert_eq!(machine.keys(), machine.original);
}

#[rstest]
fn an_entry_of_the_users_that_cmake_deleted_comes_back(machine: Machine) {
    let guard = machine.install(&Registry::default()).unwrap();
    machine
        .store
        .remove_value(&package_entry("Mine", "a", ""))
        .unwrap();
    drop(guard);
    assert_eq!(machine.keys(), machine.original);
}

#[rstest]
#[case::beside_ours("theirs")]
#[case::over_ours("ours")]
fn what_another_program_writes_meanwhile_stays(machine: Machine, #[case] name: &str) {
    let guard = machine
        .install(&registry(ZED, "ours", "C:/Temp/run/a"))
        .unwrap();
    let theirs = package_entry("Zed", name, "C:/Temp/runner/build");
    machine.add(&theirs);
    guard.finish().unwrap();
    assert_eq!(
        machine.store.read(&theirs.key).unwrap().unwrap().entries,
        [theirs]
    );
}

#[rstest]
#[case::key_in_use("HKCU/Software/Kitware/CMake/Packages/Mine", "values of its own")]
#[case::no_rights("HKLM/Software/Acme", "administrator")]
fn a_case_that_cannot_have_its_values_is_skipped(
    machine: Machine,
    #[case] key: &str,
    #[case] reason: &str,
) {
    let mut given = registry(key, "a", "x");
    given.insert("HKCU/Software/Acme", "a", text("x")).unwrap();
    assert!(
        matches!(machine.install(&given), Err(Error::Unavailable(said)) if said.contains(reason))
    );
    assert_eq!(machine.keys(), machine.original);
}

#[rstest]
fn the_next_run_undoes_a_killed_one(machine: Machine) {
    let mut killed = machine.install(&registry(ZED, "a", "x")).unwrap();
    machine
        .store
        .remove_value(&package_entry("Mine", "a", ""))
        .unwrap();
    // Death closes the files and undoes nothing.
    killed.record = None;
    drop(killed);
    fs::write(machine.cache.path().join("torn.journal"), "{\"sandbox").unwrap();
    assert_ne!(machine.keys(), machine.original);

    let _next = machine.install(&Registry::default()).unwrap();
    assert_eq!(machine.keys(), machine.original);
}

#[rstest]
fn parallel_runs_never_see_each_others_values(machine: Machine) {
    let run = |number: usize| {
        let given = if number.is_multiple_of(2) {
            registry(ZED, "a", &number.to_string())
        } else {
            Registry::default()
        };
        let guard = machine.install(&given).unwrap();
        thread::yield_now();
        assert_eq!(
            machine.store.package_entries().unwrap().len(),
            1 + given.iter().count()
        );
        assert_eq!(guard.finish().unwrap(), given);
    };
    thread::scope(|scope| {
        for number in 0..8 {
            scope.spawn(move || run(number));
        }
    });
    assert_eq!(machine.keys(), machine.original);
}

#[cfg(windows)]
#[test]
fn the_real_registry_is_lent_and_put_back() {
    let store = native::registry().unwrap();
    let entry = package_entry("CmconformGuardTest", "a é", "C:/Temp/run/é");
    let given = registry(&entry.key.to_string(), &entry.name, "C:/Temp/run/é");
    let guard = Guard::install(
        &crate::releases::cache_dir().unwrap(),
        Path::new(SANDBOX),
        &given,
    )
    .unwrap();
    assert_eq!(store.current(&entry).unwrap(), Some(entry.raw.clone()));
    assert_eq!(guard.finish().unwrap(), given);
    assert!(store.read(&entry.key).unwrap().is_none());
}
