"""What holds for every file in the repository."""

import base64
import re
import sys
import tempfile
from pathlib import Path

from harness import ROOT
from harness.commands import project_files

# A home folder on any system, whoever's machine a file was made on. Examples may name the user "you".
HOME = r"(?:/home/|/Users/|[A-Z]:\\+Users\\+)(?!you\b)\w+|/roo[t]/"
PICTURE = re.compile(r"data:image/svg\+xml;base64,([A-Za-z0-9+/=]+)")


def readable(file):
    """The text of a file, with that of the diagrams saved in it."""
    text = (ROOT / file).read_bytes().decode(errors="replace")
    return "\n".join([text, *(base64.b64decode(svg + "==").decode(errors="replace") for svg in PICTURE.findall(text))])


def test_no_file_holds_a_path_of_the_machine_it_was_made_on(jdk):
    # A short path such as /usr belongs to every machine.
    folders = [
        folder
        for folder in (ROOT, Path(sys.prefix), jdk.home)
        if len(folder.parts) > 2 and folder != Path("/usr/local")
    ]
    here = [*(re.escape(str(folder)) + r"\b" for folder in folders), re.escape(tempfile.gettempdir()) + r"/\w+"]
    path = re.compile(rf"(?:(?<=\\n)|(?<![\w.}}-]))(?:{'|'.join([HOME, *here])})")

    found = {str(file): match[0] for file in project_files() if (match := path.search(readable(file)))}

    assert not found
