"""A Maven repository in a folder, and a home folder whose settings.xml sends every request to it."""

from __future__ import annotations

import hashlib
import io
import subprocess
import zipfile
from pathlib import Path


def dependency(coordinates: str, extra: str = "") -> str:
    """The element for `group:artifact` or `group:artifact:version`."""
    return f"<dependency>{identity(coordinates)}{extra}</dependency>"


def identity(coordinates: str) -> str:
    tags = zip(("groupId", "artifactId", "version"), coordinates.split(":"), strict=False)
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in tags)


def pom(coordinates: str, *needs: str, extra: str = "") -> str:
    dependencies = f"<dependencies>{''.join(needs)}</dependencies>"
    return f"<project><modelVersion>4.0.0</modelVersion>{identity(coordinates)}{extra}{dependencies}</project>"


def compile_classes(jdk, folder: Path, names: list[str]) -> dict[str, bytes]:
    """Classes whose `version()` reads the text that `jar_of` puts beside them, so one compilation serves all jars."""
    for name in names:
        package, _, simple = name.rpartition(".")
        (folder / f"{simple}.java").write_text(
            f"package {package}; public class {simple} {{ public static String version() throws Exception {{"
            f' return new String({simple}.class.getResourceAsStream("{simple}.txt").readAllBytes()); }} }}'
        )
    javac = jdk.java.with_name(jdk.java.name.replace("java", "javac"))
    subprocess.run([javac, "-d", folder, *folder.glob("*.java")], check=True)
    return {name: (folder / f"{name.replace('.', '/')}.class").read_bytes() for name in names}


def jar_of(name: str, code: bytes, version: str) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as jar:
        jar.writestr(f"{name.replace('.', '/')}.class", code)
        jar.writestr(f"{name.replace('.', '/')}.txt", version)
    return content.getvalue()


class Repository:
    def __init__(self, folder: Path, classes: dict[str, bytes]):
        self.folder = folder
        self.url = folder.as_uri()
        self._classes = classes
        folder.mkdir(exist_ok=True)

    def publish(self, coordinates: str, name: str | None, *needs: str, extra: str = "", classifier: str = "") -> Path:
        """Publishes a jar of one class, or with no name only a POM. Returns the path of the jar."""
        group, artifact, version = coordinates.split(":")
        home = self.folder.joinpath(*group.split("."), artifact)
        packaging = "" if name else "<packaging>pom</packaging>"
        text = pom(coordinates, *needs, extra=packaging + extra)
        self.put(home / version / f"{artifact}-{version}.pom", text.encode())
        jar = home / version / f"{artifact}-{version}{classifier and '-' + classifier}.jar"
        if name:
            self.put(jar, jar_of(name, self._classes[name], classifier or version))
        versions = sorted(folder.name for folder in home.iterdir() if folder.is_dir())
        listed = "".join(f"<version>{each}</version>" for each in versions)
        versioning = f"<versioning><release>{versions[-1]}</release><versions>{listed}</versions></versioning>"
        self.put(home / "maven-metadata.xml", f"<metadata>{versioning}</metadata>".encode())
        return jar

    @staticmethod
    def put(file: Path, content: bytes):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        file.with_name(file.name + ".sha1").write_text(hashlib.sha1(content).hexdigest())


class Home:
    """`env` makes a kernel take this for the user's home."""

    def __init__(self, folder: Path, central: str):
        self.folder = folder
        self.settings = folder / ".m2" / "settings.xml"
        self.env = {"JDK_JAVA_OPTIONS": f'"-Duser.home={folder}"', "MAVEN_HOME": str(folder)}
        self._central = central
        self.settings.parent.mkdir(parents=True)
        self.configure()

    def configure(self, extra: str = "", *, central: str | None = None):
        mirror = f"<mirror><id>school</id><mirrorOf>central</mirrorOf><url>{central or self._central}</url></mirror>"
        self.settings.write_text(f"<settings>{extra}<mirrors>{mirror}</mirrors></settings>")
