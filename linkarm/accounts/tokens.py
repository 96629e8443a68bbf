"""Making, revoking and recognising API tokens."""

import hashlib
import secrets

from linkarm.accounts.models import Token, User


def create_token(*, user: User, name: str) -> str:
    """Return the new token. This is the only time that it can be read."""
    token = f"lka_{secrets.token_urlsafe(32)}"
    Token.objects.create(user=user, name=name, digest=_digest(token))
    return token


def revoke_token(*, user: User, pk: int) -> bool:
    """Whether `user` had such a token."""
    deleted, _by_model = user.tokens.filter(pk=pk).delete()
    return deleted > 0


def user_for_token(token: str) -> User | None:
    return User.objects.filter(tokens__digest=_digest(token), is_active=True).first()


def _digest(token: str) -> str:
    # 256 random bits cannot be guessed, so a fast hash without salt is enough.
    return hashlib.sha256(token.encode()).hexdigest()
