"""What all routes share: limits, permission, If-Match, and one way to write."""

from collections.abc import Callable
from functools import cache, wraps
from typing import Any, ClassVar, cast

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, viewsets
from rest_framework.decorators import action
from rest_framework.fields import empty
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.engine.errors import quoted
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.api import filters, identifiers, limits, retries, shapes
from labunc.api.problems import Refusal, bad_parameters, invalid
from labunc.api.shapes import Data
from labunc.signoff import services as signoff


class Route(viewsets.GenericViewSet):
    http_method_names = ["get", "head", "post", "put", "patch"]
    # Where a service's name for a field is not the API's.
    renamed: ClassVar[dict[str, str]] = {}
    reads_query = False  # a route that does checks its parameters itself

    @property
    def actor(self) -> User:
        return cast(User, self.request.user)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        limits.check_size(request, cast(Any, self.parser_classes[0]).largest_mib)
        if self.action and not self.reads_query and not (self.action == "list" and self.paginator):
            filters.check_parameters(request, ())  # or a write with ?dry_run=1 would be done in earnest

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        add_never_cache_headers(response)  # an etag follows what can be changed, and not all that is shown
        return super().finalize_response(request, response, *args, **kwargs)

    def read(self, shape: Any, record: Any = None) -> Data:
        body = shape(record, data=dict(self.request.data), context=self.get_serializer_context())
        body.is_valid(raise_exception=True)
        return dict(body.validated_data)

    def query(self, shape: Any, *others: str) -> Data:
        given = shape(data={k: v for k, v in self.request.query_params.items() if k not in others})
        filters.check_parameters(self.request, [*given.fields, *others])
        if not given.is_valid():
            raise bad_parameters(given.errors)
        return dict(given.validated_data)

    def file(self) -> bytes:
        if not (self.request.data and isinstance(self.request.data, bytes)):
            raise invalid("The body is empty. Send the file as the body.")
        return self.request.data


class Listing(mixins.ListModelMixin, Route):
    orderings: ClassVar[tuple[str, ...]] = ("id",)
    filters: ClassVar[Data] = {}
    summary: ClassVar[Any] = None  # the shape in lists, where the whole record is too large for them

    def get_serializer_class(self) -> Any:
        return self.summary if self.action == "list" and self.summary else super().get_serializer_class()

    @classmethod
    def model(cls) -> Any:
        return cast(Any, cls.queryset).model

    @classmethod
    def identified(cls) -> bool:
        return issubclass(cast(Any, cls.serializer_class), shapes.Identified)

    @classmethod
    @cache
    def filterset(cls) -> Any:
        own = {"external_id": filters.Called()} if cls.identified() else {}
        return filters.filterset(cls.model(), own | cls.filters)

    def get_queryset(self) -> Any:
        return super().get_queryset().annotate(external_id=identifiers.lookup(self.model()))


class Records(Listing):
    """A list, and each record in it."""

    lookup_value_regex = "[^/]+"
    needs: ClassVar[Ability] = Ability.MEASURE

    def retrieve(self, request: Request, pk: str) -> Response:
        return self.answer(self.get_object())

    def get_object(self) -> Any:
        reference = self.kwargs["pk"]
        if record := self.get_queryset().filter(identifiers.named(self.model(), reference)).first():
            return record
        raise Http404(f"There is no {self.basename.removeprefix('api-')} {quoted(reference)}.")

    def answer(self, record: Any, status: int = 200) -> Response:
        """As it is stored now."""
        stored = self.get_queryset().get(pk=record.pk)
        headers = {"ETag": identifiers.etag(stored)}
        if status == 201:
            headers["Location"] = reverse(f"{self.basename}-detail", args=[stored.pk])
        return Response(cast(Any, self.serializer_class)(stored).data, status, headers=headers)

    def beside(self, other: "type[Records]", basename: str) -> "Records":
        """For a route that answers with another kind of record."""
        return other(request=self.request, basename=basename, action="retrieve")

    def write(self, act: Callable[[], Response], needs: Ability, *, slow: bool = False) -> HttpResponse:
        """The services check permission too. Checking first refuses a request before it takes the lock."""
        if self.actor.token and self.actor.token.read_only:
            raise PermissionDenied("This token is read-only.")
        self.actor.require(needs)
        return retries.once(self.request, self.actor, act, slow=slow)

    def matched(self) -> Any:
        """The record, provided that the client has seen it as it is."""
        record, given = self.get_object(), self.request.headers.get("If-Match", "").strip()
        if not given:
            raise Refusal("if_match_required", "Send the record's etag in the header If-Match.")
        # A proxy that compresses marks the tag as weak.
        tags = {each.strip().removeprefix("W/").strip('"') for each in given.split(",")}
        if given != "*" and identifiers.etag(record).strip('"') not in tags:
            raise Refusal(
                "stale", f"{record} has changed since that etag, so nothing was done. Fetch it again."
            )
        return record


class Editable(Records):
    """Records that are made and changed through their service."""

    service: ClassVar[Callable[..., Any]]

    def saves_slowly(self) -> bool:
        """Whether this request has slow work to do before it may take the write lock."""
        return False

    def create(self, request: Request) -> HttpResponse:
        def act() -> Response:
            data = self.read(self.serializer_class)
            name = data.pop("external_id", None)
            identifiers.require_free(self.model(), name)
            record = self.make(data)
            identifiers.give(self.actor, record, name)
            return self.answer(record, 201)

        return self.write(act, self.needs, slow=self.saves_slowly())

    def partial_update(self, request: Request, pk: str) -> HttpResponse:
        def act() -> Response:
            record = self.matched()
            self.actor.require(self.needs_to_change(record))
            data = self.read(self.serializer_class, record)
            reason = data.pop("reason", "")
            if "external_id" in data:
                identifiers.give(self.actor, record, data.pop("external_id"), reason)
            if data:
                if hasattr(record, "is_open"):
                    signoff.require_open(record, None)
                self.change(record, data, reason)
            return self.answer(record)

        return self.write(act, self.needs, slow=self.saves_slowly())

    def needs_to_change(self, record: Any) -> Ability:
        return self.needs

    def make(self, data: Data) -> Any:
        record = self.model()()
        self.fill(record, data)
        return type(self).service(self.actor, record)

    def change(self, record: Any, data: Data, reason: str) -> None:
        self.fill(record, data)
        type(self).service(self.actor, record, based_on=record.version, reason=reason)

    def fill(self, record: Any, data: Data) -> None:
        for name, value in data.items():
            setattr(record, name, value)


def step(
    body: Any = shapes.Nothing,
    *,
    path: str | None = None,
    needs: Ability | None = None,
    makes: Any = None,
    conditional: bool = True,
    slow: bool = False,
) -> Callable[[Callable[..., Any]], Any]:
    """A POST on a record. The method gets the record and the body's fields, and calls the service.

    The answer is the record, unless the step `makes` one of that shape and returns the answer for it.
    """

    def decorate(method: Callable[..., Any]) -> Any:
        @wraps(method)
        def view(self: Records, request: Request, pk: str) -> HttpResponse:
            def act() -> Response:
                record = self.matched() if conditional else self.get_object()
                return method(self, record, **self.read(body)) or self.answer(record)

            return self.write(act, needs or self.needs, slow=slow)

        vars(view).update(conditional=conditional)
        described = extend_schema(request=body, responses={201: makes} if makes else empty)
        name = path or method.__name__.replace("_", "-")
        return described(action(["post"], detail=True, url_path=name, url_name=name)(cast(Any, view)))

    return decorate


def download(
    media_type: str, *, waits: bool = False, detail: bool = True, query: Any = None
) -> Callable[[Callable[..., Any]], Any]:
    """A GET of a file. One that `waits` answers 409 while the record does not have it."""

    def decorate(method: Callable[..., Any]) -> Any:
        vars(method).update(waits=waits)
        name, responses = method.__name__.replace("_", "-"), {(200, media_type): OpenApiTypes.BINARY}
        described = extend_schema(responses=responses, parameters=[query] if query else None)
        return described(action(detail=detail, url_path=name, reads_query=bool(query))(method))

    return decorate


class Reviewed(Editable):
    """Records that a person approves in the browser."""

    @step(shapes.Reason, path="return", needs=Ability.REVIEW)
    def send_back(self, record: Any, reason: str) -> None:
        """Return it to those who submitted it, with comments. Needs a reviewer's token."""
        signoff.send_back(self.actor, record, based_on=record.version, reason=reason)
