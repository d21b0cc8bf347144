"""JupyterLab in a browser, used as a person uses it."""

from __future__ import annotations

import re
import uuid
from pathlib import Path

import nbformat
from nbformat.sign import NotebookNotary
from playwright.sync_api import Locator, Page, expect

from harness import ROOT
from harness.kernel import TIMEOUT
from harness.server import LabServer

SCREENSHOTS = ROOT / "screenshots"
THEMES = {"light": "JupyterLab Light", "dark": "JupyterLab Dark"}
KERNELSPEC = {"name": "rxlab", "display_name": "Java (RxLab)", "language": "java"}

expect.set_options(timeout=TIMEOUT * 1000)


class Lab:
    """One browser tab with one notebook. `page` is Playwright's."""

    def __init__(self, server: LabServer, page: Page):
        self.server = server
        self.page = page
        self.path: Path | None = None
        page.set_default_timeout(TIMEOUT * 1000)

    def new(self, *sources: str):
        """Opens a new notebook with these cells, not yet run, and an empty one at the end."""
        cells = [nbformat.v4.new_code_cell(source) for source in (*sources, "")]
        self._open(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": KERNELSPEC}), "Untitled.ipynb", True)

    def open(self, notebook: Path, *, trusted: bool = False):
        """Opens a copy of a notebook: untrusted, as a download is, unless told otherwise."""
        self._open(nbformat.read(notebook, as_version=4), notebook.name, trusted)

    def _open(self, notebook, name: str, trusted: bool):
        folder = uuid.uuid4().hex[:8]
        self.path = self.server.root / folder / name
        self.path.parent.mkdir()
        nbformat.write(notebook, self.path)
        self.server.data_dir.mkdir(exist_ok=True)
        notary = NotebookNotary(data_dir=str(self.server.data_dir))
        (notary.sign if trusted else notary.unsign)(nbformat.read(self.path, as_version=4))
        notary.store.close()
        self.page.goto(f"{self.server.url}lab/workspaces/{folder}/tree/{folder}/{name}?token={self.server.token}")
        self.wait_until_ready()
        self.page.evaluate("jupyterapp.shell.collapseLeft()")

    def wait_until_ready(self):
        """Waits for a notebook with a connected, idle kernel."""
        self.page.wait_for_function(
            """() => {
                const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
                return kernel?.connectionStatus === 'connected' && kernel.status === 'idle';
            }"""
        )
        expect(self.page.locator("#jupyterlab-splash")).to_have_count(0)

    def command(self, name: str, **args):
        """Runs one of JupyterLab's commands, such as `notebook:interrupt-kernel` or `docmanager:save`."""
        self.page.evaluate("async ([name, args]) => { await jupyterapp.commands.execute(name, args); }", [name, args])

    def theme(self, theme: str):
        """Switches to "light" or "dark"."""
        self.command("apputils:change-theme", theme=THEMES[theme])
        expect(self.page.locator("body")).to_have_attribute("data-jp-theme-name", THEMES[theme])
        expect(self.page.locator("#jupyterlab-splash")).to_have_count(0)

    def cell(self, index: int) -> Locator:
        """The cell at this index, Markdown cells included, scrolled into view."""
        self.page.evaluate("index => jupyterapp.shell.currentWidget.content.scrollToItem(index)", index)
        return self.page.locator(f'.jp-Notebook .jp-Cell[data-windowed-list-index="{index}"]')

    def output(self, cell: Locator) -> Locator:
        return cell.locator(".jp-Cell-outputArea")

    def type(self, code: str, index: int | None = None) -> Locator:
        """Replaces the text of a cell, by default the last, and leaves the cursor at its end."""
        if index is None:
            index = self.page.evaluate("jupyterapp.shell.currentWidget.content.widgets.length - 1")
        cell = self.cell(index)
        cell.locator(".cm-content").click()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(code)
        return cell

    def run(self, code: str | None = None, index: int | None = None, *, wait: bool = True) -> Locator:
        """Presses Shift+Enter in a cell, after typing `code` if there is any, and returns the cell."""
        if code is None:
            cell = self.cell(index)
            cell.locator(".cm-content").click()
        else:
            cell = self.type(code, index)
        prompt = cell.locator(".jp-InputPrompt")
        before = prompt.text_content()
        self.page.keyboard.press("Shift+Enter")
        expect(prompt).not_to_have_text(before)
        if wait:
            self.finish(cell)
        return cell

    def finish(self, cell: Locator):
        expect(cell.locator(".jp-InputPrompt")).to_have_text(re.compile(r"\[\d+\]"))

    def screenshot(self, name: str, of: Locator | None = None) -> Path:
        """Saves the window, or one element, as screenshots/NAME.png, which git ignores."""
        file = SCREENSHOTS / f"{name}.png"
        (of or self.page).screenshot(path=file)
        return file
