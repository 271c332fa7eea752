"""Fetches Debian's source packages, with apt lists of its own so that the machine's need no deb-src line."""

import getpass
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path


def source_lines() -> str:
    line = "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)"
    command = ["apt-get", "indextargets", "--format", line, "Origin: Debian", "Identifier: Packages"]
    return "\n".join(sorted(set(subprocess.check_output(command, text=True).splitlines())))


@dataclass
class DebianSources:
    work: Path
    has_lists: bool = False

    def tree(self, name: str) -> Path:
        tree = self.work / "sources" / name
        if not tree.exists():
            self.fetch(name, tree)
        return tree

    def fetch(self, name: str, tree: Path) -> None:
        if not self.has_lists:
            self.update_lists()
        with tempfile.TemporaryDirectory(dir=self.work) as scratch:
            self.apt("source", "--download-only", name, cwd=Path(scratch))
            [description] = Path(scratch).glob("*.dsc")
            # apt has checked the files. Debian's patches are applied, since some trees lack files without them.
            subprocess.run(["dpkg-source", "-q", "--no-check", "-x", description, "tree"], cwd=scratch, check=True)
            tree.parent.mkdir(exist_ok=True)
            Path(scratch, "tree").rename(tree)

    def update_lists(self) -> None:
        for directory in ("lists/partial", "parts"):
            (self.work / "apt" / directory).mkdir(parents=True, exist_ok=True)
        # An image may have its packages and no lists.
        if not source_lines():
            subprocess.run(["apt-get", "update", "-qq"], check=True)
        (self.work / "apt/sources.list").write_text(source_lines() + "\n")
        self.apt("update", cwd=self.work)
        self.has_lists = True

    def apt(self, *arguments: str, cwd: Path) -> None:
        own = self.work / "apt"
        settings = {
            "Dir::Etc::SourceList": own / "sources.list",
            "Dir::Etc::SourceParts": own / "parts",
            "Dir::State::Lists": own / "lists",
            "Dir::Cache": own,
            "APT::Sandbox::User": getpass.getuser(),
        }
        options = [f"--option={name}={value}" for name, value in settings.items()]
        subprocess.run(["apt-get", "-qq", *options, *arguments], cwd=cwd, stdout=subprocess.DEVNULL, check=True)
