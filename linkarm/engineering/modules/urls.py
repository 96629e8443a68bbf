from django.urls import path

from linkarm.engineering.modules import views

urlpatterns = [path("", views.parts, name="parts")]
