//! The competing copies of a header, library or program.

use super::world::{ARCHITECTURE, World};
use crate::case::{Command, Entry};
use crate::platform::Platform;

impl World {
    /// Plants one copy below `home`, and returns the rest of its directory's path.
    pub fn plant_copy(&mut self, home: &str) -> Option<String> {
        let layout = self.layout();
        let suffix = self.dice.pick(&["", "", "", "/sub"]);
        let name = if self.themes.bundles && self.dice.chance(40) {
            self.bundled_name()
        } else {
            self.file_name()
        };
        let entry = self.copy();
        let slash = if entry == Entry::Directory { "/" } else { "" };
        self.plot
            .plant(&format!("{home}{layout}{suffix}/{name}{slash}"), entry)
            .then_some(layout)
    }

    fn layout(&mut self) -> String {
        let own = match self.command {
            _ if self.dice.chance(25) => return String::new(),
            _ if self.dice.chance(5) => self.dice.word("/include /lib /bin"),
            Command::Library => "/lib",
            Command::Program => self.dice.word("/bin /bin /sbin"),
            _ => "/include",
        };
        if !self.themes.architectures || self.dice.chance(30) {
            return own.to_owned();
        }
        match self.dice.between(0, 9) {
            0..=5 if self.command == Command::Library => self
                .dice
                .word(
                    "/lib64 /lib64 /lib32 /libx32 /libqual /lib/64 /lib/32 \
                     /lib64/64 /64 /lib64/lib",
                )
                .to_owned(),
            6 => format!("/{ARCHITECTURE}{own}"),
            7 => format!("{own}/mips-gnu"),
            _ => format!("{own}/{ARCHITECTURE}"),
        }
    }

    fn file_name(&mut self) -> String {
        let stem = self.dice.word("zed zed zed zed zed zed yak yak Zed");
        let pattern = match (self.command, self.platform) {
            (Command::Library, Platform::Windows) => self
                .dice
                .word("*.lib *.lib *.lib lib*.lib lib*.a *.dll lib*.dll.a *.LIB"),
            (Command::Library, Platform::Macos) => self.dice.word(
                "lib*.dylib lib*.dylib lib*.tbd lib*.so lib*.a *.a \
                 lib*.1.dylib",
            ),
            (Command::Library, _) => self.dice.word(
                "lib*.so lib*.so lib*.so lib*.a lib*.a *.so *.lib lib*.so.1 \
                 lib*.so.1.2 lib*.so.1.10",
            ),
            (Command::Program, Platform::Windows) => {
                self.dice.word("*.exe *.exe *.exe *.com * *.bat *.EXE")
            }
            (Command::Program, _) => self.dice.word("* * * * * * * *.exe"),
            _ => self.dice.word("*.h *.h *.h *.h *.h Kit/*.h"),
        };
        pattern.replace('*', stem)
    }

    fn bundled_name(&mut self) -> String {
        let name = match self.command {
            Command::Library => self.dice.word(
                "zed.framework/zed zed.framework/zed yak.framework/yak \
                 zed.xcframework/Info.plist",
            ),
            // Only a real Mac looks inside an application.
            Command::Program => return self.file_name(),
            _ => self.dice.word(
                "Kit.framework/Headers/zed.h Kit.framework/Headers/yak.h \
                 Other.framework/Headers/zed.h Kit.framework/Headers/Kit/zed.h \
                 Kit.framework/PrivateHeaders/zed.h",
            ),
        };
        name.to_owned()
    }

    /// Mostly what is sought, and sometimes a thing of the wrong kind.
    fn copy(&mut self) -> Entry {
        match self.dice.between(0, 24) {
            0 => Entry::Directory,
            1 if self.themes.links => Entry::Link("nowhere".to_owned()),
            2 | 3 if self.themes.links => {
                self.plot.plant(
                    "real",
                    Entry::File {
                        content: String::new(),
                        executable: Some(true),
                    },
                );
                Entry::Link("$ROOT/real".to_owned())
            }
            4..=22 if self.command == Command::Program => Entry::File {
                content: String::new(),
                executable: Some(true),
            },
            _ => Entry::file(""),
        }
    }
}
