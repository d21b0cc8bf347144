"""The third-party notices cover what is really shipped."""

import re
import zipfile

import pytest


@pytest.fixture(scope="module")
def notices(installation):
    """The licences of each library, by the name of its jar."""
    text = (installation.kernelspec / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    entries = re.findall(r"^\S+:(\S+):(\S+)\n  Licence: (.+)$", text, re.MULTILINE)
    return {f"{name}-{version}.jar": licences.split(" or ") for name, version, licences in entries}


def test_the_notices_list_exactly_the_shipped_libraries(installation, notices):
    shipped = {jar.name for jar in installation.kernelspec.glob("lib/*.jar") if not jar.name.startswith("rxlab-")}

    assert set(notices) == shipped


def test_each_library_has_its_licence_text(installation, notices):
    texts = {file.stem for file in installation.kernelspec.glob("licenses/*.txt")}
    texts.add("MIT-0")  # It asks for no notice.

    def covered(jar):
        own = zipfile.ZipFile(installation.kernelspec / "lib" / jar).namelist()
        return (
            texts.intersection(notices[jar])
            or any(jar.startswith(f"{text}-") for text in texts)
            or any(name.startswith("META-INF/LICENSE") for name in own)
        )

    bare = {jar: licences for jar, licences in notices.items() if not covered(jar)}
    assert not bare, "Add the text to install/licenses/, or the licence's spelling to licenseMerges in install/pom.xml"
