from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.engine import evaluate
from budgets.methods.beta import verify
from budgets.methods.sampling import answer_document
from labunc.api import views
from labunc.api.documents import ref
from labunc.pages import heavy


def _calculation(name: str) -> Callable[[Callable[..., Response]], Any]:
    request, answer = {"application/json": ref(f"{name}Document")}, OpenApiResponse(ref(f"{name}Answer"))
    described = extend_schema(request=request, responses={200: answer})
    return lambda method: described(action(["post"], detail=False)(method))


class Calculate(views.Route):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if int(request.META.get("CONTENT_LENGTH") or 0) > heavy.LARGE_DOCUMENT:
            heavy.take_turn(heavy.DOCUMENT)

    @_calculation("Budget")
    def budget(self, request: Request) -> Response:
        """The answer for a budget document. Nothing is stored, and every role may ask."""
        if "monte_carlo" in request.data:
            heavy.take_turn(heavy.SIMULATION)
        return Response(evaluate(request.data, progress=heavy.stop_if_abandoned).as_dict())

    @_calculation("Beta")
    def beta(self, request: Request) -> Response:
        """The answer for a beta source's verification document. Nothing is stored, and every role may ask."""
        return Response(verify(request.data))

    @_calculation("Sampling")
    def sampling(self, request: Request) -> Response:
        """The estimates for a `table` of results, as rows of cells with or without headings.

        `left_out` gives a reason by each target's label. Nothing is stored, and every role may ask.
        """
        return Response(answer_document(request.data))
