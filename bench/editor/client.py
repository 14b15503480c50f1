"""Just enough of a language client to time a server."""

import json
import os
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

Message = dict[str, Any]


class Client:
    def __init__(self, command: list[str], env: dict[str, str]) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        env=os.environ | env)
        self.status: Message = {}
        self.diagnostics: dict[str, Message] = {}
        self._requests = 0

    def notify(self, method: str, params: Message | None = None) -> None:
        self._send({"method": method, "params": params})

    def request(self, method: str, params: Message | None = None) -> Any:
        self._requests += 1
        self._send({"id": self._requests, "method": method, "params": params})
        answer = self.read_until(lambda message: "id" in message and "method" not in message)
        if "error" in answer:
            raise SystemExit(f"{method} failed: {answer['error']}")
        return answer["result"]

    def read_until(self, wanted: Callable[[Message], bool]) -> Message:
        while not wanted(message := self._read()):
            pass
        return message

    def await_check(self) -> None:
        self.read_until(lambda m: m.get("method") == "racelint/status" and m["params"]["state"] == "ready")

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def live_megabytes(self) -> float:
        """The heap in use after a full collection."""
        histogram = subprocess.check_output(["jcmd", str(self.process.pid), "GC.class_histogram"], text=True)
        return int(histogram.split()[-1]) / 2**20

    def _send(self, message: Message) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0"} | {k: v for k, v in message.items() if v is not None}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def _read(self) -> Message:
        assert self.process.stdout
        if not (header := self.process.stdout.readline()):
            raise SystemExit("the server ended")
        self.process.stdout.readline()
        message: Message = json.loads(self.process.stdout.read(int(header.split(b":")[1])))
        if message.get("method") == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]
        elif message.get("method") == "racelint/status":
            self.status = message["params"]
            if self.status["state"] == "failed":
                raise SystemExit(f"a check failed: {self.status['gaps']}")
        return message
