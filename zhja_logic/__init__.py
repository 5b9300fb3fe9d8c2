"""A knowledge base of Chinese grammar that explains every decision. The names in `__all__` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import EngineError, InputError, KnowledgeBaseError, KnowledgeBaseWarning, NotInText, ZhjaError

if TYPE_CHECKING:
    from .analyzer import Analyzer, Rule, check_kb
    from .check.report import Finding, Report
    from .export.page import html_page
    from .inputs.files import read_inputs
    from .logic.narration import Answer, Proof
    from .results.decision import Change, Decision
    from .results.parts import Alignment, Copula, Doubt, Fault, Liheci, Link, Slot, Tree, Word
    from .results.result import Analysis, Ordering, Result, Review, Translation
    from .results.spans import Span
    from .teach.lessons import Lesson

__version__ = "0.1.0"
__all__ = [
    "Alignment",
    "Analysis",
    "Analyzer",
    "Answer",
    "Change",
    "Copula",
    "Decision",
    "Doubt",
    "EngineError",
    "Fault",
    "Finding",
    "InputError",
    "KnowledgeBaseError",
    "KnowledgeBaseWarning",
    "Lesson",
    "Liheci",
    "Link",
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
    "analyzer": "Analyzer Rule check_kb",
    "check.report": "Finding Report",
    "export.page": "html_page",
    "inputs.files": "read_inputs",
    "logic.narration": "Answer Proof",
    "results.decision": "Change Decision",
    "results.parts": "Alignment Copula Doubt Fault Liheci Link Slot Tree Word",
    "results.result": "Analysis Ordering Result Review Translation",
    "results.spans": "Span",
    "teach.lessons": "Lesson",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _MODULES.items():
            if name in names.split():
                return getattr(import_module(f".{module}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
