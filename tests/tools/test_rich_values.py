"""Tables, images, JSON, %%html and %%markdown."""

import base64

import nbformat
import pytest

IMAGE = "new java.awt.image.BufferedImage({}, 2, java.awt.image.BufferedImage.TYPE_INT_ARGB)".format
TREE = "new com.fasterxml.jackson.databind.ObjectMapper().readTree({})".format


def test_html_and_markdown_keep_their_text(kernel):
    assert kernel.ok("%%html\n<b>it's %d</b>").display.data == dict.fromkeys(
        ["text/html", "text/plain"], "<b>it's %d</b>"
    )
    assert kernel.ok('%%markdown\n# A "title\n/* x').display.data["text/markdown"] == '# A "title\n/* x'
    assert "nothing below it" in kernel.run("%%html").error


def test_a_list_of_records_is_a_table_and_keeps_its_text(kernel):
    [data] = kernel.ok('record Town(String name, int size) {}\nList.of(new Town("Ås", 3))').results

    assert data["text/plain"] == "[Town[name=Ås, size=3]]"
    assert ">Ås</td>" in data["text/html"]
    assert kernel.ok("List.of(1, 2)").results == [{"text/plain": "[1, 2]"}]


def test_an_image_is_a_whole_png_whatever_its_length(kernel):
    for width in (1, 5, 30, 200):
        [data] = kernel.ok(IMAGE(width)).results

        assert base64.b64decode(data["image/png"]).endswith(b"IEND\xaeB`\x82")
        assert data["text/plain"] == f"Image, {width} \u00d7 2 pixels"


def test_a_json_tree_is_sent_unpacked(kernel):
    [data] = kernel.ok(TREE(r'"{\"a\": [12345678901234567890, null], \"b\": null}"')).results

    assert data["application/json"] == {"a": [12345678901234567890, None], "b": None}
    assert data["text/plain"] == '{"a":[12345678901234567890,null],"b":null}'
    assert kernel.ok(TREE('"7"')).results == [{"text/plain": "7"}]


def test_text_is_shown_in_the_form_asked_for(kernel):
    vega = "application/vnd.vegalite.v5+json"

    assert kernel.ok('display(new StringBuilder("<i>x</i>"), "text/html");').display.html == "<i>x</i>"
    assert kernel.ok(rf'display("{{\"mark\": 1}}", "{vega}");').display.data[vega] == {"mark": 1}


def test_a_cell_can_register_a_renderer(kernel):
    run = kernel.ok("""record Warning(String text) {}
        getKernelInstance().getRenderer().createRegistration(Warning.class).preferring("text/html")
            .register((w, context) -> context.getOutputContainer().putHTML("<b>" + w.text() + "</b>"));
        new Warning("hot")""")

    assert run.results == [{"text/html": "<b>hot</b>", "text/plain": "Warning[text=hot]"}]


def test_a_table_survives_an_untrusted_notebook_and_mathjax(kernel, lab, tmp_path):
    texts = ["<script>alert(1)</script>", "$5 or $6", r"\(x\)", "a & b"]
    literals = ", ".join('"' + text.replace("\\", "\\\\") + '"' for text in texts)
    code = f"""record Offer(String text, int length) {{}}
        List.of({literals}).stream().map(t -> new Offer(t, t.length())).toList()"""
    output = nbformat.v4.new_output("display_data", kernel.ok(code).results[0])
    cell = nbformat.v4.new_code_cell(code, outputs=[output])
    formula = nbformat.v4.new_markdown_cell("$x$")
    metadata = {"kernelspec": {"name": "rxlab", "display_name": "Java (RxLab)"}}
    nbformat.write(nbformat.v4.new_notebook(cells=[cell, formula], metadata=metadata), tmp_path / "table.ipynb")

    lab.open(tmp_path / "table.ipynb", trusted=False)
    lab.cell(1).locator("mjx-container").first.wait_for()

    assert lab.output(lab.cell(0)).locator("td:first-child").all_inner_texts() == texts
    lab.screenshot("table", of=lab.cell(0))


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("new int[] {1, 2}", "[1, 2]"),
        ('new String[][] {{"a", null}, {}}', "[[a, null], []]"),
        ("Object[] holdsItself = {1, null}; holdsItself[1] = holdsItself; holdsItself", "[1, [...]]"),
        ("new byte[50_000_000]", "[" + "0, " * 3334 + "… 49,996,666 more]"),
    ],
    ids=["flat", "nested", "cyclic", "huge"],
)
def test_an_array_shows_its_elements(kernel, code, text):
    assert kernel.ok(code).result == text
