"""What `haulplan install` has recorded in the extension, and what the environment changes about it."""

import json
import os
import time
import traceback
from pathlib import Path
from typing import Dict, List, NamedTuple

RECORD = Path(__file__).parents[2] / "installation.json"


class Installation(NamedTuple):
    command: List[str]
    home: Path
    port: str
    words: Dict[str, Dict[str, str]]

    @staticmethod
    def load() -> "Installation":
        record = json.loads(RECORD.read_text(encoding="utf-8"))
        return Installation(
            record["command"],
            Path(os.environ.get("HAULPLAN_HOME", "").strip() or record["home"]),
            os.environ.get("HAULPLAN_PORT", "").strip() or str(record["port"]),
            record["words"])

    def log(self, name: str) -> Path:
        """Returns a log that can be written to, if only the one that keeps nothing."""
        path = self.home / "logs" / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.open("ab").close()
        except OSError:
            return Path(os.devnull)
        return path

    def log_fault(self) -> Path:
        """Records the exception that is being handled."""
        path = self.log("calc.log")
        with path.open("a", encoding="utf-8") as log:
            log.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')}\n{traceback.format_exc()}\n")
        return path
