import pytest

from repository import code_blocks


@pytest.mark.parametrize("page", ["docs/other-languages.md", "src/python/README.md"])
def test_examples_print_what_the_page_shows(page, capsys):
    examples = code_blocks(page, "python")
    assert examples

    for code, output in examples:
        exec(code, {})

        assert capsys.readouterr().out == output
