"""Every error that the library raises on purpose."""

from typing import Self

from .messages import Message


class ZhjaError(Exception):
    """The root of the library's errors. Its message is fit to show to a user."""

    @classmethod
    def of(cls, key: str, *values: object) -> Self:
        """The error that a message of kb/wording/errors.pl words. The values fill its `{1}`, `{2}` and so on."""
        return cls(Message(key, *values))

    def worded(self, lang: str) -> str:
        """The message in en, ja or zh. `str()` gives it in English."""
        wording = self._wording
        return wording if isinstance(wording, str) else wording.worded(lang)

    @property
    def _wording(self) -> Message | str:
        return self.args[0] if self.args and isinstance(self.args[0], Message) else str(self)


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

    @property
    def _wording(self) -> Message:
        return Message("error-in-query" if self.file == "query" else "error-in-rules", str(self))
