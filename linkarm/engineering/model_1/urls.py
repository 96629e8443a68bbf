from django.urls import path

from linkarm.engineering.model_1 import views

urlpatterns = [path("", views.study, name="model_1")]
