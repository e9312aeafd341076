"""The page while someone types a load: the request that a keystroke sends, until the shortlist has come back."""

import json
import re
import statistics
import subprocess
import sys
from contextlib import closing, contextmanager
from functools import partial
from http.client import HTTPConnection
from urllib.parse import urlencode

from timing import seconds_of


@contextmanager
def typing_on_the_page(duties):
    """Gives a function that types each duty's load into a running server, and returns the median seconds."""
    command = [sys.executable, "-m", "palier", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://(\S+)/", server.stdout.readline())[1]
            with closing(HTTPConnection(address, timeout=120)) as connection:
                keystrokes = [partial(_preview, connection, duty) for duty in duties if "load.radial" in duty]
                for keystroke in keystrokes:  # as the earlier digits would
                    keystroke()
                yield lambda: statistics.median(map(seconds_of, keystrokes))
        finally:
            server.terminate()


def _preview(connection, duty):
    known = {key: value for key, value in duty.items() if key != "load.radial"}
    query = urlencode({"case": json.dumps(known), "question": "load.radial", "value": duty["load.radial"]})
    connection.request("GET", f"/preview?{query}")
    response = connection.getresponse()
    assert response.status == 200 and response.read(), duty
