//! The Windows registry.

use std::io;

use super::{Files, in_text, raw};
use crate::host::{self, Hive, RegistryView};
use crate::text::Text;

/// [`host::RegistryKey`] in engine text.
pub(crate) struct RegistryKey {
    hive: Hive,
    pub(crate) path: String,
    view: RegistryView,
}

/// [`host::RegistryValue`] in engine text.
pub(crate) enum RegistryValue {
    String(String),
    /// With its `%NAME%` references still in place.
    Expandable(String),
    Strings(Vec<String>),
    Number(u64),
    Binary,
}

fn unicode(raw: &str) -> String {
    Text::from_raw(raw).to_unicode()
}

impl RegistryKey {
    pub(crate) fn new(hive: Hive, path: impl Into<String>, view: RegistryView) -> Self {
        let path = path.into();
        Self { hive, path, view }
    }

    fn for_host(&self) -> host::RegistryKey {
        host::RegistryKey::new(self.hive, unicode(&self.path), self.view)
    }
}

impl RegistryValue {
    fn from_host(value: host::RegistryValue) -> Self {
        match value {
            host::RegistryValue::String(string) => Self::String(raw(string)),
            host::RegistryValue::Expandable(string) => Self::Expandable(raw(string)),
            host::RegistryValue::Strings(all) => Self::Strings(all.iter().map(raw).collect()),
            host::RegistryValue::Dword(number) => Self::Number(number.into()),
            host::RegistryValue::Qword(number) => Self::Number(number),
            host::RegistryValue::Binary(_) => Self::Binary,
        }
    }
}

impl Files {
    /// The default value has an empty name.
    pub(crate) fn registry_values(
        &self,
        key: &RegistryKey,
    ) -> io::Result<Vec<(String, RegistryValue)>> {
        let values = self
            .host
            .registry_values(&key.for_host())
            .map_err(in_text)?;
        Ok((values.into_iter())
            .map(|(name, value)| (raw(name), RegistryValue::from_host(value)))
            .collect())
    }

    /// The value with this name, in any letter case.
    pub(crate) fn registry_value(
        &self,
        key: &RegistryKey,
        name: &str,
    ) -> io::Result<RegistryValue> {
        let wanted = unicode(name).to_lowercase();
        (self.registry_values(key)?.into_iter())
            .find_map(|(name, value)| (unicode(&name).to_lowercase() == wanted).then_some(value))
            .ok_or_else(|| io::ErrorKind::NotFound.into())
    }

    pub(crate) fn registry_subkeys(&self, key: &RegistryKey) -> io::Result<Vec<String>> {
        let names = self
            .host
            .registry_subkeys(&key.for_host())
            .map_err(in_text)?;
        Ok(names.iter().map(raw).collect())
    }

    pub(crate) fn set_registry_string(
        &self,
        key: &RegistryKey,
        name: &str,
        text: &str,
    ) -> io::Result<()> {
        (self.permitted()?)
            .set_registry_string(&key.for_host(), &unicode(name), &unicode(text))
            .map_err(in_text)
    }

    pub(crate) fn remove_registry_value(&self, key: &RegistryKey, name: &str) -> io::Result<()> {
        (self.permitted()?)
            .remove_registry_value(&key.for_host(), &unicode(name))
            .map_err(in_text)
    }
}
