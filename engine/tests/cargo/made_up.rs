//! Small packages, each of which answers 42 only if exactly its own files are linked and loaded.

use rstest::rstest;

use crate::workspace::{Linker, Prefix, assert_answer};

const ANSWER: &str = "int answer() { return 42; }";

const PLUGIN: &str = "
    archive l/libcore.a 'int sum; int answer() { return sum; }'
    archive l/libbase.a 'int base() { return 42; }'
    object l/plugin.o 'extern int sum; int mark; __attribute__((constructor)) static void add() { sum += base(); }'
    ar rcs l/libplugin.a l/plugin.o";

const CXX: &str = "archive l/libzed.a '#include <string>
    extern \"C\" int answer() { try { throw std::string(42, 0); } catch (std::string s) { return s.size(); } }' -xc++";

const CYCLE: &str = "
    archive l/libone.a 'int answer() { return two(); }'
    archive l/libtwo.a 'int two() { return one(); }'
    archive l/libone.a 'int one() { return 42; }'";

#[rstest]
#[case::archives_of_each_other_s_name(
    "archive a/libone.a 'int answer() { return 40 + two(); }'; archive a/libtwo.a 'int two() { return 0; }'
     archive b/libtwo.a 'int two() { return 2; }'; archive b/libone.a 'int answer() { return 0; }'",
    "uses(${P}/a/libone.a ${P}/b/libtwo.a)"
)]
#[case::shared_libraries_of_each_other_s_name(
    "shared a/libone.so 'int answer() { return 40 + two(); }'; shared a/libtwo.so 'int two() { return 0; }'
     shared b/libtwo.so 'int two() { return 2; }'; shared b/libone.so 'int answer() { return 0; }'",
    "uses(${P}/a/libone.so ${P}/b/libtwo.so)"
)]
#[case::one_name_twice_and_a_name_of_the_system_s(
    "archive a/libm.a 'int answer() { return two() + sqrt(two() * 800.0); }' -include math.h
     archive b/libm.a 'int two() { return 2; }'",
    "uses(${P}/a/libm.a ${P}/b/libm.a m)"
)]
#[case::whole_archive(
    PLUGIN,
    "import(plugin STATIC l/libplugin.a)
     uses($<LINK_LIBRARY:WHOLE_ARCHIVE,plugin> ${P}/l/libcore.a ${P}/l/libbase.a)"
)]
#[case::whole_archive_by_flags(
    PLUGIN,
    "uses(\"-L'${P}/l'\" core -Wl,--whole-archive plugin -Wl,--no-whole-archive base)"
)]
#[case::object_file(PLUGIN, "uses(${P}/l/plugin.o ${P}/l/libcore.a ${P}/l/libbase.a)")]
#[case::undefined_symbol(
    PLUGIN,
    "uses(-Wl,-u,mark ${P}/l/libplugin.a ${P}/l/libcore.a ${P}/l/libbase.a)"
)]
#[case::cxx_archive(
    CXX,
    "import(zed STATIC l/libzed.a IMPORTED_LINK_INTERFACE_LANGUAGES CXX)\nuses(zed)"
)]
#[case::cxx_archive_that_does_not_say_so(CXX, "uses(${P}/l/libzed.a)")]
#[case::directory_among_the_options(
    "shared l/libzed.so \"$ANSWER\"",
    "uses(zed)\nset_property(TARGET Zed::Zed PROPERTY INTERFACE_LINK_OPTIONS -L${P}/l)"
)]
#[case::versioned_as_a_target_and_as_paths(
    "shared l/libzed.so.1 \"$ANSWER\"; mv l/libzed.so.1 l/libzed.so.1.2
     ln -s libzed.so.1.2 l/libzed.so.1; ln -s libzed.so.1 l/libzed.so",
    "import(zed SHARED l/libzed.so.1.2)\nuses(zed ${P}/l/libzed.so.1.2 ${P}/l/libzed.so)"
)]
#[case::whole_file_name(
    "archive l/libzed.a \"$ANSWER\"; shared l/libzed.so 'int answer() { return 0; }'",
    "uses(-l:libzed.a)\nset_property(TARGET Zed::Zed PROPERTY INTERFACE_LINK_DIRECTORIES ${P}/l)"
)]
#[case::static_by_name(
    "archive l/libzed.a \"$ANSWER\"; shared l/libzed.so 'int answer() { return 0; }'",
    "uses(libzed.a)\nset_property(TARGET Zed::Zed PROPERTY INTERFACE_LINK_DIRECTORIES ${P}/l)"
)]
#[case::shared_without_a_name(
    "compile l/libzed.so \"$ANSWER\" - -shared",
    "import(zed SHARED l/libzed.so)\nuses(zed)"
)]
#[case::private_shared_dependencies(
    "shared c/libdeep.so.3 'int deep() { return 42; }'
     shared b/libmid.so.2 'int mid() { return deep(); }' c/libdeep.so.3
     shared a/libzed.so.1 'int answer() { return mid(); }' b/libmid.so.2 '-Wl,-rpath,$ORIGIN/../b'",
    "import(deep SHARED c/libdeep.so.3)
     import(zed SHARED a/libzed.so.1 IMPORTED_LINK_DEPENDENT_LIBRARIES deep)
     uses(zed)"
)]
#[case::shared_library_that_needs_an_archive(
    "shared l/libzed.so 'int answer() { return base(); }'; archive l/libbase.a 'int base() { return 42; }'",
    "uses(${P}/l/libzed.so ${P}/l/libbase.a)"
)]
#[case::cycle(
    CYCLE,
    "import(one STATIC l/libone.a INTERFACE_LINK_LIBRARIES two)
     import(two STATIC l/libtwo.a INTERFACE_LINK_LIBRARIES one)
     uses(one)"
)]
#[case::group(
    CYCLE,
    "uses(\"$<LINK_GROUP:RESCAN,${P}/l/libone.a,${P}/l/libtwo.a>\")"
)]
#[case::thin_archive(
    "object l/zed.o \"$ANSWER\"; cd l; ar rcsT libzed.a zed.o",
    "uses(${P}/l/libzed.a)"
)]
fn a_program_links_and_runs(#[case] script: &str, #[case] config: &str) {
    let mut prefix = Prefix::new();
    prefix.build(&format!("ANSWER='{ANSWER}'\n{script}"));
    prefix.package("Zed", config);
    assert_answer(&prefix.cargo(Linker::Default).run(), 42);
    let cargo = prefix.cargo(Linker::Gnu);
    assert_answer(&cargo.run(), 42);
    assert_answer(&cargo.test(), 42);
}

#[test]
fn two_lookups_may_share_a_library_or_only_its_name() {
    let mut prefix = Prefix::new();
    prefix.build(
        "archive a/libcore.a 'int answer() { return more() + base(); }'
         archive b/libcore.a 'int more() { return 2; }'
         shared c/libbase.so.1 'int base() { return 40; }'",
    );
    prefix.package("One", "uses(${P}/a/libcore.a ${P}/c/libbase.so.1)");
    prefix.package("Two", "uses(${P}/b/libcore.a ${P}/c/libbase.so.1)");
    assert_answer(&prefix.cargo(Linker::Gnu).run(), 42);
}

#[test]
fn the_script_runs_again_only_when_something_that_it_read_changes() {
    let mut prefix = Prefix::new();
    prefix.build(
        "for v in 1 2 3; do archive $v/libzed.a \"int answer() { return $v; }\"; done
         echo 1 > choice; mkdir patches",
    );
    prefix.package(
        "Zed",
        "file(STRINGS ${P}/choice choice)
         file(WRITE ${P}/written x)
         file(READ ${P}/written written)
         file(GLOB patches ${P}/patches/*.cmake)
         foreach(patch IN LISTS patches)
           include(${patch})
         endforeach()
         uses(${P}/${choice}/libzed.a)",
    );
    let cargo = prefix.cargo(Linker::Default);
    assert_answer(&cargo.run(), 1);
    let again = cargo.run();
    assert!(!again.contains("Compiling"), "{again}");
    prefix.write("choice", "2");
    assert_answer(&cargo.run(), 2);
    prefix.write("patches/new.cmake", "set(choice 3)");
    assert_answer(&cargo.run(), 3);
    prefix.build("rm 3/libzed.a; archive 3/libzed.a 'int answer() { return 4; }'");
    assert_answer(&cargo.run(), 4);
}
