import pytest

from harness import JAR
from harness.commands import succeeds


@pytest.fixture
def rxlab(jdk):
    """The start of a command line that runs the jar."""
    return jdk.java, "-jar", JAR


@pytest.fixture(scope="session")
def jre(jdk, tmp_path_factory):
    """The home of a real Java runtime with no compiler."""
    home = tmp_path_factory.mktemp("runtime") / "jre"
    succeeds(jdk.home / "bin" / "jlink", "--add-modules", "java.base", "--output", home)
    return home
