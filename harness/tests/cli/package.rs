//! `cmconform package`: its table, releases and causes. Its checks are in `package_checks.rs`.

use crate::project::run;
use crate::support::Folder;
use rstest::rstest;

const HOME: &str = "prefix/lib/cmake/Zed";
const START: &str = "get_filename_component(prefix ${CMAKE_CURRENT_LIST_DIR}/../../.. ABSOLUTE)\n";
const VERSION: &str = "\
set(PACKAGE_VERSION 2.3.1)
if(PACKAGE_FIND_VERSION_MAJOR EQUAL 2 AND NOT PACKAGE_FIND_VERSION VERSION_GREATER PACKAGE_VERSION)
  set(PACKAGE_VERSION_COMPATIBLE TRUE)
endif()
";

/// A target with these properties, defined once.
fn target(properties: &str) -> String {
    format!(
        "if(NOT TARGET Zed::zed)\n  add_library(Zed::zed INTERFACE IMPORTED)\n  \
         set_target_properties(Zed::zed PROPERTIES {properties})\nendif()\n"
    )
}

/// `~` in the config file stands for the folder.
fn installed(config: &str) -> Folder {
    let folder = Folder::with("prefix/include/zed.h", "");
    let config = config.replace('~', &folder.spelt(""));
    folder.write(
        &format!("{HOME}/ZedConfig.cmake"),
        format!("{START}{config}"),
    );
    folder.write(&format!("{HOME}/ZedConfigVersion.cmake"), VERSION);
    folder
}

#[test]
fn a_sound_package_passes_every_check() {
    let components = "set(_supported_components a b)\nforeach(it IN LISTS Zed_FIND_COMPONENTS)\n  \
         if(it IN_LIST _supported_components)\n    set(Zed_${it}_FOUND 1)\n  endif()\nendforeach()\n";
    installed(&(target("INTERFACE_INCLUDE_DIRECTORIES ${prefix}/include") + components))
        .run("package prefix Zed --cmake 3.16 --cmake latest --relocatable")
        .exits(0)
        .says("3.16.8  2.3.1  4 of 8    2 of 2      ok     1 linked  ok")
        .says("accepts 2.3.1, 2.3, 2.2, 2; refuses 2.3.1 EXACT, 1, 2.4, 3")
        .never_says("warning");
}

#[rstest]
#[case::dependency(&target("INTERFACE_LINK_LIBRARIES ZLIB::ZLIB"), "call find_dependency(ZLIB)")]
#[case::plain_name(&target("INTERFACE_LINK_LIBRARIES zedcore"), "it links zedcore, which is no target")]
#[case::path_gone(&target("INTERFACE_INCLUDE_DIRECTORIES /builder/include"), "/builder/include lies outside the prefix, and does not exist")]
#[case::path_of_the_sources(&target("INTERFACE_INCLUDE_DIRECTORIES ~/source"), "builder's source or build tree")]
#[case::no_directory(&target("INTERFACE_INCLUDE_DIRECTORIES ${prefix}/inc"), "prefix/inc is not installed")]
#[case::no_headers(&target("INTERFACE_INCLUDE_DIRECTORIES ${prefix}/empty"), "holds no header")]
#[case::no_library(&target("INTERFACE_LINK_LIBRARIES ${prefix}/lib/libzed.a"), "libzed.a is not installed")]
#[case::variables(
    "set(Zed_LIBRARIES ${prefix}/lib/libzed.a)",
    "libzed.a is not installed"
)]
#[case::twice(
    "add_library(Zed::zed INTERFACE IMPORTED)",
    "why: it defines a target that exists already"
)]
#[case::macro_unknown("find_dependency(Threads)", "include(CMakeFindDependencyMacro)")]
#[case::component(
    "set(supported_components net)\nif(Zed_FIND_COMPONENTS)\n  include(${prefix}/net.cmake)\nendif()",
    "the component net does not load"
)]
fn a_fault_is_named(#[case] config: &str, #[case] cause: &str) {
    let folder = installed(config);
    folder.write("source/CMakeLists.txt", "");
    std::fs::create_dir(folder.path("prefix/empty")).unwrap();
    folder
        .run("package prefix Zed --cmake latest")
        .exits(1)
        .says(cause);
}

#[rstest]
#[case::own_list("supported", "", 1)]
#[case::optional_part("known", "", 0)]
#[case::named_by_the_user("known", "--component net", 1)]
fn a_component_that_is_turned_down_fails_if_it_was_promised(
    #[case] word: &str,
    #[case] option: &str,
    #[case] code: i32,
) {
    let refusal = "if(Zed_FIND_COMPONENTS)\n  set(Zed_FOUND FALSE)\nendif()";
    installed(&format!("set({word}_components net)\n{refusal}"))
        .run(&format!("package prefix Zed --cmake latest {option}"))
        .exits(code)
        .says("the component net does not load");
}

#[cfg(target_os = "linux")]
#[rstest]
#[case::undeclared(
    "STATIC",
    "cc -c zed.c && ar rc $0 zed.o",
    0,
    "uses helper, which nothing"
)]
#[case::not_installed(
    "SHARED",
    "cc -shared -fPIC help.c -o libhelp.so && cc -shared -fPIC zed.c -L. -lhelp -o $0",
    1,
    "needs libhelp.so, which the linker does not find"
)]
fn what_a_library_itself_lacks_is_named(
    #[case] kind: &str,
    #[case] build: &str,
    #[case] code: i32,
    #[case] cause: &str,
) {
    let file = if kind == "STATIC" {
        "libzed.a"
    } else {
        "libzed.so"
    };
    let config = target(&format!(
        "IMPORTED_LOCATION ${{prefix}}/lib/{file} INTERFACE_INCLUDE_DIRECTORIES ${{prefix}}/include"
    ));
    let folder = installed(&config.replacen("INTERFACE", kind, 1));
    folder.write(
        "zed.c",
        "int helper(void); int zed(void) { return helper(); }",
    );
    folder.write("help.c", "int helper(void) { return 0; }");
    let compile = duct::cmd!("sh", "-c", build, format!("prefix/lib/{file}"));
    compile.dir(folder.path("")).run().unwrap();
    folder
        .run("package prefix Zed --cmake latest")
        .exits(code)
        .says(cause);
}

#[test]
fn an_old_minimum_fails_only_where_it_is_refused() {
    installed("cmake_minimum_required(VERSION 3.1)")
        .run("package prefix Zed --cmake 3.23 --cmake latest --json r.json")
        .exits(1)
        .says("from 4.0")
        .says("ZedConfig.cmake:2")
        .says("fails on 1 of 2 releases");
}

#[test]
fn a_layout_that_older_releases_do_not_search_is_named() {
    Folder::with("prefix/zed/cmake/zed/ZedConfig.cmake", "")
        .run("package prefix Zed --cmake 3.23 --cmake latest")
        .exits(1)
        .says("not-found on 3.23.3")
        .says("why: only from 3.25")
        .says("fails on 1 of 2 releases");
}

#[test]
fn a_missing_version_file_is_a_warning() {
    Folder::with(&format!("{HOME}/ZedConfig.cmake"), "")
        .run("package prefix Zed --cmake latest")
        .exits(0)
        .says("no version file");
}

#[test]
fn another_copy_does_not_stand_in() {
    let folder = Folder::with("prefix/odd/ZedConfig.cmake", "");
    folder.write("other/ZedConfig.cmake", "");
    run(
        &folder,
        "package prefix Zed --cmake latest -- -DCMAKE_PREFIX_PATH=~/other",
    )
    .exits(1)
    .says("another copy is found")
    .says("does not search odd");
}

#[test]
fn an_absolute_path_into_the_prefix_fails_only_when_moved() {
    installed(&target("INTERFACE_INCLUDE_DIRECTORIES ~/prefix/include"))
        .run("package prefix Zed --cmake latest --relocatable")
        .exits(1)
        .says("1 linked  FAILS")
        .says("the moved copy points back")
        .says("prefix/lib/cmake/Zed/ZedConfig.cmake:4");
}

#[rstest]
#[case("package gone Zed", "gone: cannot open the prefix")]
#[case("package prefix 'Zed)'", "is not the name of a package")]
fn bad_input_is_named(#[case] line: &str, #[case] cause: &str) {
    installed("").run(line).exits(2).says(cause);
}
