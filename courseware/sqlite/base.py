from contextlib import suppress
from pathlib import Path
from sqlite3 import Connection
from typing import Any

from django.db.backends.sqlite3 import base

from courseware import data_folder


class DatabaseWrapper(base.DatabaseWrapper):
    """Creates the data folder on connecting, so any command works on a new site and those with no query leave none."""

    def get_new_connection(self, conn_params: dict[str, Any]) -> Connection:
        data_folder.prepare()
        # SQLite would let everyone read a new file, which matters in a folder that someone else made.
        with suppress(FileExistsError):
            Path(conn_params["database"]).touch(mode=data_folder.PRIVATE_FILE, exist_ok=False)
        connection: Connection = super().get_new_connection(conn_params)
        return connection
