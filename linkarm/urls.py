from django.urls import include, path
from django.views.i18n import set_language

from linkarm import api

urlpatterns = [
    path("", include("orders.urls")),
    path("", include("linkarm.engineering.urls")),
    path("", include("linkarm.operations.urls")),
    path("accounts/", include("linkarm.accounts.urls")),
    path("language/", set_language, name="set_language"),
    path("api/v1/", api.urls()),
]
