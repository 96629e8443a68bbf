from django.urls import path

from linkarm.engineering.elements import views

urlpatterns = [
    path("", views.index, name="elements"),
    path("<slug:name>/", views.calculator, name="element"),
]
