"""The page that `is800 serve` opens: a server on this machine, and the files in `static/`.

The browser holds the design, and sends it whole with each request. The server keeps nothing that
the browser cannot send again, so it can be stopped at any time.
"""
