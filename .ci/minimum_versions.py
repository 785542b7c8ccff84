"""For .ci/minimum-versions: `pins` prints the oldest versions allowed, and `examples` uses each package once."""

import re
import shlex
import subprocess
import sys
import tomllib
import urllib.request
from pathlib import Path

ROOT = Path(__file__).parent.parent
BOOK = "sa-ccr examples/trades.csv examples/netting_sets.csv --rules basel-2023 --as-of 2026-12-31"
FURTHER = [
    "export my-draft --out draft.xlsx",
    "import my-draft draft.xlsx --reference Test",
    "check",
]


def pins() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = [needs for name, needs in project["optional-dependencies"].items() if name != "dev"]
    for need in (need for needs in (project["dependencies"], *extras) for need in needs):
        if ">=" not in need:
            sys.exit(f"{need} declares no minimum version.")
        print(need.replace(">=", "=="))


def regcap(typed: str) -> None:
    print("regcap", typed, flush=True)
    subprocess.run(["regcap", *shlex.split(typed)], check=True, stdout=subprocess.DEVNULL)


def follow(page: str) -> None:
    for language, text in re.findall(r"(?ms)^```(\w+)\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8")):
        if language == "python":
            subprocess.run([sys.executable, "-c", text], check=True, stdout=subprocess.DEVNULL)
        elif file := re.match(r"# (\S+\.(yaml|csv))\n", text):
            Path(file[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(file[1]).write_text(text[file.end() :], encoding="utf-8")
        elif language == "console":
            for typed in re.findall(r"(?m)^\$ regcap (.*)", text.replace("\\\n", "")):
                regcap(typed)


def open_workbench() -> None:
    with subprocess.Popen(["regcap", "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            address, _, token = server.stdout.readline().decode().split()[1].partition("/?token=")
            for path in ("/", "/api/v1/rule-sets"):
                request = urllib.request.Request(address + path, headers={"Authorization": f"Bearer {token}"})
                urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=300).read()
        finally:
            server.terminate()


def run_on_a_cluster() -> None:
    from distributed import LocalCluster

    with LocalCluster(n_workers=1, dashboard_address=None) as cluster:
        regcap(f"run {BOOK} --cluster {cluster.scheduler_address}")


def examples() -> None:
    open_workbench()
    run_on_a_cluster()
    for page in ("docs/reference/python.md", "docs/methods/simulation.md", "README.md"):
        follow(page)
    for typed in FURTHER:
        regcap(typed)


if __name__ == "__main__":
    {"pins": pins, "examples": examples}[sys.argv[1]]()
