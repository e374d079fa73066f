"""The commands of docs/tasks/check.md run, and print the lines that it quotes, where ... is anything."""

import re
import shlex
import shutil

from support import ROOT, run


def test_the_guide(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "projects" / "revisions", tmp_path / "projects" / "revisions")
    monkeypatch.chdir(tmp_path)
    guide = (ROOT / "docs" / "tasks" / "check.md").read_text(encoding="utf-8")
    sessions = "".join(re.findall(r"```console\n(.*?)```", guide, re.DOTALL)).split("$ reportgen ")[1:]
    statuses = []
    for session in sessions:
        command, *quoted = session.splitlines()
        result = run(*shlex.split(command))
        statuses.append(result.exit_code)
        printed = iter(" ".join(line.split()) for line in result.stdout.splitlines())
        for line in quoted:
            pattern = ".*".join(map(re.escape, " ".join(line.split()).split("...")))
            assert any(re.fullmatch(pattern, candidate) for candidate in printed), line
    assert statuses == [0, 0, 0, 1, 0, 1]
