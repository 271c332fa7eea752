"""Seeded random packages of imported targets, for compare_flags.py."""

import random
import subprocess
from pathlib import Path

Release = tuple[int, ...]

KINDS = ["STATIC"] * 4 + ["SHARED"] * 2 + ["INTERFACE"] * 2 + ["UNKNOWN"]
CONDITIONS = [
    "$<CONFIG:Debug>",
    "$<CONFIG:release>",
    "$<CONFIG:Other>",
    "$<NOT:$<CONFIG:Debug>>",
    "$<BOOL:x-NOTFOUND>",
    "$<PLATFORM_ID:Linux>",
    "$<AND:$<CXX_COMPILER_ID:GNU>,$<VERSION_GREATER:$<CXX_COMPILER_VERSION>,4.1>>",
    "$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>",
    "$<OR:0,$<EQUAL:0x10,16>>",
]
# Each with the first release that has it.
EXPRESSIONS: list[tuple[Release, str]] = [
    ((3, 6), "$<UPPER_CASE:a,b>$<MAKE_C_IDENTIFIER:1-x>$<JOIN:a;;b,+>$<CONFIG>$<COMPILE_LANGUAGE>"),
    ((3, 6), "$<TARGET_PROPERTY:t0,NAME>$<INSTALL_INTERFACE:i>$<BUILD_INTERFACE:b:c>$<COMMA>"),
    ((3, 8), "$<IF:$<VERSION_LESS_EQUAL:1.2,1.2.0>,yes,no>"),
    ((3, 12), "$<TARGET_EXISTS:no>$<TARGET_NAME_IF_EXISTS:t0>$<IN_LIST:a,b;a>$<GENEX_EVAL:$<1:x>>"),
    ((3, 15), "$<JOIN:$<FILTER:$<REMOVE_DUPLICATES:a;b;a;c>,EXCLUDE,b>,+>$<COMPILE_LANG_AND_ID:CXX,X,GNU>"),
    ((3, 24), "$<PATH:GET_STEM,LAST_ONLY,/a/b.c.d>$<PATH:HAS_EXTENSION,a>$<PATH:APPEND,/a,b,c>"),
    ((3, 24), "$<PATH:RELATIVE_PATH,/a/b,/a/c>$<PATH:IS_PREFIX,NORMALIZE,/a,/a/./b>$<PATH_EQUAL:a//b,a/b>"),
    ((3, 27), "$<LIST:JOIN,$<LIST:SORT,$<LIST:TRANSFORM,b;a,APPEND,x>,ORDER:DESCENDING>,+>$<LIST:GET,a;b,-1>"),
    ((3, 27), "$<LIST:POP_BACK,a;b>$<LIST:FIND,a;b,c>$<LIST:LENGTH,a;;b>$<LIST:REMOVE_AT,a;b;c,0;2>"),
    ((4, 3), "$<STRING:REPLACE,REGEX,abc,b+,x>$<STRING:FIND,aba,FROM:END,a>$<STRING:JOIN,+,a,b>$<STRLESS:a,b>"),
]


def make_files(work: Path) -> None:
    """The directories and libraries that the packages name."""
    for index in range(4):
        (work / f"include{index}").mkdir()
    (work / "raw").mkdir()
    (work / "raw/libscript.so").write_text("INPUT(-lm)\n")
    for name, options in (("named", ["-Wl,-soname,libnamed.so"]), ("nameless", [])):
        command = ["cc", "-shared", "-xc", "/dev/null", *options, "-o", str(work / f"raw/lib{name}.so")]
        subprocess.run(command, check=True)


class Package:
    def __init__(self, seed: int, work: Path, release: Release) -> None:
        self.random, self.work, self.release = random.Random(seed), work, release
        self.kinds = self.random.choices(KINDS, k=self.random.randint(2, 9))
        self.has_cycles = self.random.random() < 0.4

    def chance(self, odds: float, since: Release = (3, 6)) -> bool:
        return self.random.random() < odds and self.release >= since

    def some(self, choices: list[str], most: int) -> str:
        items = self.random.choices(choices, k=self.random.randint(0, most) if choices else 0)
        return ";".join(f"$<{self.random.choice(CONDITIONS)}:{item}>" if self.chance(0.2) else item for item in items)

    def others(self, index: int) -> list[int]:
        return [other for other in range(len(self.kinds)) if other > index or (self.has_cycles and other != index)]

    def libraries(self, index: int) -> list[str]:
        targets = [f"t{other}" for other in self.others(index)]
        plain = ["m", "dl", "-lrt", "-pthread", "libbare.a", "libbare.so", "-la -lb", f"{self.work}/raw/libraw.a"]
        plain += [f"{self.work}/raw/lib{name}.so" for name in ("named", "nameless", "script")]
        items = targets * 3 + self.random.sample(plain, 4)
        items += [f"$<LINK_ONLY:{target}>" for target in targets]
        items += [f"$<COMPILE_ONLY:{target}>" for target in targets if self.chance(0.3, (3, 27))]
        if self.chance(0.1, (3, 24)):
            items += [f"$<LINK_LIBRARY:WHOLE_ARCHIVE,{self.work}/raw/libwhole.a>"] * 5
        if self.chance(0.1, (3, 24)):
            items += [f"$<LINK_GROUP:RESCAN,{self.work}/raw/libg1.a,{self.work}/raw/libg2.a>"] * 5
        return items

    def requirements(self, index: int) -> dict[str, str]:
        includes = [f"{self.work}/include{number}" for number in range(4)] + ["/usr/include"]
        expressions = [f"-fx={text}" for since, text in EXPRESSIONS if self.release >= since]
        properties = {
            "INTERFACE_LINK_LIBRARIES": self.some(self.libraries(index), 5),
            "INTERFACE_INCLUDE_DIRECTORIES": self.some(includes, 2),
            "INTERFACE_COMPILE_DEFINITIONS": self.some(["Z", "A=1", "B=a b", f"T{index}"], 3),
            "INTERFACE_COMPILE_OPTIONS": self.some(["-a", "-b", "SHELL:-x y", "SHELL:-x z", *expressions], 3),
            "INTERFACE_COMPILE_FEATURES": self.some(["cxx_std_11", "cxx_std_20", "cxx_nullptr", "c_std_99"], 1),
            "INTERFACE_LINK_OPTIONS": self.some(["-s", "LINKER:-z,now", "LINKER:SHELL:-u x", f"-l{index}"], 2),
            "INTERFACE_LINK_DIRECTORIES": self.some([f"{self.work}/search{index % 3}", "/usr/lib"], 1),
        }
        if self.chance(0.1):
            properties["INTERFACE_POSITION_INDEPENDENT_CODE"] = "ON"
        if self.chance(0.3, (3, 25)):
            properties["SYSTEM"] = "OFF"
        for suffix in ("DIRECT", "DIRECT_EXCLUDE"):
            if self.chance(0.08, (3, 24)):
                properties[f"INTERFACE_LINK_LIBRARIES_{suffix}"] = self.some([f"t{o}" for o in self.others(index)], 2)
        return {name: value for name, value in properties.items() if value}

    def files(self, index: int) -> dict[str, str]:
        kind = self.kinds[index]
        listed = self.random.sample(["RELEASE", "DEBUG", "OTHER"], self.random.randint(0, 3))
        properties = {"IMPORTED_CONFIGURATIONS": ";".join(listed)} if listed else {}
        if listed and self.chance(0.5):
            properties["MAP_IMPORTED_CONFIG_ODD"] = ";".join(["Other", "Release", "Debug"])
        shared = [f"t{other}" for other in self.others(index) if self.kinds[other] == "SHARED"]
        ending = "a" if kind == "STATIC" or (kind == "UNKNOWN" and self.chance(0.5)) else "so"
        for suffix in [f"_{name}" for name in listed] or [""] if kind != "INTERFACE" else []:
            properties[f"IMPORTED_LOCATION{suffix}"] = f"{self.work}/lib{index % 3}/libt{index}{suffix}.{ending}"
            if kind == "STATIC" and self.chance(0.1):
                properties[f"IMPORTED_LINK_INTERFACE_MULTIPLICITY{suffix}"] = "3"
            if kind == "SHARED" and shared and self.chance(0.5):
                properties[f"IMPORTED_LINK_DEPENDENT_LIBRARIES{suffix}"] = self.random.choice(shared)
            if kind == "SHARED" and self.chance(0.1):
                properties[f"IMPORTED_NO_SONAME{suffix}"] = "TRUE"
        return properties

    def target(self, index: int) -> str:
        properties = self.requirements(index) | self.files(index)
        lines = ["cmake_policy(SET CMP0200 OLD)"] if self.chance(0.3, (4, 2)) else []
        lines.append(f"add_library(t{index} {self.kinds[index]} IMPORTED)")
        lines += [f'set_property(TARGET t{index} PROPERTY {name} "{value}")' for name, value in properties.items()]
        return "\n".join(["cmake_policy(PUSH)", *lines, "cmake_policy(POP)\n"])


def make_package(seed: int, work: Path, release: Release) -> tuple[str, list[str]]:
    """A config file, and the targets that a program links to."""
    package = Package(seed, work, release)
    count = len(package.kinds)
    code = "".join(package.target(index) for index in range(count))
    if package.chance(0.3, (3, 31)):
        order = package.random.choice(["FORWARD", "REVERSE"])
        code += f"set(CMAKE_CXX_LINK_LIBRARIES_PROCESSING ORDER={order} DEDUPLICATION=ALL)\n"
    return code, [f"t{index}" for index in [0, *package.random.choices(range(count), k=package.random.randint(0, 2))]]
