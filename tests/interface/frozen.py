"""The frozen lists: all that released programs depend on. No line of one may ever go or change.

DELHIER_FREEZE=1 appends what is new.
"""

import os
from pathlib import Path


def check_only_gains(name, facts):
    """Compares an interface as it is now with the list in the file `name`."""
    path = Path(__file__).with_name(name)
    current, frozen = list(dict.fromkeys(facts)), path.read_text().splitlines()
    lost = [line for line in frozen if line not in current]
    assert lost == [], f"this breaks programs: {lost}"
    gained = [line for line in current if line not in frozen]
    if os.environ.get("DELHIER_FREEZE"):
        path.write_text("".join(line + "\n" for line in frozen + gained))
    else:
        assert gained == [], f"run again with DELHIER_FREEZE=1 to promise these too: {gained}"
