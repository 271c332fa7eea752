//! Debian's packages, static and shared. `ci/link-packages` installs them and runs these.

use rstest::rstest;

use crate::workspace::{Linker, Prefix, assert_answer};

struct Package {
    /// CMake code that sets `target`, to the static library if `static` is on.
    find: &'static str,
    header: &'static str,
    /// C++ that is true if the library works.
    check: &'static str,
    /// How the shared library's name starts.
    library: &'static str,
}

const ZSTD: Package = Package {
    find: "find_package(zstd REQUIRED)\nset(target zstd::libzstd_${kind})",
    header: "zstd.h",
    check: "ZSTD_versionNumber() == ZSTD_VERSION_NUMBER",
    library: "libzstd.so",
};
const ZLIB: Package = Package {
    find: "set(ZLIB_USE_STATIC_LIBS ${static})\nfind_package(ZLIB REQUIRED)\nset(target ZLIB::ZLIB)",
    header: "zlib.h",
    check: r#"crc32(0, (const Bytef *)"a", 1) == 0xe8b7be43"#,
    library: "libz.so",
};
const OPENSSL: Package = Package {
    find: "set(OPENSSL_USE_STATIC_LIBS ${static})\nfind_package(OpenSSL REQUIRED)\nset(target OpenSSL::SSL)",
    header: "openssl/ssl.h",
    check: "SSL_CTX_new(TLS_method())",
    library: "libssl.so",
};
const PNG: Package = Package {
    find: "by_suffix(PNG)\nset(target PNG::PNG)",
    header: "png.h",
    check: "png_create_write_struct(PNG_LIBPNG_VER_STRING, 0, 0, 0)",
    library: "libpng16.so",
};
const SQLITE: Package = Package {
    find: "by_suffix(SQLite3)\nset(target ${SQLite3_LIBRARIES})",
    header: "sqlite3.h",
    check: r#"[] { sqlite3 *db; return !sqlite3_open(":memory:", &db) && !sqlite3_exec(db, "select 1", 0, 0, 0); }()"#,
    library: "libsqlite3.so",
};
const EXPAT: Package = Package {
    find: "by_suffix(EXPAT MODULE)\nset(target EXPAT::EXPAT)",
    header: "expat.h",
    check: r#"XML_Parse(XML_ParserCreate(0), "<a/>", 4, 1)"#,
    library: "libexpat.so",
};
const LZMA: Package = Package {
    find: "by_suffix(LibLZMA)\nset(target LibLZMA::LibLZMA)",
    header: "lzma.h",
    check: "lzma_version_number() == LZMA_VERSION",
    library: "liblzma.so",
};
const GFLAGS: Package = Package {
    find: "find_package(gflags REQUIRED)\nset(target gflags_${kind})",
    header: "gflags/gflags.h",
    check: r#"gflags::GetCommandLineFlagInfoOrDie("flagfile").type == "string""#,
    library: "libgflags.so",
};
const BOOST: Package = Package {
    find: "set(Boost_USE_STATIC_LIBS ${static})
           find_package(Boost CONFIG REQUIRED filesystem)
           set(target Boost::filesystem)",
    header: "boost/filesystem.hpp",
    check: r#"boost::filesystem::is_directory("/")"#,
    library: "libboost_filesystem.so",
};
const PROTOBUF: Package = Package {
    find: "set(Protobuf_USE_STATIC_LIBS ${static})
           find_package(Protobuf MODULE REQUIRED)
           set(target protobuf::libprotobuf)",
    header: "google/protobuf/empty.pb.h",
    check: r#"google::protobuf::Empty().GetTypeName() == "google.protobuf.Empty""#,
    library: "libprotobuf.so",
};

#[rstest]
#[case::zstd(ZSTD)]
#[case::zlib(ZLIB)]
#[case::openssl(OPENSSL)]
#[case::png(PNG)]
#[case::sqlite(SQLITE)]
#[case::expat(EXPAT)]
#[case::lzma(LZMA)]
#[case::gflags(GFLAGS)]
#[case::boost(BOOST)]
#[case::protobuf(PROTOBUF)]
#[ignore = "needs the packages that ci/link-packages installs"]
fn a_program_links_and_runs(#[case] package: Package, #[values("static", "shared")] kind: &str) {
    let Package {
        find,
        header,
        check,
        library,
    } = package;
    let is_static = kind == "static";
    let mut prefix = Prefix::new();
    prefix.package(
        "Zed",
        &format!(
            "set(kind {kind})
             set(static {is_static})
             macro(by_suffix)
               if(static)
                 set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
               endif()
               find_package(${{ARGV}} REQUIRED)
             endmacro()
             {find}
             uses(${{P}}/libcaller.a ${{target}})"
        ),
    );
    let source =
        format!("#include <{header}>\nextern \"C\" int answer() {{ return {check} ? 42 : 0; }}");
    prefix.write("caller.cpp", &source);
    prefix.build(
        r#"c++ -c caller.cpp $("$CMFIND" package Zed --cflags); ar rcs libcaller.a caller.o"#,
    );
    for linker in [Linker::Default, Linker::Gnu] {
        let output = prefix.cargo(linker).run();
        assert_answer(&output, 42);
        assert_eq!(output.contains(library), !is_static, "{output}");
    }
}
