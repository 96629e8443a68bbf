from django.urls import path

from orders.planning import views

urlpatterns = [
    path("stock/", views.stock, name="stock"),
    path("stock/draft/", views.stock_draft, name="stock_draft"),
    path("sales/", views.sales, name="sales"),
    path("sales/draft/", views.bands_draft, name="bands_draft"),
    path("concepts/", views.concepts, name="concepts"),
]
