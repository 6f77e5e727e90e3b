"""On the test desktop, in a clone that has been built: build-aux/run opens the window."""

import os
import re

from checks import check, same
from driver import App

with check("build-aux/run opens the window, with no warning"):
    app = App(env=dict(os.environ), program="build-aux/run")
    app.find("Pick From Screen")
    app.active_window()
    app.process.terminate()
    same(app.process.wait(), 0)
    same(re.findall(r"(?m)^(?!ninja: |\[\d+/\d+\] ).+", app.errors()), [])
