"""Find the routes and buttons that no case tries. Each function returns their names."""

import inspect
import re
from fnmatch import fnmatchcase

from tests.submissions.visit import route_of

ADVICE = "Give each an accepted and a refused case, in tests/submissions/cases."
_READS_POST = re.compile(r"\bposted\(|\.POST\b")
_FORM = re.compile(r"<form\b[^>]*method=[\"']?post[^>]*>", re.IGNORECASE)
_TARGET = re.compile(r"""(?:formaction|hx-post)=["']\{% url ["']([\w-]+)""")
_ACTION = re.compile(r"""action=["']\{% url ["']([\w-]+)""")
_BUTTON = re.compile(r"<button\b([^>]*)>(.*?)</button>", re.DOTALL)
_TRANSLATED = re.compile(r"""\{% translate (["'])(.*?)\1 %\}""")


def post_routes(routes, rules, templates):
    """By the API's URL map, the rules of access, the views' source, and what templates post to."""
    names = set()
    for name, route in routes.items():
        if actions := getattr(route.callback, "actions", None):
            takes_post = "post" in actions
        else:
            takes_post = rules[name][1] or _READS_POST.search(inspect.getsource(route.callback))
        if takes_post:
            names.add(name)
    for source in templates.values():
        names.update(_TARGET.findall(source))
        names.update(name for tag in _FORM.findall(source) for name in _ACTION.findall(tag))
    return names


def untried_routes(names, cases):
    return sorted(set(names) - {case.route for case in cases if case.refusals})


def untried_buttons(buttons, cases):
    """Of a rendered page. A form that only asks, such as a list's search, needs a case on one page alone."""

    def is_tried(button):
        same_words = [case for case in cases if fnmatchcase(button.words, case.button)]
        return any(button.method == "GET" or case.route == route_of(button.url) for case in same_words)

    return sorted({f"{route_of(button.url)}: {button.words}" for button in buttons if not is_tried(button)})


def untried_template_buttons(templates, cases):
    """Also those that a page shows only in a state which no test has thought of."""
    tried, untried = {case.button for case in cases}, []
    for name, source in templates.items():
        for attributes, content in _BUTTON.findall(source):
            words = _words(content)
            by_script = re.search(r'type="button"|data-menu', attributes) and "hx-post" not in attributes
            if not by_script and words != "*" and words not in tried:
                untried.append(f"{name}: {words}")
    return untried


def _words(content):
    """As a case gives them, with * for a variable."""
    text = re.sub(r"\{%.*?%\}", "", _TRANSLATED.sub(r"\2", content))
    return " ".join(re.sub(r"\{\{.*?\}\}", "*", text).split())
