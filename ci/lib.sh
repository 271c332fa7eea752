# shellcheck shell=bash
# Sourced by every script here: strict mode, the repository's root as working directory, and helpers.
# What runs on macOS and Windows keeps to bash 3.2, in which an empty array counts as unset, and to POSIX tools.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

target=${CARGO_TARGET_DIR:-$PWD/target}
export reports=$target/reports

# The path of the harness: a release build, unless CMCONFORM names a binary.
harness() {
    [[ -n ${CMCONFORM:-} ]] || cargo build --release --locked --quiet --bin cmconform || return
    echo "${CMCONFORM:-$target/release/cmconform}"
}

cmconform() {
    local program
    program=$(harness) || return
    "$program" "$@"
}

# Installs those of the named Debian packages that are missing.
need_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "this is not Debian, so assuming that these are installed: $*" >&2
        return 0
    fi
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Makes a Python environment, unless it exists, and prints the directory of its programs.
python_environment() {
    local python=python3 programs=$1/bin
    # Git Bash has no python3, and would read the colon of a drive as the end of an entry of PATH.
    [[ $OSTYPE != msys && $OSTYPE != cygwin ]] || python=python programs=$(cygpath "$1")/Scripts
    if [[ ! -x $programs/pip ]]; then
        "$python" -c 'import ensurepip' 2>/dev/null || need_packages python3-venv || return
        "$python" -m venv "$1" >&2 || return
    fi
    echo "$programs"
}

# Installs the named Python packages into an environment under target/, and puts it first on PATH.
need_python_tools() {
    PATH=$(python_environment "$target/ci-tools"):$PATH
    python -m pip install --quiet --disable-pip-version-check --only-binary :all: "$@"
}

# Puts the oldest Rust that Cargo.toml allows first on PATH, with the standard libraries for these other targets.
need_oldest_rust() {
    local version prefix libraries=("${@/#/rust-std-}")
    version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
    prefix=$target/rust-$version$(printf -- -%s "$@")
    if command -v micromamba >/dev/null; then
        # Its other dependencies are a C toolchain, which this machine has.
        [[ -d $prefix/lib/rustlib/$1 ]] ||
            micromamba create --yes --no-deps --prefix "$prefix" --override-channels --channel conda-forge \
                {rust,"rust-std-$(rustc --print host-tuple)"}="$version" "${libraries[@]/%/=$version}" >/dev/null
        PATH=$prefix/bin:$PATH
    else
        rustup toolchain install "$version" --profile minimal --no-self-update "${@/#/--target=}"
        PATH=$(dirname "$(rustup which --toolchain "$version" rustc)"):$PATH
    fi
    [[ $(rustc --version) == "rustc $version."* ]] || { echo "Rust $version is not first on PATH" >&2 && return 1; }
}

# What the cases that need `clang` or `mingw` run.
need_cross_compilers() {
    need_packages clang lld llvm gcc-mingw-w64-x86-64
}

# Debian's cargo for another target. Its standard library is built from source, so that no
# toolchain has to be downloaded.
cross_cargo() {
    local triple=$1 command=$2
    shift 2
    need_packages rustc-web cargo-web rust-web-src
    RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc CARGO_TARGET_DIR=$target/cross \
        /usr/bin/cargo "$command" --locked -Zbuild-std --target "$triple" "$@"
}

# Starts a Wine machine for the programs that Rust builds for Windows. It ends with the script.
start_wine() {
    need_packages wine wine64 gcc-mingw-w64-x86-64
    WINEPREFIX=$(mktemp -d)
    export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
    trap 'wineserver -k || true; wineserver -w; rm -rf "$WINEPREFIX"' EXIT
    wineserver -p
    # Now and then Wine 8 fails to start, without a word.
    wine wineboot --init >/dev/null 2>&1 || wine wineboot --init >/dev/null
    local system=$WINEPREFIX/drive_c/windows/system32
    x86_64-w64-mingw32-gcc -shared -o "$system/bcryptprimitives.dll" ci/wine-parts/bcryptprimitives.c
    x86_64-w64-mingw32-gcc -o "$system/ninja.exe" ci/wine-parts/ninja.c
}

# A --cmake for each patch that answers on Linux otherwise than its series, in this golden or directory of them.
listed_patches() {
    grep -rhE '^ *linux .*every-patch' "$1" | grep -oE '[0-9]+\.[0-9]+\.[0-9]+' | sort -u | sed 's/^/--cmake=/'
}

# The files of the cases that run on Windows alone.
windows_only_cases() {
    grep -rlE --include='*.yaml' '^platforms: *\[? *windows *\]? *(#.*)?$' cases | sort
}
