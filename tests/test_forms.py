"""tests/forms.py must send what a browser would, or a template's fault would pass unseen."""

import pytest

from tests.forms import File, buttons_of

PAGE = """
<form method="post" action="#end">
  <input type="hidden" name="based_on" value="3">
  <input name="idle" value="1" disabled>
  <input type="checkbox" name="unticked">
  <select name="kind"><option value="a">Alpha</option><option value="b">Beta</option></select>
  <textarea name="reason">
One
Two</textarea>
  <input type="file" name="scan">
  <template><input name="v-__prefix__-value"></template>
  <button name="action" value="save">Save</button>
  <button formaction="/other/" formenctype="multipart/form-data">Upload</button>
  <button type="button">Add a row</button>
  <div hx-post="/preview/"></div>
</form>"""


@pytest.fixture
def buttons():
    return {button.words: button for button in buttons_of(PAGE, "/runs/1/?tab=a")}


def test_a_button_sends_the_forms_fields_and_its_own_name(buttons):
    url, body, _ = buttons["Save"].request()
    assert list(buttons) == ["Save", "Upload", "hx-post"]
    assert (url, body) == ("/runs/1/?tab=a", b"based_on=3&kind=a&reason=One%0D%0ATwo&scan=&action=save")


def test_a_files_content_goes_only_with_a_multipart_form(buttons):
    buttons["Save"].form.fill({"scan": File("scan.pdf", b"%PDF")})
    assert b"PDF" not in buttons["Save"].request()[1]
    url, body, _ = buttons["Upload"].request()
    assert (url, b"%PDF" in body) == ("/other/", True)


@pytest.mark.parametrize("typed", [{"missing": "1"}, {"based_on": "4"}, {"idle": "2"}, {"kind": "Gamma"}])
def test_only_what_a_person_could_type_is_filled_in(buttons, typed):
    with pytest.raises(AssertionError, match=next(iter(typed))):
        buttons["Save"].form.fill(typed)
