"""A checked knowledge base: rules in strata, tables, inputs and named rules."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from difflib import get_close_matches
from functools import cached_property
from typing import cast

from ..errors import KnowledgeBaseError, Message
from .loader import Sources
from .opposition import DECLARATIONS, Oppositions
from .strata import components, is_recursive, live, recursion_faults
from .syntax import Atom, Clause, Origin, Row, Value, show_fact
from .table import Entry, Sheet, Table, matches

_EMPTY = Table()
_DESCRIBE_RULES = {"source", "input", "last_resort", *DECLARATIONS}  # tables that a program reads as it is built


class Program:
    """Relations are of three kinds: derived by `rules`, listed in `tables`, or given with each request (`inputs`).

    `faults` holds what makes the program unfit to run; `checked()` raises the first.
    """

    def __init__(self, sources: Sources) -> None:
        self._stated = sources
        sources, self.overridden = Oppositions(sources).applied()  # the clauses that a user's override has changed
        self.sources = sources
        self.faults = list(sources.faults)
        self.idle_changes: list[KnowledgeBaseError] = []
        self.arity: dict[str, int] = {}
        self.rules: dict[str, list[Clause]] = {}
        self.tables: dict[str, Table] = {}
        self.declared: dict[str, set[str]] = {"table": set(), "dynamic": set(), "discontiguous": set()}
        self._gather()
        self._written = self.rules
        self._written_live: dict[frozenset[str], dict[str, list[Clause]]] = {}
        self.inputs = {str(row[0]) for row in self.table("input").all_rows}
        self.named: dict[str, Entry] = {str(entry[0][0]): entry for entry in self.table("source")}
        self._check_uses()
        self._switch_off()
        self.strata = components(self.rules)
        self.faults += recursion_faults(self.rules, self.strata)

    def checked(self) -> Program:
        if self.faults:
            raise self.faults[0]
        return self

    def changed(self, changes: Sources) -> Program:
        """The program with more laid over it. Changes to rows alone, or rules switched off, need no new check.

        The result then shares the work that was done on this one, and does not list its `idle_changes`.
        """
        if not self._touch_only_rows(changes):
            return Program(self._stated + changes)
        other = copy(self)
        other.sources, other.tables, other.idle_changes = self.sources + changes, dict(self.tables), []
        vars(other).update(_stated=self._stated + changes)
        for name in _touched(changes):
            old = self.tables[name]
            added = [(cast(Row, c.head.args), c.origin) for c in changes.clauses if c.head.name == name]
            sheets = [sheet for sheet in changes.sheets if sheet.name == name]
            retracted = [(pattern, origin) for relation, pattern, origin in changes.retracted if relation == name]
            other.tables[name] = Table(old.written + added, old.sheets + sheets, old.retracted + retracted)
        if changes.off:
            other._switch_off()  # noqa: SLF001
        return other

    def with_clause(self, old: Clause, new: Clause | None) -> Program:
        """The program with one clause replaced or deleted. The new one reads no relation that the old one does not."""
        name = old.head.name

        def swapped(rules: dict[str, list[Clause]]) -> dict[str, list[Clause]]:
            return {**rules, name: [kept for clause in rules[name] if (kept := new if clause is old else clause)]}

        other = copy(self)
        wakes = new is not None and not set(new.needs) >= set(old.needs)
        live = {key: swapped(rules) for key, rules in self._live.items() if not wakes or old in rules[name]}
        vars(other).update(
            rules=swapped(self.rules), _live=live, recursive=self.recursive, inputs_under=self.inputs_under
        )
        return other

    def _touch_only_rows(self, changes: Sources) -> bool:
        return (
            not (changes.faults or changes.directives)
            and _touched(changes) <= self.tables.keys() - self.inputs - _DESCRIBE_RULES
            and all(not c.body and len(c.head.args) == self.arity[c.head.name] for c in changes.clauses)
            and all(len(sheet.header[0]) == self.arity[sheet.name] for sheet in changes.sheets)
        )

    def live(self, inputs: Iterable[str], *, as_written: bool = False) -> dict[str, list[Clause]]:
        """The clauses that a request with only these inputs can fire; `as_written`, those switched off too."""
        rules, known = (self._written, self._written_live) if as_written else (self.rules, self._live)
        key = frozenset(inputs)
        if key not in known:
            known[key] = live(rules, self.inputs - key)
        return known[key]

    def table(self, name: str) -> Table:
        return self.tables.get(name, _EMPTY)

    @cached_property
    def stratum_of(self) -> dict[str, tuple[str, ...]]:
        return {name: stratum for stratum in self.strata for name in stratum}

    @cached_property
    def oppositions(self) -> Oppositions:
        return Oppositions(self.sources)

    @cached_property
    def recursive(self) -> set[str]:
        return {name for stratum in self.strata if is_recursive(self._written, stratum) for name in stratum}

    @cached_property
    def inputs_under(self) -> dict[str, set[str]]:
        """The inputs that each derived relation rests on."""
        found: dict[str, set[str]] = {}
        for stratum in self.strata:
            read = {atom.name for name in stratum for clause in self.rules[name] for atom in clause.atoms()}
            found |= dict.fromkeys(stratum, (read & self.inputs).union(*(found.get(name, ()) for name in read)))
        return found

    @cached_property
    def firmness(self) -> dict[Value, tuple[bool, int]]:
        """A key that puts rule ids in the order of the rule files, and a last resort after all others."""
        return {rule: (rule in self.table("last_resort"), rank) for rank, rule in enumerate(self.named)}

    def in_order(self, rules: Iterable[str]) -> list[str]:
        """Rule ids in the rule files' order, which puts the papers' own first. A last resort stands only alone."""
        ids, rank = set(rules), self.firmness
        firm = {rule for rule in ids if rule not in self.table("last_resort")}
        return sorted(firm or ids, key=lambda rule: (rank[rule][1] if rule in rank else len(rank), rule))

    def only_explains(self, rule: str) -> bool:
        """Does the rule word an answer, and decide nothing?"""
        return any(clause.head.name in self.table("opening") for clause in self.clauses_of(rule)[:1])

    def rule_of(self, clause: Clause) -> str | None:
        """The id of the named rule that a clause belongs to: the one in its head."""
        return next((arg for arg in clause.head.args if isinstance(arg, str) and arg in self.named), None)

    def clauses_of(self, rule: str) -> list[Clause]:
        return self._by_rule.get(rule, [])

    @cached_property
    def _by_rule(self) -> dict[str | None, list[Clause]]:
        found: dict[str | None, list[Clause]] = {}
        for clause in self.sources.clauses:
            if clause.body:
                found.setdefault(self.rule_of(clause), []).append(clause)
        return found

    def use_fault(self, atom: Atom, origin: Origin) -> KnowledgeBaseError | None:
        """What is wrong with using this relation in a condition, if anything."""
        if atom.name not in self.arity:
            return origin.error(
                "undefined", f"{atom.name}/{len(atom.args)} is not defined{suggestion(atom.name, self.arity)}"
            )
        if len(atom.args) != self.arity[atom.name]:
            return origin.error("arity", f"{atom.name} takes {self.arity[atom.name]} argument(s), not {len(atom.args)}")
        return None

    def _define(self, name: str, arity: int, origin: Origin) -> bool:
        if self.arity.setdefault(name, arity) != arity:
            self.faults.append(origin.error("arity", f"{name} takes {self.arity[name]} argument(s), not {arity}"))
        return self.arity[name] == arity

    def _gather(self) -> None:
        sheets: dict[str, list[Sheet]] = {}
        entries: dict[str, list[Entry]] = {}
        for directive in self.sources.directives:
            for name, arity in directive.items:
                self._define(name, arity, directive.origin)
                self.declared[directive.kind].add(name)
        derived = {clause.head.name for clause in self.sources.clauses if clause.body}
        for clause in self.sources.clauses:
            name = clause.head.name
            if not self._define(name, len(clause.head.args), clause.origin):
                continue
            if name in derived:
                self.rules.setdefault(name, []).append(clause)
            else:
                entries.setdefault(name, []).append((cast(Row, clause.head.args), clause.origin))
        for sheet in self.sources.sheets:
            name, (columns, origin) = sheet.name, sheet.header
            if name in derived:
                self.faults.append(
                    self.rules[name][0].origin.error(
                        "table-and-rule", f"{name} is the table {sheet.file}, so it takes rows and no rules"
                    )
                )
            elif self._define(name, len(columns), origin):
                sheets.setdefault(name, []).append(sheet)
        for name in self.arity.keys() - derived:
            retracted = [(pattern, origin) for relation, pattern, origin in self.sources.retracted if relation == name]
            self.tables[name] = Table(entries.get(name, ()), sheets.get(name, ()), retracted)

    def _check_uses(self) -> None:
        for clause in self.sources.clauses:
            if clause.head.name in self.inputs:
                self.faults.append(
                    clause.origin.error(
                        "input", f"{clause.head.name} comes from the text being analysed and cannot be defined"
                    )
                )
            self.faults += filter(None, (self.use_fault(atom, clause.origin) for atom in clause.atoms()))
        for name, pattern, origin in self.sources.retracted:
            table = self.table(name)
            whole = Table(table.written, table.sheets)
            rows = whole.rows(pattern[0]) if pattern and pattern[0] is not None else whole.all_rows
            if len(pattern) > self.arity.get(name, 0) or not any(matches(pattern, row) for row in rows):
                self._idle(origin, f"there is no fact {show_fact(name, pattern)} to retract")

    def _idle(self, origin: Origin, message: str) -> None:
        """Notes a change with nothing to act on. It is no fault: the row or rule may have left a later release."""
        self.idle_changes.append(origin.error("idle-change", message))

    def _switch_off(self) -> None:
        self.off: set[Value] = {rule for rule, _ in self.sources.off}
        for rule, origin in self.sources.off:
            if rule not in self.named:
                self._idle(origin, f"there is no rule {rule} to switch off{suggestion(rule, self.named)}")
        self.rules, self._live = (dict(self._written), {}) if self.off else (self._written, self._written_live)
        for name in {
            clause.head.name for rule in self.off for clause in self.clauses_of(str(rule))
        } & self.rules.keys():
            self.rules[name] = [clause for clause in self.rules[name] if self.rule_of(clause) not in self.off]


def _touched(changes: Sources) -> set[str]:
    names = {clause.head.name for clause in changes.clauses} | {sheet.name for sheet in changes.sheets}
    return names | {name for name, *_ in changes.retracted}


def suggestion(name: str, known: Iterable[str]) -> Message | str:
    close = get_close_matches(name, list(known), n=1)
    return Message("error-did-you-mean", close[0]) if close else ""
