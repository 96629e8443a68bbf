import shutil
from pathlib import Path

from django.contrib.auth import get_user_model
from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseError
from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

_LEAST_ROOM = 1_000_000  # bytes; less than a large order needs


@login_not_required
@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    try:
        get_user_model().objects.exists()
    except DatabaseError:
        return JsonResponse({"status": "database unavailable"}, status=503)
    if connection.vendor == "sqlite":
        folder = Path(connection.settings_dict["NAME"]).parent
        if shutil.disk_usage(folder).free < _LEAST_ROOM:
            return JsonResponse({"status": "disk full"}, status=503)
    return JsonResponse({"status": "ok"})
