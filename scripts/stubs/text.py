"""The parts of a stub."""

import inspect
import textwrap

from decimal_strict import Fixed


def docstring(documented: object) -> str:
    lines = (inspect.getdoc(documented) or "").split("\n")
    text = "\n".join(textwrap.fill(line, 92) if len(line) > 96 else line for line in lines)
    return textwrap.indent(f'"""{text}\n"""' if "\n" in text else f'"""{text}"""', "    ")


def define(
    name: str,
    parameters: str,
    result: str,
    *decorators: str,
    doc: bool = True,
    owner: object = Fixed,
) -> str:
    line = f"def {name}({parameters}) -> {result}:"
    if len(line) > 92:
        lines = textwrap.fill(parameters.replace(", ", ",\t").replace(" ", "~"), 92, tabsize=1)
        line = f"def {name}(\n{textwrap.indent(lines.replace('~', ' '), '    ')}\n) -> {result}:"
    body = f"\n{docstring(getattr(owner, name))}" if doc else " ..."
    return "".join(f"@{decorator}\n" for decorator in decorators) + line + body


def exported(names: list[str]) -> str:
    start = "\n__all__ = [" + "  # noqa: RUF022" * (names != sorted(names))
    return f"{start}\n" + "".join(f'    "{n}",\n' for n in names) + "]\n"
