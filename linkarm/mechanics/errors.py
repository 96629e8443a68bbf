"""What the mechanics refuse. Every message is fit to show to a user."""


class MechanicsError(ValueError):
    """A refusal; `field` names the argument or parameter path to blame, where there is one."""

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class InputError(MechanicsError):
    """A value that cannot be read, is out of range or makes no physical sense."""


class NoSolutionError(MechanicsError):
    """The parameters give no linkage, or no parts, for a width."""


class AssemblyError(MechanicsError):
    """The lengths cannot be put together at some point of the stroke."""

    def __init__(self, message: str, *, joint: str, side: str, travel: float) -> None:
        super().__init__(message)
        self.joint = joint
        self.side = side
        self.travel = travel
