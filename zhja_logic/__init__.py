"""A knowledge base of Chinese grammar that explains every decision. The names in `__all__` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import EngineError, InputError, KnowledgeBaseError, NotInText, ZhjaError

if TYPE_CHECKING:
    from .analyzer import Analyzer, Rule
    from .check.report import Finding, Report
    from .checking import check_kb
    from .chinese.analysis import Analysis, Word
    from .chinese.liheci import Liheci
    from .chinese.ordering import Ordering
    from .chinese.parse import Copula, Tree
    from .chinese.review import Fault, Review
    from .chinese.slots import Slot
    from .comparison import Change
    from .decision import Decision
    from .files import read_inputs
    from .logic.narration import Answer, Proof
    from .page import html_page
    from .result import Result
    from .teaching import Lesson
    from .text import Span
    from .translation import Translation

__version__ = "0.1.0"
__all__ = [
    "Analysis",
    "Analyzer",
    "Answer",
    "Change",
    "Copula",
    "Decision",
    "EngineError",
    "Fault",
    "Finding",
    "InputError",
    "KnowledgeBaseError",
    "Lesson",
    "Liheci",
    "NotInText",
    "Ordering",
    "Proof",
    "Report",
    "Result",
    "Review",
    "Rule",
    "Slot",
    "Span",
    "Translation",
    "Tree",
    "Word",
    "ZhjaError",
    "check_kb",
    "html_page",
    "read_inputs",
]

# Imported on first use, so that `zhja --help` loads no engine.
_MODULES = {
    "analyzer": "Analyzer Rule",
    "check.report": "Finding Report",
    "checking": "check_kb",
    "chinese.analysis": "Analysis Word",
    "chinese.liheci": "Liheci",
    "comparison": "Change",
    "files": "read_inputs",
    "chinese.ordering": "Ordering",
    "chinese.slots": "Slot",
    "chinese.parse": "Copula Tree",
    "chinese.review": "Fault Review",
    "translation": "Translation",
    "page": "html_page",
    "logic.narration": "Answer Proof",
    "result": "Result",
    "decision": "Decision",
    "teaching": "Lesson",
    "text": "Span",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _MODULES.items():
            if name in names.split():
                return getattr(import_module(f".{module}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
