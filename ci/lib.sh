# shellcheck shell=bash
# Sourced by every script here: strict mode, the repository's root as working directory, and helpers.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

target=${CARGO_TARGET_DIR:-$PWD/target}
export reports=$target/reports

# The harness: a release build, unless CMCONFORM names a binary.
cmconform() {
    if [[ -n ${CMCONFORM:-} ]]; then
        "$CMCONFORM" "$@"
    else
        cargo run --release --locked --quiet --bin cmconform -- "$@"
    fi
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
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Installs the named Python packages into an environment under target/, and puts it first on PATH.
need_python_tools() {
    local tools=$target/ci-tools
    if [[ ! -x $tools/bin/pip ]]; then
        python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
        python3 -m venv "$tools"
    fi
    "$tools/bin/pip" install --quiet --disable-pip-version-check --only-binary :all: "$@"
    PATH=$tools/bin:$PATH
}

# What report_page.py runs on.
need_browser() {
    need_packages chromium
    need_python_tools playwright==1.66.1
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

# The files of the cases that run on Windows alone.
windows_only_cases() {
    grep -rlE --include='*.yaml' '^platforms: *\[? *windows *\]? *(#.*)?$' cases | sort
}
