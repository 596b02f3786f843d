"""Django REST framework in one file: python drf_app.py HOST PORT, in a folder that it may write to."""
import sys
from wsgiref.simple_server import WSGIRequestHandler, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for tests",
    ALLOWED_HOSTS=[sys.argv[1]],
    ROOT_URLCONF=__name__,
    MEDIA_ROOT="media",
    MEDIA_URL="/media/",
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    REST_FRAMEWORK={
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    },
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from django.views.static import serve
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import decorators, filters, pagination, response, routers, serializers, viewsets


class Thing(models.Model):
    name = models.CharField(max_length=200)
    kind = models.CharField(max_length=10)
    note = models.CharField(max_length=200, null=True)
    size = models.BigIntegerField(null=True)
    price = models.FloatField()
    active = models.BooleanField()
    day = models.DateField()

    class Meta:
        app_label = "shop"
        ordering = ["id"]


class Paper(models.Model):
    title = models.TextField()
    pages = models.IntegerField(null=True)
    extra = models.JSONField(null=True)
    scan = models.FileField()

    class Meta:
        app_label = "shop"


class ThingSerializer(serializers.ModelSerializer):
    class Meta:
        model = Thing
        fields = "__all__"

    def validate(self, values):
        if values.get("name") == "Nothing":
            raise serializers.ValidationError("A thing must be something.")
        return values


class PaperSerializer(serializers.ModelSerializer):
    class Meta:
        model = Paper
        fields = "__all__"


LOOKUPS = ["exact", "in", "gt", "gte", "lt", "lte", "isnull", "icontains", "istartswith"]


def things(paginator, filtered=True, **paging):
    class Things(viewsets.ModelViewSet):
        queryset = Thing.objects.all()
        serializer_class = ThingSerializer
        pagination_class = paginator and type("Paginator", (paginator,), paging)
        filter_backends = [filters.OrderingFilter, DjangoFilterBackend, filters.SearchFilter] if filtered else []
        filterset_fields = {field.name: LOOKUPS for field in Thing._meta.fields}
        search_fields = ["name", "note"]
        ordering = ["id"]

    return Things


class Papers(viewsets.ModelViewSet):
    queryset = Paper.objects.all()
    serializer_class = PaperSerializer


@decorators.api_view(["POST"])
def seed(request):
    return response.Response(len(Thing.objects.bulk_create(Thing(**values) for values in request.data)))


router = routers.SimpleRouter()
for name, view in {
    "paged": things(pagination.PageNumberPagination, page_size=30),
    "offset": things(pagination.LimitOffsetPagination, default_limit=10, max_limit=40),
    "cursor": things(pagination.CursorPagination, page_size=30),
    "whole": things(None),
    "unfiltered": things(pagination.PageNumberPagination, filtered=False, page_size=30),
    "papers": Papers,
}.items():
    router.register(name, view, basename=name)

urlpatterns = router.urls + [path("seed/", seed), path("media/<path:path>", serve, {"document_root": "media"})]

with connection.schema_editor() as editor:
    editor.create_model(Thing)
    editor.create_model(Paper)


class Quiet(WSGIRequestHandler):
    def log_message(self, *args):
        pass


make_server(sys.argv[1], int(sys.argv[2]), get_wsgi_application(), handler_class=Quiet).serve_forever()
