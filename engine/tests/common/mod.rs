//! A simulated machine with some files on it.

use std::path::Path;
use std::sync::Arc;

use cmfind::host::{Host, Os, SimulatedHost};

const ZED: &str = r#"
add_library(Zed::base STATIC IMPORTED)
set_target_properties(Zed::base PROPERTIES
  IMPORTED_LOCATION /opt/zed/lib/libbase.a
  INTERFACE_LINK_LIBRARIES m)
add_library(Zed::Zed STATIC IMPORTED)
set_target_properties(Zed::Zed PROPERTIES
  IMPORTED_CONFIGURATIONS "RELEASE;DEBUG"
  IMPORTED_LOCATION_RELEASE /opt/zed/lib/libzed.a
  IMPORTED_LOCATION_DEBUG /opt/zed/lib/libzed_d.a
  INTERFACE_INCLUDE_DIRECTORIES "/opt/zed/my include"
  INTERFACE_COMPILE_DEFINITIONS "$<$<CONFIG:Debug>:ZED_DEBUG>"
  INTERFACE_LINK_LIBRARIES "$<LINK_ONLY:Zed::base>")
"#;

const ZED_VERSION: &str = "
set(PACKAGE_VERSION 1.2)
if(NOT PACKAGE_FIND_VERSION VERSION_GREATER 1.2)
  set(PACKAGE_VERSION_COMPATIBLE TRUE)
endif()
";

/// A Linux machine with Zed 1.2 in `/opt/zed`, and with `files`.
pub fn machine(files: &[(&str, &str)]) -> Arc<SimulatedHost> {
    let zed = [
        ("/opt/zed/lib/cmake/Zed/ZedConfig.cmake", ZED),
        ("/opt/zed/lib/cmake/Zed/ZedConfigVersion.cmake", ZED_VERSION),
        ("/opt/zed/lib/libzed.a", ""),
        ("/opt/zed/lib/libzed_d.a", ""),
        ("/opt/zed/lib/libbase.a", ""),
        ("/opt/zed/my include/zed.h", ""),
    ];
    let host = SimulatedHost::new(Os::Linux);
    for (file, text) in zed.iter().chain(files) {
        host.create_dir_all(Path::new(file).parent().unwrap())
            .unwrap();
        host.write(Path::new(file), text.as_bytes()).unwrap();
    }
    host.set_environment([("HOME", "/home/user")]);
    Arc::new(host)
}
