from django.urls import path

from linkarm.engineering.motion import views

urlpatterns = [
    path("", views.motion, name="motion"),
    path("stroke.csv", views.motion_csv, name="motion_csv"),
]
