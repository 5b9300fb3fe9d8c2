"""Every error that the library raises on purpose."""


class ZhjaError(Exception):
    """The root of the library's errors. Its message is fit to show to a user."""


class InputError(ZhjaError):
    """A text, file, frame, question or option cannot be used."""


class NotInText(InputError):
    """A question names words that the text does not hold."""


class EngineError(ZhjaError):
    """An engine is unknown or not installed."""


class KnowledgeBaseError(ZhjaError):
    """A rule file, table or query is malformed."""

    def __init__(self, file: str, line: int, code: str, message: str) -> None:
        super().__init__(file, line, code, message)
        self.file, self.line, self.code, self.message = file, line, code, message

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.code}: {self.message}"
