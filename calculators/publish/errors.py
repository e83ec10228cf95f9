"""The error that stops a build."""


class BuildError(Exception):
    """The message is for the author, and says what to mend."""
