from django.urls import path

from linkarm.engineering.fit import views

urlpatterns = [path("", views.fit, name="fit")]
