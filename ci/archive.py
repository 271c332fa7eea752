"""archive.py TRIPLE DESTINATION WHEEL...

Copies the wheels to DESTINATION, adds an archive of what they install, and writes a checksum beside each.
"""

import hashlib
import shutil
import sys
import tarfile
import time
import zipfile
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import NamedTuple

# Where each of a wheel's data folders goes in the archive, and the mode of its files.
PLACES = {"scripts": ("bin", 0o755), "data": ("", 0o644)}


class Member(NamedTuple):
    path: PurePosixPath
    mode: int
    content: bytes


def installed_files(wheel: Path, top: str) -> Iterator[Member]:
    with zipfile.ZipFile(wheel) as opened:
        for entry in opened.infolist():
            folder, *below = entry.filename.split("/")
            if folder.endswith(".data") and not entry.is_dir():
                place, mode = PLACES[below[0]]
                yield Member(PurePosixPath(top, place, *below[1:]), mode, opened.read(entry))


def write_zip(path: Path, members: list[Member]) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for member in members:
            archive.writestr(str(member.path), member.content)


def write_tar(path: Path, members: list[Member]) -> None:
    with tarfile.open(path, "w:gz") as archive:
        for member in members:
            header = tarfile.TarInfo(str(member.path))
            header.size, header.mode, header.mtime = len(member.content), member.mode, int(time.time())
            archive.addfile(header, BytesIO(member.content))


def write_checksum(path: Path) -> None:
    line = f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n"
    path.with_name(f"{path.name}.sha256").write_bytes(line.encode())


def main(triple: str, destination: Path, wheels: list[Path]) -> None:
    version = wheels[0].name.split("-")[1]
    top = f"cmconform-{version}-{triple}"
    ending, write = (".zip", write_zip) if "windows" in triple else (".tar.gz", write_tar)
    archive = destination / (top + ending)
    write(archive, [member for wheel in wheels for member in installed_files(wheel, top)])
    for path in [archive, *(Path(shutil.copy(wheel, destination)) for wheel in wheels)]:
        write_checksum(path)
        print(path)


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    main(sys.argv[1], Path(sys.argv[2]), [Path(wheel) for wheel in sys.argv[3:]])
