"""The package's interface only gains. A new parameter is a gain if it has a default."""

import enum
import inspect

from frozen import check_only_gains

import delhier


def signature_facts(name, function):
    parameters = list(inspect.signature(function).parameters.values())
    required = [it.name for it in parameters if it.default is it.empty]
    yield f"{name}({', '.join(required)})"
    for place, it in enumerate(parameters):
        where = "keyword" if it.kind is it.KEYWORD_ONLY else f"{it.kind.description} {place}"
        yield f"{name} takes {where}: {it.replace(annotation=it.empty)}"


def own_members(kind):
    """What the package defines on a class, but for private names."""
    members = {}
    for ancestor in reversed(kind.__mro__):
        if ancestor.__module__.startswith("delhier"):
            members |= vars(ancestor)
    is_special = {name for name in members if name.endswith("__")}
    # Those that dataclasses and named tuples generate differ between versions of Python.
    is_written = {
        name
        for name in is_special
        if inspect.isfunction(members[name])
        and (inspect.getsourcefile(members[name]) or "").startswith(delhier.__path__[0])
    }
    return {name: members[name] for name in sorted(members) if name[0] != "_" or name in is_written}


def class_facts(name, kind):
    ancestors = [it.__name__ for it in kind.__mro__[1:] if it.__module__ in ("builtins", "delhier")]
    yield from (f"{name} is {ancestor}" for ancestor in ancestors)
    if issubclass(kind, enum.Enum):
        yield from (f"{name}.{member.name} = {member.value}" for member in kind)
    elif issubclass(kind, tuple):
        # Callers unpack these, so they cannot gain a field.
        yield f"{name} unpacks to {', '.join(kind._fields)}"
    else:
        yield from (f"{name}.{field}" for field in getattr(kind, "__dataclass_fields__", ()))
        for member, value in own_members(kind).items():
            if inspect.isfunction(value):
                yield from signature_facts(f"{name}.{member}", value)
            else:
                yield f"{name}.{member}"


def test_the_package_only_gains():
    facts = []
    for name in delhier.__all__:
        value = getattr(delhier, name)
        facts.append(name)
        if isinstance(value, type):
            facts += class_facts(name, value)
        elif callable(value):
            facts += signature_facts(name, value)
    for name in delhier.triangle.__all__:
        facts += signature_facts(f"triangle.{name}", getattr(delhier.triangle, name))
    check_only_gains("frozen_python.txt", facts)
