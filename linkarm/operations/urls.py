from django.urls import path

from linkarm.operations.health import health

urlpatterns = [path("healthz", health, name="health")]
