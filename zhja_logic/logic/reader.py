"""Reads the rule language. Whatever is not stratified Datalog in Prolog syntax stops here."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import TYPE_CHECKING, Any

from ..errors import KnowledgeBaseError
from .syntax import ARITHMETIC, LARGEST_INTEGER, Atom, Clause, Literal, Origin, Sum, Term, Test, Var, variables

if TYPE_CHECKING:  # lark is imported on first use: with the cache, most runs read no rule file
    from lark import Lark, UnexpectedInput

_GRAMMAR = r"""
file: (clause | directive)*
query: body _END?
clause: atom (":-" body)? _END
directive: ":-" NAME (("(" arguments ")") | arguments)? _END
arguments: argument ("," argument)*
argument: term ("/" INTEGER)?
body: literal ("," literal)*
?literal: atom | negation | test
negation: "\\+" atom | "\\+" "(" atom ")"
test: sum (OP | IS) sum
sum: term (SIGN term)*
atom: NAME ("(" term ("," term)* ")")?
?term: NAME | QUOTED | WORD | VARIABLE | INTEGER | SIGN INTEGER -> signed
IS.2: /is\b/
OP: "=:=" | "=\\=" | "\\==" | "\\=" | "=<" | ">=" | "==" | "=" | "<" | ">"
SIGN: "+" | "-"
NAME: /[a-z][A-Za-z0-9_]*/
WORD: /[^\W\x00-\x7f]\w*/
VARIABLE: /[A-Z_][A-Za-z0-9_]*/
INTEGER: /[0-9]+/
QUOTED: /'(?:[^'\\\n]|''|\\x[0-9a-fA-F]{1,6}\\|\\[\\'"nt])*'/
_END: /\.(?=\s|%|$)/
%ignore /\s+/
%ignore /%[^\n]*/
%ignore /\/\*(.|\n)*?\*\//
"""
RETRACTION = "without"  # the one fact that may hold `_`
_ESCAPE = re.compile(r"''|\\x([0-9a-fA-F]+)\\|\\(.)")
_SAME = {"==": "=", "\\==": "\\="}
_DIRECTIVES = ("include", "table", "dynamic", "discontiguous")
_HINTS = {
    "!": "the rule language has no cut",
    ";": "write each alternative as a clause of its own",
    "[": "the rule language has no lists",
    "(": "the rule language has no compound terms or brackets round conditions",
    '"': "quote text with single quotes",
    "'": "this quote is not closed, or holds an unknown escape",
    "*": "arithmetic has only + and -",
    "": "the text ends in the middle of a clause; is a full stop or a bracket missing?",
}


@dataclass(frozen=True)
class Directive:
    """`include` with a file name, or a declaration with (name, arity) pairs."""

    kind: str
    items: tuple[tuple[str, int], ...]
    origin: Origin


@cache
def _parser() -> Lark:
    from lark import Lark

    return Lark(_GRAMMAR, parser="lalr", start=["file", "query"])


def read_clauses(text: str, file: str, *, user: bool = False) -> list[Clause | Directive]:
    """The clauses and directives of one file, in order."""
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        found = re.match(r":-\s*([a-z]\w*)", line)
        if found and found[1] not in _DIRECTIVES and (number == 1 or not lines[number - 2].rstrip().endswith(")")):
            raise _refusal(found[1], Origin(file, number))
    items: list[Clause | Directive] = []
    for node in _parse(text, file, "file").children:
        first = node.children[0]
        origin = Origin(file, (first.children[0] if hasattr(first, "children") else first).line, user)
        builder = _Builder(origin)
        if node.data == "directive":
            items.append(builder.directive(node))
        else:
            body = builder.body(node.children[1]) if len(node.children) > 1 else ()
            comment = _comment_above(lines, origin.line) if body else ""
            clause = Clause(builder.atom(first), body, origin, comment)
            items.append(clause if clause.head.name == RETRACTION else check_safety(clause))
    return items


def read_query(text: str) -> Clause:
    """A conjunction of goals, as a clause whose head lists its named variables."""
    origin = Origin("query", 1)
    body = _Builder(origin).body(_parse(text.strip().removeprefix("?-").strip(), "query", "query").children[0])
    named = dict.fromkeys(v for literal in body for v in variables(literal) if not v.name.startswith("_"))
    return check_safety(Clause(Atom("?", tuple(named)), body, origin))


def check_safety(clause: Clause) -> Clause:
    """Each variable must get its value, reading from the top, before a negation, a test or the head uses it."""
    bound: set[Var] = set()
    for literal in (*clause.body, None):
        if literal is None:
            needed = variables(clause.head)
        elif isinstance(literal, Test):
            needed = variables(literal)[1:] if literal.target else variables(literal)
        else:
            needed = [v for v in variables(literal) if not v.anonymous] if literal.negated else []
        for variable in needed:
            if variable not in bound:
                name = "_" if variable.anonymous else variable.name
                raise clause.origin.error(
                    "unsafe-variable", f"{name} in `{literal or clause.head}` gets no value from an earlier condition"
                )
        bound.update(variables(literal) if literal else ())
    return clause


def _parse(text: str, file: str, start: str) -> Any:
    from lark import UnexpectedInput

    try:
        return _parser().parse(text, start=start)
    except UnexpectedInput as error:
        raise _syntax_error(error, text, file) from None


def _syntax_error(error: UnexpectedInput, text: str, file: str) -> KnowledgeBaseError:
    from lark import UnexpectedCharacters, UnexpectedToken
    from wcwidth import wcswidth

    seen = error.char if isinstance(error, UnexpectedCharacters) else ""
    if isinstance(error, UnexpectedToken):
        seen = str(error.token)
    number = max(error.line or 1, 1)
    line = text.split("\n")[number - 1].replace("\t", " ")
    column = len(line) if not seen else max((error.column or 1) - 1, 0)
    reason = _HINTS.get(seen, f"unexpected {seen!r}; is a comma or a full stop missing before it?")
    shown = line[max(column - 60, 0) : column]
    caret = " " * max(wcswidth(shown), 0) + "^"
    return KnowledgeBaseError(file, number, "syntax", f"{reason}\n    {shown}{line[column : column + 60]}\n    {caret}")


def _refusal(name: str, origin: Origin) -> KnowledgeBaseError:
    return origin.error(
        "directive",
        f"`:- {name}` is not allowed: a knowledge base runs no commands, "
        f"and its only directives are {', '.join(_DIRECTIVES)}",
    )


def _comment_above(lines: list[str], line: int) -> str:
    top = line - 1
    while top > 0 and lines[top - 1].startswith("%"):
        top -= 1
    return "\n".join(lines[top : line - 1])


class _Builder:
    """Turns the parse tree of one clause into syntax objects."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.fresh = count(1)

    def directive(self, node: Any) -> Directive:
        kind = str(node.children[0])
        if kind not in _DIRECTIVES:
            raise _refusal(kind, self.origin)
        items = []
        for argument in node.children[1].children if len(node.children) > 1 else ():
            name = self.term(argument.children[0])
            if isinstance(name, str) and (len(argument.children) == 1) == (kind == "include"):
                items.append((name, int(argument.children[-1]) if kind != "include" else 0))
            else:
                wanted = "a quoted file name" if kind == "include" else "name/arity"
                raise self.origin.error("syntax", f"`:- {kind}` takes {wanted}")
        return Directive(kind, tuple(items), self.origin)

    def body(self, node: Any) -> tuple[Literal, ...]:
        return tuple(map(self.literal, node.children))

    def literal(self, node: Any) -> Literal:
        if node.data == "atom":
            return self.atom(node)
        if node.data == "negation":
            return self.atom(node.children[0], negated=True)
        left, op, right = node.children
        test = Test(_SAME.get(op, str(op)), self.sum(left), self.sum(right))
        if test.op in ARITHMETIC and any(isinstance(term, str) for _, term in test.left + test.right):
            raise self.origin.error("syntax", f"`{test}` does arithmetic on text")
        if len(test.left + (test.right if test.op != "is" else test.left)) > 2 and test.op in ("is", "=", "\\="):
            raise self.origin.error("syntax", f"`{test}`: a sum belongs right of `is`, or in a comparison")
        return test

    def atom(self, node: Any, *, negated: bool = False) -> Atom:
        return Atom(str(node.children[0]), tuple(map(self.term, node.children[1:])), negated)

    def sum(self, node: Any) -> Sum:
        signs = [1] + [1 if sign == "+" else -1 for sign in node.children[1::2]]
        return tuple(zip(signs, map(self.term, node.children[::2]), strict=True))

    def term(self, node: Any) -> Term:
        if hasattr(node, "children") or node.type == "INTEGER":
            digits = "".join(map(str, getattr(node, "children", [node])))
            if len(digits) > 12 or abs(int(digits)) > LARGEST_INTEGER:
                raise self.origin.error("syntax", f"integers go up to {LARGEST_INTEGER:,}; quote {digits[:20]} as text")
            return int(digits)
        if node.type == "VARIABLE":
            return Var(f"_#{next(self.fresh)}" if node == "_" else str(node))
        return _ESCAPE.sub(self.unescape, node[1:-1]) if node.type == "QUOTED" else str(node)

    def unescape(self, match: re.Match[str]) -> str:
        if not match[1]:
            return {"n": "\n", "t": "\t", None: "'"}.get(match[2], match[2])
        code = int(match[1], 16)
        if code > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
            raise self.origin.error("syntax", f"{match[0]} is no character")
        return chr(code)
