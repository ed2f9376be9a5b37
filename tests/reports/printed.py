"""Reads the words that a report prints, in either format."""

import io
import re

import pypdf

from checker.reports.formats import Options, render
from tests.reports.calculator import tree_of


def pdf_of(result, **options):
    return pypdf.PdfReader(io.BytesIO(render("pdf", result, Options(**options))))


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def words_in(tree):
    return squeezed("".join(tree.itertext()))


def words_on(page):
    """This takes longer than it took to set the page, so tests read only the pages they need."""
    return squeezed(page.extract_text())


def text_of(result, form, **options):
    if form == "html":
        return words_in(tree_of(render(form, result, Options(**options))))
    return "".join(map(words_on, pdf_of(result, **options).pages))


def lacking(text, *phrases):
    return [phrase for phrase in phrases if squeezed(phrase) not in text]
