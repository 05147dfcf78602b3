"""The C++ interface only gains: all of `delhier.hpp` that is public and not in `detail`."""

import re

from cxxheaderparser.simple import parse_string
from frozen import check_only_gains
from headers import ROOT

HEADERS = [ROOT / "include/delhier.hpp", *sorted(ROOT.glob("include/delhier/*.hpp"))]


def is_public(member):
    return getattr(member, "access", None) in (None, "public")


def template_of(declaration):
    template = declaration.template
    names = [parameter.name or "_" for parameter in template.params] if template else []
    return f"template <{', '.join(names)}> " if template else ""


def signature(function):
    parameters = ", ".join(parameter.format() for parameter in function.parameters)
    qualifiers = ("static", "explicit", "const", "constexpr", "deleted")
    words = [word for word in qualifiers if getattr(function, word, False)]
    words += [
        getattr(function, "ref_qualifier", None),
        function.noexcept is not None and "noexcept",
    ]
    words.append(function.return_type and f"-> {function.return_type.format()}")
    head = f"{template_of(function)}{function.name.format()}({parameters})"
    return " ".join([head, *filter(None, words)])


def value_of(member):
    return f" = {member.value.format()}" if member.value else ""


def scope_facts(scope):
    """What a namespace or a class declares. Fields have their place, for brace initialisers."""
    for alias in filter(is_public, scope.using_alias):
        yield f"using {alias.alias} = {alias.type.format()}"
    for using in filter(is_public, scope.using):
        yield f"using {using.typename.format()}"
    for enum in filter(is_public, scope.enums):
        head = f"{enum.typename.format()} : {enum.base.format()}"
        yield from (f"{head} {{ {value.name}{value_of(value)} }}" for value in enum.values)
    for variable in getattr(scope, "variables", []):
        yield f"{variable.type.format()} {variable.name.format()}{value_of(variable)}"
    for place, field in enumerate(filter(is_public, getattr(scope, "fields", []))):
        yield f"field {place}: {field.type.format()} {field.name}{value_of(field)}"
    friends = [friend.fn for friend in getattr(scope, "friends", []) if friend.fn]
    functions = getattr(scope, "functions", []) + getattr(scope, "methods", [])
    yield from map(signature, friends + list(filter(is_public, functions)))
    for inner in scope.classes:
        if is_public(declaration := inner.class_decl):
            name = template_of(declaration) + declaration.typename.format()
            bases = [
                f"base {base.typename.format()}" for base in filter(is_public, declaration.bases)
            ]
            yield from (f"{name} | {fact}" for fact in [*bases, *scope_facts(inner)])


def test_the_cpp_interface_only_gains():
    code = re.sub(r"^#.*", "", "".join(header.read_text() for header in HEADERS), flags=re.M)
    namespace = parse_string(code).namespace.namespaces["delhier"]
    check_only_gains("frozen_cpp.txt", scope_facts(namespace))
