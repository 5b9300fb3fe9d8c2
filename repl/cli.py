"""The `zhja` command. The library is imported only once a command runs, so that --help is quick."""

from __future__ import annotations

import gc
import io
import os
import sys
import warnings
from collections.abc import Callable, Iterable
from functools import partial, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import zhja_logic
from zhja_logic import ZhjaError

from .dispatch import read
from .language import error_line, locale_language
from .options import Decisions, Encoding, Engine, EngineName, File, Html, Jobs, Json, Kb, Lang, Target
from .terminal import console, json_line, safe

if TYPE_CHECKING:
    from zhja_logic import Analyzer

    from .stream import Inputs

app = typer.Typer(
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
Text = Annotated[str | None, typer.Argument(metavar="[TEXT]", show_default=False)]


def _settings(context: typer.Context) -> dict[str, Any]:
    """The analyzer's options, whether they stand before the subcommand or after it."""
    outer = context.parent.params if context.parent else {}
    given = {
        name: next(
            (value for value in (context.params.get(name), outer.get(name)) if value not in (None, "auto")), None
        )
        for name in ("engine", "kb", "lang", "encoding")
    }
    return {name: value and str(value) for name, value in given.items()} | {"engine": str(given["engine"] or "auto")}


def _language(context: typer.Context) -> str:
    """JSON is for programs, so it does not follow the locale."""
    return _settings(context)["lang"] or ("en" if context.params.get("json") else locale_language())


def _analyzer(context: typer.Context, *, learning: bool = False) -> Analyzer:
    return zhja_logic.Analyzer(**_settings(context) | {"lang": _language(context)}, learning=learning)


def _reporting(command: Callable[..., None]) -> Callable[..., None]:
    """Ends a command that fails with its error, in the command's language."""

    @wraps(command)
    def run(context: typer.Context, **options: Any) -> None:
        try:
            command(context, **options)
        except BrokenPipeError:
            raise
        except (ZhjaError, OSError) as error:
            print(safe(error_line(error, _language(context))), file=sys.stderr)
            raise typer.Exit(1) from None

    return run


def _inputs(context: typer.Context, text: str | None, file: str | None) -> Inputs:
    from .stream import Inputs

    if (text is not None and file is not None) or (text is None and file is None and sys.stdin.isatty()):
        raise typer.BadParameter("give either a text or --file")
    return Inputs(text, file, _settings(context)["encoding"])


def _run(
    context: typer.Context, analyzer: Analyzer, inputs: Inputs, many: Callable[[Iterable[Any]], Iterable[Any]]
) -> int:
    from .output import Output
    from .stream import process

    output = Output(context.params, analyzer.say)
    status = process(
        inputs,
        many,
        output.show,
        say=analyzer.say,
        lang=_language(context),
        as_json=context.params["json"],
        jobs=context.params["jobs"],
    )
    output.finish()
    return status


@app.callback(invoke_without_command=True)
@_reporting
def repl(
    context: typer.Context,
    lang: Lang = None,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    encoding: Encoding = None,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Chinese grammar that explains every decision. With no command, opens the REPL; piped input runs as a script."""
    if version:
        print(zhja_logic.__version__)
        raise typer.Exit
    if context.invoked_subcommand is None:
        from .loop import run

        raise typer.Exit(run(_settings(context)))


@app.command()
@_reporting
def analyze(
    context: typer.Context,
    text: Text = None,
    file: File = None,
    json: Json = False,
    prolog: Annotated[bool, typer.Option("--prolog", help="Print the facts, for plain swipl.")] = False,
    conllu: Annotated[bool, typer.Option("--conllu", help="Print CoNLL-U.")] = False,
    tree: Annotated[bool, typer.Option("--tree", help="Parse, and add the tree.")] = False,
    learn: Annotated[bool, typer.Option("--learn", help="Let each sure 是 sentence inform the later ones.")] = False,
    save: Annotated[bool, typer.Option("--save", help="Keep what --learn finds in the --kb folder.")] = False,
    decisions: Decisions = False,
    html: Html = None,
    lang: Lang = None,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    jobs: Jobs = 1,
    encoding: Encoding = None,
) -> None:
    """Words, compounds, liheci and predicates of Chinese text, word/TAG lines or CoNLL-U."""
    if json + prolog + conllu > 1 or (tree and (prolog or conllu)):
        raise typer.BadParameter("choose one of --json, --prolog and --conllu; --tree goes only with the first")
    if save and not (learn and _settings(context)["kb"]):
        raise typer.BadParameter("--save needs --learn and --kb")
    if learn and jobs > 1:
        raise typer.BadParameter("--learn takes the sentences in order, so it cannot have --jobs")
    inputs, analyzer = _inputs(context, text, file), _analyzer(context, learning=learn)
    from .output import prepare

    step = partial(prepare, tree=tree, decisions=decisions, as_json=json and not html)
    status = _run(
        context, analyzer, inputs, lambda lines: analyzer.analyze_many(lines, jobs, errors="return", then=step)
    )
    if save:
        print(analyzer.say("repl-save-note", analyzer.save_network()), file=sys.stderr)
    raise typer.Exit(status)


@app.command()
@_reporting
def translate(
    context: typer.Context,
    text: Text = None,
    file: File = None,
    to: Annotated[Target | None, typer.Option(help="By default, the language that the text is not in.")] = None,
    polite: Annotated[bool, typer.Option("--polite", help="Write Japanese in the polite style.")] = False,
    json: Json = False,
    decisions: Decisions = False,
    html: Html = None,
    lang: Lang = None,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    jobs: Jobs = 1,
    encoding: Encoding = None,
) -> None:
    """Translate Japanese into Chinese, or Chinese into Japanese."""
    inputs, analyzer = _inputs(context, text, file), _analyzer(context)
    raise typer.Exit(
        _run(
            context,
            analyzer,
            inputs,
            lambda lines: analyzer.translate_many(lines, to and to.value, jobs, polite=polite, errors="return"),
        )
    )


@app.command()
@_reporting
def order(
    context: typer.Context,
    frame: Annotated[list[str] | None, typer.Argument(metavar="[FRAME]")] = None,
    file: File = None,
    json: Json = False,
    decisions: Decisions = False,
    html: Html = None,
    lang: Lang = None,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    jobs: Jobs = 1,
    encoding: Encoding = None,
) -> None:
    """Make a Chinese sentence of a frame: JSON, or pairs such as agent=他 verb=停 patient=车 place=门口."""
    inputs = _inputs(context, " ".join(" ".join(frame).splitlines()) if frame else None, file)
    analyzer = _analyzer(context)
    raise typer.Exit(_run(context, analyzer, inputs, lambda lines: analyzer.order_many(lines, jobs, errors="return")))


@app.command()
@_reporting
def review(
    context: typer.Context,
    text: Text = None,
    file: File = None,
    json: Json = False,
    decisions: Decisions = False,
    html: Html = None,
    lang: Lang = None,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    jobs: Jobs = 1,
    encoding: Encoding = None,
) -> None:
    """Find faults of word order, 把 and liheci in a learner's Chinese, and correct them."""
    inputs, analyzer = _inputs(context, text, file), _analyzer(context)
    raise typer.Exit(_run(context, analyzer, inputs, lambda lines: analyzer.review_many(lines, jobs, errors="return")))


@app.command()
@_reporting
def why(
    context: typer.Context,
    text: str,
    question: str,
    json: Json = False,
    full: Annotated[bool, typer.Option("--full", help="Show every step of the proof.")] = False,
    html: Html = None,
    lang: Lang = None,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    encoding: Encoding = None,
) -> None:
    """Explain one decision about TEXT: Chinese, Japanese or a frame. Ask in English, Japanese or Chinese."""
    from .output import write_page

    analyzer = zhja_logic.Analyzer(**_settings(context))  # without --lang, the answer follows the question
    record = {"line": 1, "text": text, "question": question}
    try:
        result = read(analyzer, text)
        answer = result.why(question, full=full)
    except ZhjaError as error:
        if not json:
            raise
        print(json_line(record | {"error": error.worded(_language(context))}))
        raise typer.Exit(1) from None
    if json:
        print(json_line(record | answer.to_dict()))
    else:
        from .answers import AnswerView

        console().print(AnswerView(answer, partial(analyzer.say, lang=answer.lang)))
    if html:
        write_page(html, [result], [(question, answer)])


@app.command()
@_reporting
def check(
    context: typer.Context,
    json: Json = False,
    bound: Annotated[int, typer.Option(min=1, max=12, metavar="N", help="Prove for up to N tokens.")] = 8,
    only: Annotated[
        list[str] | None, typer.Option(metavar="PART", help="lint, examples, engines, proof, lexicon or swipl.")
    ] = None,
    coverage: Annotated[bool, typer.Option("--coverage", help="List coverage by clause, rule and condition.")] = False,
    corpus: Annotated[Path | None, typer.Option(metavar="F", help="Check the invariants on each line of F.")] = None,
    diff: Annotated[str | None, typer.Option(metavar="F", help="List the decisions that --kb changes on F.")] = None,
    mutate: Annotated[int, typer.Option(min=0, metavar="N", help="Plant N faults; list those no example notices.")] = 0,
    seed: Annotated[int, typer.Option(metavar="N", help="Draw other faults.")] = 0,
    stage: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Plant faults and list clauses in this stage only.")
    ] = None,
    record: Annotated[bool, typer.Option("--record", help="First write down what the examples give now.")] = False,
    engine: Engine = EngineName.auto,
    kb: Kb = None,
    jobs: Jobs = 2,
    encoding: Encoding = None,
) -> None:
    """Lint the knowledge base, run its examples and prove its invariants."""
    from .check_report import check_report

    settings = _settings(context)
    if diff is not None:
        if settings["kb"] is None:
            raise typer.BadParameter("--diff compares your folder with the shipped rules, so it needs --kb")
        raise typer.Exit(_diff(_analyzer(context), _inputs(context, None, diff), _language(context), json))
    del settings["lang"]
    lines = None if corpus is None else zhja_logic.read_inputs(corpus, settings["encoding"])
    report = zhja_logic.check_kb(
        **settings,
        bound=bound,
        only=only,
        jobs=jobs,
        corpus=None if lines is None else (line for _, line in lines),
        mutate=mutate,
        seed=seed,
        stages=stage,
        record=record,
    )
    if json:
        print(json_line(report.to_dict()))
    else:
        say = zhja_logic.Analyzer(settings["engine"], lang=_language(context)).say  # the folder may be broken
        console().print(check_report(say, report, coverage=coverage), soft_wrap=True)
    raise typer.Exit(bool(report.findings))


def _diff(analyzer: Analyzer, inputs: Inputs, lang: str, as_json: bool) -> int:
    from . import render
    from .stream import process

    def show(number: int, changes: list[zhja_logic.Change]) -> None:
        if changes and as_json:
            print(json_line({"line": number, "text": changes[0].text, "changes": [c.to_dict() for c in changes]}))
        elif changes:
            console().print(
                render.lines(
                    [
                        render.text(f"{inputs.file}:{number}: {changes[0].text}"),
                        render.changes(analyzer.say, changes),
                    ]
                )
            )

    return process(inputs, analyzer.diff, show, say=analyzer.say, lang=lang, as_json=as_json)


def _show_warning(message: Warning | str, *_: object) -> None:
    """Only the message: where in Python it was raised is of no use to the user."""
    print(safe(str(message)), file=sys.stderr)


def main() -> None:
    warnings.showwarning = _show_warning  # type: ignore[assignment]
    gc.set_threshold(50_000)  # the knowledge base is many small objects that live as long as the process
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            app(prog_name="zhja")
        finally:
            gc.freeze()  # spares a last walk over the knowledge base on the way out
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except OSError as error:
        print(safe(error_line(error, locale_language())), file=sys.stderr)
        sys.exit(1)
